import { dirname, isAbsolute, join, resolve } from 'node:path';
import { unescape as decodePath } from 'node:querystring';
import type { Problem } from '../../problem/problem.ts';
import { isInside } from '../../project/list-files.ts';
import type { Project } from '../../project/project.ts';
import type { Targets } from './scan-files.ts';

const SAYS_MISSING = /does not exist|no such file|There is no file|(?:not|to) (?:resolve|find)/i;
const NAMED_FILE = /"([^"#]+)[^"]*"|'([^']+)'|^The image (.+) does not exist/;

/** Files that pages use as they are: changing one changes nothing that Wirebook reads. */
export function assetPaths({ root, config, isLoneDescription }: Project): string[] {
  if (isLoneDescription) return [];
  return ['public', config.logo, config.favicon, ...config.css].flatMap((path) =>
    path === undefined ? [] : resolve(root, path),
  );
}

/** Whether a file is a page or an asset, and no part of any description. */
export function isApartFromApis(file: string, project: Project): boolean {
  const { root, apis, config, isLoneDescription } = project;
  if (isLoneDescription || apis.some(({ description }) => description.files.includes(file))) return false;
  if (config.apis?.some(({ spec }) => isInside(resolve(root, spec), file))) return false;
  return [join(root, 'content'), ...assetPaths(project)].some((path) => isInside(path, file));
}

/** The files that some problems say are missing. Only a problem's message names its file. */
export function missingFiles(problems: Problem[]): string[] {
  return problems.flatMap(({ message, location: { file } }) => {
    const name = SAYS_MISSING.test(message) && NAMED_FILE.exec(message)?.slice(1).find(Boolean);
    return name && isAbsolute(file)
      ? [name, decodePath(name)].map((path) => resolve(dirname(file), path))
      : [];
  });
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
  const named = (config.apis ?? []).flatMap(({ spec, overlays }) => [spec, ...overlays]);
  return {
    files: [...files, join(root, 'wirebook.yaml'), join(root, 'wirebook.yml')],
    trees: [...['specs', 'content', ...named].map((path) => resolve(root, path)), ...assetPaths(project)],
  };
}
