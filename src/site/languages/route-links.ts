import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import { changelogPath, explorerPath } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { pagePathOf, withBase } from '../base.ts';
import { apiAt } from '../navigation/api-sidebar.ts';
import { linksIn } from '../navigation/entries.ts';
import { referencePages } from '../reference/pages.ts';

/** A site may have pages of its own under an API's address, and those are translated. */
function isReferencePage(project: Project, path: string): boolean {
  const published = apiAt(project, path);
  if (!published) return false;
  return (
    referencePages(published).has(path) || [explorerPath(published), changelogPath(published)].includes(path)
  );
}

/** Starlight puts the page's locale before each `link` of a site's sidebar, also one to the reference. */
export function unlocaliseReferenceLinks(
  { locale, sidebar, pagination }: StarlightRouteData,
  project: Project,
): void {
  if (!locale) return;
  const start = withBase(`/${locale}/apis/`);
  for (const link of [...linksIn(sidebar), pagination.prev, pagination.next]) {
    if (!link?.href.startsWith(start)) continue;
    const url = new URL(link.href, 'file:///');
    const path = pagePathOf(url).slice(`/${locale}`.length);
    if (isReferencePage(project, path)) link.href = withBase(path) + url.search + url.hash;
  }
}

export function removeAlternates(route: StarlightRouteData): void {
  route.head = route.head.filter(({ tag, attrs }) => !(tag === 'link' && attrs?.hreflang));
}
