/** A place in a user's file. `file` is absolute (or a URL); lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** An error stops the run, a warning stops it under `--strict`, and advice never does. */
export type Severity = 'error' | 'warning' | 'advice';

export interface Problem {
  severity: Severity;
  location: Location;
  /** What is wrong, as a sentence. */
  message: string;
  /** What to do about it, as a sentence. */
  hint: string;
  /** The design rule that found it, if one did. */
  rule?: string;
  /** The absolute path of the file whose absence is the problem. */
  missingFile?: string | undefined;
}

export function startOf(file: string): Location {
  return { file, line: 1, column: 1 };
}

export function isFailure(problem: Problem, strict: boolean): boolean {
  return problem.severity === 'error' || (strict && problem.severity === 'warning');
}

export function byLocation({ location: a }: Problem, { location: b }: Problem): number {
  return a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column;
}
