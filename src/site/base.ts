import { findSite } from './project-store.ts';

const REFERENCE_PAGE = /^(\/apis\/[^?#]+)\/(?=[?#]|$)/;

/** Ends the path of a reference page as the site ends its own. Links to other pages are their author's to spell. */
export function withPageEnding(path: string): string {
  const ending = findSite()?.pageEnding ?? '/';
  return ending === '/' ? path : path.replace(REFERENCE_PAGE, `$1${ending}`);
}

/** The link to a path from the site's root. Other URLs are left alone. */
export function withBase(url: string): string {
  return /^\/(?![/\\])/.test(url) ? (findSite()?.base ?? '/') + withPageEnding(url).slice(1) : url;
}

/** The decoded path of a page from the site's root, ending with a slash. */
export function pagePathOf({ pathname }: Pick<URL, 'pathname'>): string {
  const path = decodeURI(pathname).slice((findSite()?.base.length ?? 1) - 1);
  // Astro names the file only where pages are files, and there `schemas/index.html` is the schema Index.
  return path.replace(/(?:^\/index)?\.html$/, '').replace(/\/?$/, '/');
}
