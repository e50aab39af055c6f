import { percentDecode } from '../../mock/incoming/styles.ts';
import { nearest } from '../../problem/nearest.ts';
import { type Problem, startOf } from '../../problem/problem.ts';
import type { Guide, Project } from '../../project/project.ts';
import { resolveFileLink } from '../../site/guides/remark-links.ts';
import { memoise } from '../../site/memoise.ts';
import { outlineOf, type Reference } from './outline.ts';
import { mapSite, type SiteMap } from './site-map.ts';

type Breakage = Pick<Problem, 'message' | 'hint'>;

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
/** Browsers and Starlight give every page these. */
const BUILT_IN_ANCHORS = ['', 'top', '_top'];

function missingPage(written: string, path: string, site: SiteMap): Breakage {
  const meant = nearest(path, site.keys());
  const where = written.startsWith(path) ? '' : ` (${path})`;
  return {
    message: `The link ${written}${where} leads to no page or file of the site.`,
    hint: meant
      ? `Did you mean ${meant}?`
      : 'Mend the link, or add the page to content/ or the file to public/.',
  };
}

function checkLink(
  { url }: Reference,
  guide: Pick<Guide, 'file' | 'path'>,
  project: Project,
  site: SiteMap,
): Breakage | undefined {
  const target = URL.parse(resolveFileLink(project, guide.file, url) ?? url, `file://${guide.path}`);
  const written = percentDecode(target?.pathname ?? url);
  const path = [written, `${written}/`, written.replace(/index\.html$/, '')].find((candidate) =>
    site.has(candidate),
  );
  if (path === undefined) return missingPage(url, written, site);
  const anchor = percentDecode(target?.hash.slice(1).replace(/:~:.*/, '') ?? '');
  const listAnchors = BUILT_IN_ANCHORS.includes(anchor) ? undefined : site.get(path);
  const anchors = listAnchors && [...listAnchors()];
  if (!anchors || anchors.includes(anchor)) return undefined;
  const meant = nearest(anchor, anchors);
  return {
    message: `${path === guide.path ? 'This page' : `The page ${path}`} has no anchor #${anchor}.`,
    hint: meant ? `Did you mean #${meant}?` : 'Link to one of its headings or fields.',
  };
}

function headerLinks({ config, locateSetting, root }: Project): Reference[] {
  return config.links.map(({ href }, index) => ({
    url: href,
    location: locateSetting?.(['links', index, 'href']) ?? startOf(root),
  }));
}

/** The links and anchors, in guides and in the header, that would be broken on the built site. */
export async function checkLinks(guides: Guide[], project: Project): Promise<Problem[]> {
  const outline = memoise(outlineOf);
  const site = await mapSite(project, outline);
  const pages = [
    ...guides.map((guide) => ({
      ...guide,
      references: outline(guide).references,
      severity: 'error' as const,
    })),
    // The header may lead to other things on the same host.
    { file: project.root, path: '/', references: headerLinks(project), severity: 'advice' as const },
  ];
  return pages.flatMap((page) =>
    page.references.flatMap((reference): Problem[] => {
      const breakage = EXTERNAL.test(reference.url) ? undefined : checkLink(reference, page, project, site);
      return breakage ? [{ severity: page.severity, location: reference.location, ...breakage }] : [];
    }),
  );
}
