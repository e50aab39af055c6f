import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { HookParameters } from 'astro';
import type { RunnableDevEnvironment } from 'vite';
import { GUIDE_EXTENSION } from '../project/load-guides.ts';
import { namedAssets } from '../project/named-files.ts';
import type { Project } from '../project/project.ts';
import { faviconOf } from './favicon.ts';
import { mdxModulePath } from './guides/mdx-guides.ts';
import { getProject, getSite, setSite } from './project-store.ts';
import { hasOwnNotFoundPage } from './routes.ts';

export type ServerSetup = Pick<HookParameters<'astro:server:setup'>, 'server' | 'refreshContent'>;
export type DevServer = ServerSetup['server'];

/** What became of each file, in the words of Vite's watcher. */
export type FileChanges = Map<string, 'add' | 'change' | 'unlink'>;

const DATA_STORE = '\0astro:data-layer-content';
const REFRESH_TRIES = 400;
const REFRESH_PAUSE_MS = 25;

/** What Astro reads only once, so that a change to it needs a restart. */
export function startupSettings(project: Project): string {
  const { apis: _apis, review: _review, allow: _allow, ...settings } = project.config;
  return JSON.stringify([
    project.root,
    project.title,
    settings,
    project.guides.length > 0,
    hasOwnNotFoundPage(project),
    faviconOf(project),
    namedAssets(project.config).map(({ file }) => existsSync(resolve(project.root, file))),
  ]);
}

/** Passes on changes that Vite's watcher may not have seen, for its list of public files and its hot updates. */
export function tellVite({ watcher }: DevServer, changes: FileChanges): void {
  for (const [file, event] of changes) {
    if (GUIDE_EXTENSION.test(file) && event !== 'unlink') continue;
    watcher.emit(event, file);
    watcher.emit('all', event, file);
    // The file may replace one that Vite has compiled, which only a change makes it forget.
    if (event === 'add') watcher.emit('change', file);
  }
}

/** Astro's pages keep their old styles when a sheet that is only `@import`ed changes, or is yet to be made. */
export function followStyleImports({ watcher }: DevServer, { root, config }: Project): void {
  const sheets = config.css.map((file) => resolve(root, file));
  watcher.on('all', (_event, file) => {
    if (!/\.css$/i.test(file) || sheets.includes(file)) return;
    for (const sheet of sheets) watcher.emit('change', sheet);
  });
}

/** Vite's runner keeps a module that it has evaluated if anything compiles it again before the runner asks. */
function forgetEvaluated(environment: DevServer['environments'][string], ids: string[]): void {
  if (!('runner' in environment)) return;
  const { evaluatedModules } = (environment as RunnableDevEnvironment).runner;
  const stale = new Set(ids);
  for (const id of stale) {
    const module = evaluatedModules.getModuleById(id);
    if (!module) continue;
    for (const importer of module.importers) stale.add(importer);
    evaluatedModules.invalidateModule(module);
  }
}

function forgetModules(server: DevServer, files: string[]): void {
  const ids = files.map((file) => file.replaceAll('\\', '/'));
  for (const environment of Object.values(server.environments)) {
    for (const id of ids) environment.moduleGraph.onFileChange(id);
    forgetEvaluated(environment, [DATA_STORE, ...ids]);
    // Astro caches `getStaticPaths`, and has no public way to say that its data changed.
    if (environment.name !== 'client') environment.hot.send('astro:content-changed', {});
  }
}

/** Astro ignores a refresh while it reloads its content config, so the loader says whether it ran. */
async function refreshGuides(refreshContent: ServerSetup['refreshContent']): Promise<void> {
  const context = { hasLoaded: false };
  for (let tries = 0; tries < REFRESH_TRIES; tries++) {
    await refreshContent?.({ context });
    if (context.hasLoaded) return;
    await sleep(REFRESH_PAUSE_MS);
  }
}

/** Puts a project in the place of one with the same startup settings, and reloads the open pages. */
export async function showProject(
  { server, refreshContent }: ServerSetup,
  project: Project,
  changes: FileChanges,
): Promise<void> {
  // An MDX guide's steps are recorded as it is compiled.
  const hasNewApis = project.apis !== getProject().apis;
  const stale = project.guides.filter(({ file }) => hasNewApis || changes.has(file));
  setSite({ ...getSite(), project });
  await refreshGuides(refreshContent);
  // Astro rewrites this list of MDX pages, but goes on using the one that it first loaded.
  const mdxList = join(server.config.root, '.astro/content-modules.mjs');
  forgetModules(server, [mdxList, ...stale.flatMap((guide) => mdxModulePath(guide) ?? [])]);
  server.hot.send({ type: 'full-reload' });
}
