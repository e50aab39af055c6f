import { isAbsolute, relative } from 'node:path';
import type { Problem } from './problem.ts';

/** A path as the user would type it: relative where the file lies under the working folder. */
export function displayPath(file: string): string {
  if (!isAbsolute(file)) return file;
  const path = relative(process.cwd(), file);
  return path.startsWith('..') || isAbsolute(path) ? file : path || '.';
}

/** Problems quote users' files, whose control characters must not reach the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** `file:line:column: what is wrong. What to do.` */
export function formatProblem({ severity, location, message, hint }: Problem): string {
  const place = `${displayPath(location.file)}:${location.line}:${location.column}`;
  const label = severity === 'error' ? '' : `${severity}: `;
  return printable(`${place}: ${label}${message} ${hint}`);
}

/** The errors among some problems, a line each, or the empty string. */
export function formatErrors(problems: Problem[]): string {
  return problems
    .filter(({ severity }) => severity === 'error')
    .map(formatProblem)
    .join('\n');
}

/** For code that runs inside Astro, which hears of a fault only as an exception. */
export function throwOnErrors(problems: Problem[]): void {
  const errors = formatErrors(problems);
  if (errors) throw new Error(errors);
}
