import { isAbsolute, join, resolve } from 'node:path';
import type { Problem } from '../../problem/problem.ts';
import { isInside } from '../../project/list-files.ts';
import { namedAssets, namedFiles } from '../../project/named-files.ts';
import type { Project } from '../../project/project.ts';
import type { Targets } from './scan-files.ts';

/** Files that pages use as they are: changing one changes nothing that Wirebook reads. */
export function assetPaths({ root, config, isLoneDescription }: Project): string[] {
  if (isLoneDescription) return [];
  return ['public', ...namedAssets(config).map(({ file }) => file)].map((path) => resolve(root, path));
}

/** Whether a file is a page or an asset, and no part of any description. */
export function isApartFromApis(file: string, project: Project): boolean {
  const { root, apis, config, isLoneDescription } = project;
  if (isLoneDescription || apis.some(({ description }) => description.files.includes(file))) return false;
  if (config.apis?.some(({ spec }) => isInside(resolve(root, spec), file))) return false;
  return [join(root, 'content'), ...assetPaths(project)].some((path) => isInside(path, file));
}

export function missingFiles(problems: Problem[]): string[] {
  return problems.flatMap(({ missingFile }) => missingFile ?? []);
}

/** The files that an import may mean, since it need not give an extension. */
export function importedAs(path: string): string[] {
  return ['', '.css', '.js', '.mjs', '.ts', '.json', '/index.js', '/index.ts'].map((end) =>
    resolve(path + end),
  );
}

/** A description with errors lists no files, but its problems say where a repair will be made. */
export function faultyFiles(problems: Problem[]): string[] {
  return problems
    .filter(({ severity, location }) => severity === 'error' && isAbsolute(location.file))
    .map(({ location }) => location.file);
}

/** All that a project is read from, or would be if it existed. A lone description's folder is not part of it. */
export function projectTargets(project: Project): Targets {
  const { root, apis, config, isLoneDescription } = project;
  const files = apis.flatMap(({ description }) => description.files);
  if (isLoneDescription) return { files, trees: [] };
  const named = namedFiles(config).map(({ file }) => file);
  return {
    files: [...files, join(root, 'wirebook.yaml'), join(root, 'wirebook.yml')],
    trees: ['specs', 'content', 'public', ...named].map((path) => resolve(root, path)),
  };
}
