import type { AstroConfig } from 'astro';

/** What stands for the last slash of `/apis/notes/` in a link. */
export type PageEnding = '/' | '' | '.html';

export function pageEndingOf({
  build,
  trailingSlash,
}: Pick<AstroConfig, 'build' | 'trailingSlash'>): PageEnding {
  // `preserve` keeps folders only for index routes, and an injected route is never one.
  if (build.format !== 'directory') return '.html';
  return trailingSlash === 'never' ? '' : '/';
}
