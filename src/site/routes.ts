import type { Project } from '../project/project.ts';

/** Each route's pattern, and its file in `routes/`. */
export const ROUTES: [pattern: string, file: string][] = [
  ['/apis/[...page]', 'reference.astro'],
  ['/apis/[...api]/openapi.json', 'description.ts'],
  ['/apis/[...file].json', 'api-data.ts'],
  ['/[...copy].md', 'markdown-copy.ts'],
  ['/apis/[...api]/explorer', 'explorer.astro'],
  ['/apis/[name]/changelog', 'changelog.astro'],
  ['/oauth-callback', 'oauth-callback.astro'],
  ['/_wirebook/words.json', 'words.ts'],
];

export function isOwnRoute(routePattern: string): boolean {
  return ROUTES.some(([pattern]) => pattern === routePattern);
}

/** Starlight shows an author's `content/404.md`. Wirebook's own page differs from Starlight's in keeping the navigation. */
export function hasOwnNotFoundPage({ guides }: Project): boolean {
  return guides.some(({ path }) => path === '/404/');
}

/** Routes at addresses that someone else's site would want for itself. */
export function standaloneRoutes(project: Project): typeof ROUTES {
  const routes: typeof ROUTES = [
    ['/[...contents]', 'contents.astro'],
    ['/llms.txt', 'llms.ts'],
  ];
  return hasOwnNotFoundPage(project) ? routes : [...routes, ['/404', '404.astro']];
}
