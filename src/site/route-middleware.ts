import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { escapeHtml } from '../markup/html.ts';
import type { Project } from '../project/project.ts';
import { pagePathOf } from './base.ts';
import { addBaseToFrontMatter } from './guides/front-matter-links.ts';
import { removeAlternates, unlocaliseReferenceLinks } from './languages/route-links.ts';
import { apiAt, apiSidebar } from './navigation/api-sidebar.ts';
import { group, link, linksIn, type SidebarEntry } from './navigation/entries.ts';
import { guideSidebar, isLookup, lookupSidebar } from './navigation/guide-sidebar.ts';
import { getSite } from './project-store.ts';
import { isOwnRoute } from './routes.ts';

/** Each API as a link, but the current one unfolded. */
function apiEntries(project: Project, path: string): SidebarEntry[] {
  const current = apiAt(project, path);
  return project.apis
    .filter(({ isNewest }) => isNewest)
    .map(({ name, path: overview, description: { api } }) =>
      current?.name === name
        ? group(api.title, apiSidebar(project, current, path))
        : link(api.title, overview, path, { 'data-group': true }),
    );
}

function standaloneSidebar(project: Project, path: string): SidebarEntry[] {
  const [onlyApi] = project.apis;
  const published =
    apiAt(project, path) ?? (project.guides.length === 0 && project.apis.length === 1 ? onlyApi : undefined);
  if (published) return apiSidebar(project, published, path === '/' ? published.path : path);
  if (isLookup(project, path)) return lookupSidebar(project, path);
  const apis = apiEntries(project, path);
  return [...guideSidebar(project, path), ...(apis.length > 0 ? [group('Reference', apis)] : [])];
}

function paginate(route: StarlightRouteData): void {
  const links = linksIn(route.sidebar);
  const index = links.findIndex(({ isCurrent }) => isCurrent);
  const { prev, next } = route.entry.data;
  if (index === -1) return;
  if (prev === undefined) route.pagination.prev = links[index - 1];
  if (next === undefined) route.pagination.next = links[index + 1];
}

export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute: route }, url, routePattern }) => {
  const { project, isStandalone } = getSite();
  const path = pagePathOf(url);
  unlocaliseReferenceLinks(route, project);
  if (isOwnRoute(routePattern)) removeAlternates(route);
  route.sidebar = isStandalone
    ? standaloneSidebar(project, path)
    : [...route.sidebar, ...apiEntries(project, path)];
  if (!isStandalone && !apiAt(project, path)) return;
  paginate(route);
  // Starlight writes a page's title into `<title>` as markup, and ours come from descriptions.
  for (const item of route.head) if (item.tag === 'title') item.content = escapeHtml(item.content ?? '');
  if (!isStandalone) return;
  // A landing page has no sidebar, but on a phone it needs the menu that holds one.
  route.hasSidebar = true;
  addBaseToFrontMatter(route);
  // Starlight takes any id that ends in `/404` for an error page, and keeps it out of search.
  if (route.entry.id.endsWith('/404')) route.entry.id += '/';
});
