import sitemap from '@astrojs/sitemap';
import type { AstroIntegration } from 'astro';
import { CALLBACK_PATH } from '../client/oauth/callback-path.ts';
import { explorerPath } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { pagePathOf } from './base.ts';

/** Takes the place of Starlight's sitemap, to leave out the pages that ask not to be indexed. */
export function sitemapOf({ apis }: Project): AstroIntegration {
  const unlisted = new Set([`/${CALLBACK_PATH}/`, ...apis.map(explorerPath)]);
  return sitemap({ filter: (url) => !unlisted.has(pagePathOf(new URL(url))) });
}
