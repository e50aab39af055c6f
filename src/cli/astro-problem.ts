import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Problem } from '../problem/problem.ts';
import type { Project } from '../project/project.ts';
import { ADDED_LINES } from '../site/guides/mdx-guides.ts';
import { assetProblem } from './asset-problem.ts';

/** The fields that Astro's, Vite's and MDX's errors may have. */
interface BuildError {
  message?: string;
  hint?: string;
  id?: string;
  loc?: { file?: string; line?: number; column?: number };
  errors?: BuildError[];
}

/** An error from Astro, which is mostly about a guide's MDX, in Wirebook's form. */
export function astroProblem(thrown: unknown, project: Project): Problem {
  const outer: BuildError = Object(thrown);
  const { message = String(thrown), hint, id, loc } = outer.errors?.[0] ?? outer;
  const named = [loc?.file, id, message].join('\n');
  const known = assetProblem(named, project);
  if (known) return known;
  const sheet = project.config.css
    .map((file) => resolve(project.root, file))
    .find((file) => named.includes(file));
  const guide = project.guides.find(({ file }) => named.includes(file));
  const location = guide
    ? {
        file: guide.file,
        line: Math.max((loc?.line ?? 0) - ADDED_LINES, 1),
        column: Math.max(loc?.column ?? 1, 1),
      }
    : { file: sheet ?? project.root, line: (sheet && loc?.line) || 1, column: (sheet && loc?.column) || 1 };
  const sentence = stripVTControlCharacters(message)
    .replace(/^\[plugin .*\n|\n(?:\s+at |https:)[\s\S]*/g, '')
    .replaceAll('**', '')
    .replace(/\s+/g, ' ')
    .trim();
  const fallback = guide
    ? 'Correct the page.'
    : sheet
      ? 'Correct the style sheet.'
      : 'Set WIREBOOK_DEBUG=1 to see more.';
  return {
    severity: 'error',
    location,
    message: sentence.replace(/\.?$/, '.'),
    hint: hint?.replace(/\s+/g, ' ') ?? fallback,
  };
}
