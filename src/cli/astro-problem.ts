import { isAbsolute, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Location, type Problem, startOf } from '../problem/problem.ts';
import { isInside } from '../project/list-files.ts';
import type { Project } from '../project/project.ts';
import { ADDED_LINES, mdxModulePath } from '../site/guides/mdx-guides.ts';
import { assetProblem } from './asset-problem.ts';
import { importProblem } from './import-problem.ts';

/** The fields that Astro's, Vite's and MDX's errors may have. */
export interface BuildError {
  message?: string | undefined;
  hint?: string | undefined;
  id?: string | undefined;
  loc?: { file?: string | undefined; line?: number; column?: number } | undefined;
  errors?: BuildError[];
}

function reportOf({ loc, id, message }: BuildError): string {
  return [loc?.file, id, message].join('\n');
}

/** The file of the project that an error is about. */
function blamedFile(error: BuildError, { root, config, guides }: Project): string | undefined {
  const report = reportOf(error);
  const named = [error.loc?.file, error.id?.replace(/\?.*/, '')].find(
    (path) => path && isAbsolute(path) && isInside(root, path) && !path.includes('node_modules'),
  );
  const guide = guides.find((guide) => (named ?? report).includes(mdxModulePath(guide) ?? guide.file));
  const sheet = config.css.map((file) => resolve(root, file)).find((file) => report.includes(file));
  return guide?.file ?? named ?? sheet;
}

function locate(file: string, { loc }: BuildError, { guides }: Project): Location {
  const isElsewhere = loc?.file !== undefined && !loc.file.toLowerCase().includes(file.toLowerCase());
  const { line, column } = isElsewhere ? {} : (loc ?? {});
  const added = guides.some((guide) => guide.file === file) ? ADDED_LINES : 0;
  // Astro gives NaN for a place that it cannot find.
  return { file, line: Math.max((line || 1) - added, 1), column: column || 1 };
}

function sentenceOf(message: string): string {
  return stripVTControlCharacters(message)
    .replace(/^\[plugin .*\n|(?:\n(?:\s+at |https:)|╭| \(The stacktrace appears)[\s\S]*/g, '')
    .replaceAll('**', '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<![.?!])$/, '.');
}

/** An error from Astro, which is mostly about a guide's MDX or a style sheet, in Wirebook's form. */
export function astroProblem(thrown: unknown, project: Project): Problem {
  const outer: BuildError = Object(thrown);
  const error = outer.errors?.[0] ?? outer;
  const file = blamedFile(error, project);
  const message = sentenceOf(error.message ?? String(thrown));
  const known = assetProblem(reportOf(error), project) ?? importProblem(message, file);
  if (known) return known;
  return {
    severity: 'error',
    location: file ? locate(file, error, project) : startOf(project.root),
    message,
    hint:
      error.hint?.replace(/\s+/g, ' ') ?? (file ? 'Correct the file.' : 'Set WIREBOOK_DEBUG=1 to see more.'),
  };
}
