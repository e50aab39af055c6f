import { existsSync } from 'node:fs';
import { appendFile, cp, readFile, stat } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { displayPath } from '../problem/format.ts';
import { type Problem, startOf } from '../problem/problem.ts';
import { listFiles } from '../project/list-files.ts';
import { PACKAGE_ROOT } from '../project/package-root.ts';
import { shellWord } from '../request/samples/shell.ts';
import { type ExitCode, parseCommandLine } from './command.ts';
import { reportProblems } from './report.ts';

export const help = `Starts a project: a description, a guide that runs, settings and a CI workflow.

Usage: wirebook init [DIR]

  DIR   where to put it; no file there is overwritten (default: .)`;

const STARTER = join(PACKAGE_ROOT, 'starter');
const IGNORED = ['node_modules/', 'dist/'];

async function addIgnoredFolders(root: string): Promise<void> {
  const file = join(root, '.gitignore');
  const text = await readFile(file, 'utf8').catch(() => '');
  const listed = text.split('\n').map((line) => line.trim().replace(/^\/|\/?$/g, ''));
  const missing = IGNORED.filter((folder) => !listed.includes(folder.slice(0, -1)));
  const separator = /[^\n]$/.test(text) ? '\n' : '';
  if (missing.length > 0) await appendFile(file, `${separator}${missing.join('\n')}\n`);
}

function inTheWay(file: string): Problem {
  const hint = 'Name another folder, or move this file away.';
  return {
    severity: 'error',
    location: startOf(file),
    message: 'This file exists already, so nothing was written.',
    hint,
  };
}

export async function run(args: string[]): Promise<ExitCode> {
  const [folder = '.'] = parseCommandLine(args, {}).positionals;
  const root = resolve(folder);
  const names = (await listFiles(STARTER, undefined)).files.map((file) => relative(STARTER, file));
  const isFile = (await stat(root).catch(() => undefined))?.isFile();
  const taken = isFile ? [root] : names.map((name) => join(root, name)).filter((file) => existsSync(file));
  if (reportProblems(taken.map(inTheWay), false)) return 1;

  await cp(STARTER, root, { recursive: true });
  await addIgnoredFolders(root);
  const path = root === process.cwd() ? '' : ` ${shellWord(displayPath(root))}`;
  console.log(`Wrote:\n${names.map((name) => `  ${displayPath(join(root, name))}`).join('\n')}

Next, serve it:
  npx wirebook dev${path}

Then replace specs/notes.yaml with your description, and content/index.md, which calls that API, with your guide.`);
  return 0;
}
