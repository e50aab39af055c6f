import { join, resolve } from 'node:path';
import { unified } from '@astrojs/markdown-remark';
import starlight from '@astrojs/starlight';
import type { StarlightUserConfig } from '@astrojs/starlight/types';
import type { AstroUserConfig } from 'astro';
import { passthroughImageService } from 'astro/config';
import { SEARCH_WORDS } from '../client/words/search.ts';
import { PACKAGE_ROOT } from '../project/package-root.ts';
import type { Project } from '../project/project.ts';
import { faviconOf, faviconPlugin } from './favicon.ts';
import { fontWarmUp } from './font-warm-up.ts';
import { hostFiles } from './host-files.ts';
import { observePages } from './observe-pages.ts';
import { createPlugin } from './plugin.ts';
import { hasOwnNotFoundPage } from './routes.ts';
import { searchIndexer } from './search/indexer.ts';
import { siteFile } from './site-file.ts';
import { sitemapOf } from './sitemap.ts';

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Aran', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

function textDirection(language: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr';
}

/**
 * Starlight puts three scripts of under 1 kB on every page. As files, their requests hold up the style sheet.
 * All else stays in files, which are cached across pages and need no hash in a Content Security Policy.
 */
function isFrameScript(file: string): boolean {
  return /\/(?:Page|PageFrame|ThemeSelect)\.astro_[^/]*\.js$/.test(file);
}

function accentStyle(accent: string): { tag: 'style'; content: string } {
  return { tag: 'style', content: `html:root{--wb-brand:${accent}}` };
}

function starlightConfig(project: Project): StarlightUserConfig {
  const { root, title, config } = project;
  const { language, accent, logo } = config;
  return {
    title,
    description: config.description,
    logo: logo === undefined ? undefined : { src: resolve(root, logo) },
    favicon: faviconOf(project).path,
    locales: { root: { label: language, lang: language, dir: textDirection(language) } },
    head: [{ tag: 'script', content: fontWarmUp() }, ...(accent ? [accentStyle(accent)] : [])],
    customCss: [siteFile('styles/theme.css'), ...config.css.map((file) => resolve(root, file))],
    components: {
      Header: siteFile('overrides/Header.astro'),
      PageTitle: siteFile('overrides/PageTitle.astro'),
      Sidebar: siteFile('overrides/Sidebar.astro'),
    },
    // The route middleware fills it for each page.
    sidebar: [],
    // Wirebook has an indexer that runs beside rendering, and a dialog that loads on first use.
    pagefind: false,
    disable404Route: !hasOwnNotFoundPage(project),
    markdown: { processedDirs: [join(root, 'content'), join(PACKAGE_ROOT, 'content')] },
    // Only guides have code fences, and loading Shiki takes a second.
    expressiveCode: project.guides.length > 0 && {
      themes: ['github-dark-default', 'github-light-default'],
      useStarlightUiThemeColors: true,
      styleOverrides: {
        borderRadius: '0.5rem',
        codeFontSize: '0.8125rem',
        frames: { frameBoxShadowCssValue: 'none' },
      },
      // Wrapped code needs no scrolling on a phone, nor the unnamed landmark that a scrolling block becomes.
      defaultProps: { frame: 'code', wrap: true },
    },
    plugins: [
      createPlugin(
        { load: async () => project, isStandalone: true },
        { [language]: { ...SEARCH_WORDS, ...config.translations } },
      ),
    ],
  };
}

/** The Astro configuration of a site that is all Wirebook's. */
export function standaloneConfig(project: Project): AstroUserConfig {
  return {
    srcDir: siteFile('.'),
    publicDir: project.isLoneDescription ? siteFile('no-public-files') : join(project.root, 'public'),
    // One page is written while the next is rendered.
    build: { concurrency: 4 },
    devToolbar: { enabled: false },
    image: { service: passthroughImageService() },
    markdown: { processor: unified() },
    integrations: [
      starlight(starlightConfig(project)),
      sitemapOf(project),
      observePages(searchIndexer(), hostFiles()),
    ],
    vite: { plugins: [faviconPlugin(project)], build: { assetsInlineLimit: isFrameScript } },
  };
}
