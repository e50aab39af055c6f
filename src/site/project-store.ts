import type { Project } from '../project/project.ts';
import type { PageEnding } from './page-ending.ts';

/** What the plugin knows and the routes need. */
export interface Site {
  project: Project;
  /** Starts and ends with a slash. */
  base: string;
  pageEnding: PageEnding;
  /** Wirebook owns the whole site, and is not a guest in someone's Starlight site. */
  isStandalone: boolean;
}

// Routes run in Vite's module graph, but in the plugin's process. Sharing the object
// spares a large description the trip through a virtual module's source text.
const SITE: unique symbol = Symbol.for('wirebook.site');
const store: typeof globalThis & { [SITE]?: Site } = globalThis;

export function setSite(site: Site): void {
  store[SITE] = site;
}

export function findSite(): Site | undefined {
  return store[SITE];
}

export function getSite(): Site {
  const site = findSite();
  if (!site) throw new Error('Wirebook’s pages must be prerendered in Node, with its Starlight plugin.');
  return site;
}

export function getProject(): Project {
  return getSite().project;
}
