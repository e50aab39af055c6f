import type { AstroConfig } from 'astro';

/** What stands for the last slash of `/apis/notes/` in a link. */
export type PageEnding = '/' | '' | '.html';

/** The rule by which Starlight ends its own links, which it does not export. */
export function pageEndingOf({
  build,
  trailingSlash,
}: Pick<AstroConfig, 'build' | 'trailingSlash'>): PageEnding {
  if (build.format === 'file') return '.html';
  return trailingSlash === 'never' ? '' : '/';
}
