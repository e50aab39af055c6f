import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { type Problem, startOf } from '../problem/problem.ts';
import type { Config } from './config.ts';
import { findApis, sourceOfFile } from './find-apis.ts';
import { handbookGuides, withSampleApi } from './handbook.ts';
import { listFiles } from './list-files.ts';
import { type LoadedApis, loadApis } from './load-apis.ts';
import { CONFIG_FILE, checkConfig, defaultConfig, loadConfig } from './load-config.ts';
import { type LoadedGuides, loadGuides } from './load-guides.ts';
import type { Project } from './project.ts';

export interface LoadedProject {
  /** What could be read. It may be there although some problems are errors. */
  project?: Project;
  problems: Problem[];
}

export interface LoadOptions {
  /** Settings to use in place of `wirebook.yaml`, and the file that holds them. */
  settings?: { value: unknown; file: string };
  /** APIs that are known not to have changed. */
  apis?: LoadedApis;
  /** Leaves pages and static files to the site that Wirebook is a plugin of. */
  isApisOnly?: boolean;
}

function failure(file: string, message: string, hint: string): Problem {
  return { severity: 'error', location: startOf(file), message, hint };
}

function titleOf({ apis }: LoadedApis): string {
  const own = apis.filter(({ isNewest, simulator }) => isNewest && simulator === 'mock');
  return (own.length === 1 && own[0]?.description.api.title) || 'API documentation';
}

async function loadPages(root: string, { allow, handbook }: Config): Promise<LoadedGuides> {
  const own = await loadGuides(root, allow.outsideFiles);
  const added = handbook ? await handbookGuides(own.guides, root) : { guides: [], problems: [] };
  const statics = await listFiles(join(root, 'public'), allow.outsideFiles ? undefined : root);
  return {
    guides: [...own.guides, ...added.guides],
    problems: [own, added, statics].flatMap((part) => part.problems),
  };
}

async function loadFolder(root: string, { settings, apis, isApisOnly }: LoadOptions): Promise<LoadedProject> {
  const loaded = settings
    ? checkConfig(settings.value, root, () => startOf(settings.file))
    : await loadConfig(root);
  const { config, locate } = loaded;
  if (!config) return loaded;

  if (!apis) {
    const sources = await findApis(root, config, locate);
    apis = await loadApis(config.handbook ? await withSampleApi(sources) : sources, root, config);
  }
  const { guides, problems: pageProblems } = isApisOnly
    ? { guides: [], problems: [] }
    : await loadPages(root, config);
  const problems = [...loaded.problems, ...apis.problems, ...pageProblems];
  if (apis.apis.length + guides.length + problems.length === 0) {
    const hint =
      'Put a description in specs/ or a guide in content/, name a description file, or run "wirebook init".';
    return { problems: [failure(root, 'This folder has no API and no page.', hint)] };
  }
  const title = config.title ?? titleOf(apis);
  return {
    project: {
      root,
      title,
      config,
      locateSetting: locate,
      apis: apis.apis,
      guides,
      handbook: config.handbook && !isApisOnly,
    },
    problems,
  };
}

async function loadLoneDescription(file: string): Promise<LoadedProject> {
  const root = dirname(file);
  const { config, problems } = defaultConfig(root);
  if (!config) return { problems };
  const apis = await loadApis([sourceOfFile(file)], root, config);
  if (apis.apis.length === 0) return { problems: apis.problems };
  const project = { root, title: titleOf(apis), config, apis: apis.apis, guides: [], handbook: false };
  return { project: { ...project, isLoneDescription: true }, problems: apis.problems };
}

/** Reads a project folder, or one description file as a project of its own. */
export async function loadProject(path: string, options: LoadOptions = {}): Promise<LoadedProject> {
  const absolute = resolve(path);
  const kind = await stat(absolute).catch(() => undefined);
  if (!kind) {
    const hint = 'Name a project folder or a description file.';
    return { problems: [failure(absolute, 'There is no such file or folder.', hint)] };
  }
  if (kind.isDirectory()) return loadFolder(await realpath(absolute), options);
  if (CONFIG_FILE.test(basename(absolute))) return loadFolder(await realpath(dirname(absolute)), options);
  return loadLoneDescription(await realpath(absolute));
}
