import { existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { ENGLISH } from '../client/words/english.ts';
import { SEARCH_WORDS } from '../client/words/search.ts';
import { safeUrl } from '../markup/html.ts';
import { nearest } from '../problem/nearest.ts';
import type { Problem } from '../problem/problem.ts';
import type { Config } from './config.ts';
import type { KeyPath, Locate } from './config-problems.ts';
import { type NamedFile, namedFiles } from './named-files.ts';

type Finding = Omit<Problem, 'location'> & { path: KeyPath };

const OWN_WORDS = [...Object.keys(ENGLISH).map((word) => `wirebook.${word}`), ...Object.keys(SEARCH_WORDS)];

function checkFile({ path, file, mayBeFolder, extensions }: NamedFile, root: string): Finding[] {
  const error = (message: string, hint: string, missingFile?: string): Finding[] => [
    { severity: 'error', path, message, hint, missingFile },
  ];
  const absolute = resolve(root, file);
  if (!existsSync(absolute))
    return error(`There is no file "${file}".`, 'Give a path relative to the project folder.', absolute);
  if (!mayBeFolder && statSync(absolute).isDirectory())
    return error(`"${file}" is a folder.`, 'Name a file in it.');
  if (extensions && !extensions.includes(extname(file).toLowerCase()))
    return error(`"${file}" cannot be the ${String(path[0])}.`, `Use one of ${extensions.join(', ')}.`);
  return [];
}

/** Starlight's own keys are left alone: they change with its releases. */
function checkWord(key: string): Finding[] {
  if (!key.startsWith('wirebook.') || OWN_WORDS.includes(key)) return [];
  const meant = nearest(key, OWN_WORDS);
  const hint = meant ? `Did you mean "${meant}"?` : 'Remove it.';
  return [{ severity: 'warning', path: ['translations', key], message: `There is no word "${key}".`, hint }];
}

function checkLink({ href }: Config['links'][number], index: number): Finding[] {
  if (safeUrl(href)) return [];
  const message = `"${href}" cannot be linked to.`;
  const hint = 'Use a path, or an https:, http:, mailto: or tel: address.';
  return [{ severity: 'warning', path: ['links', index, 'href'], message, hint }];
}

/** What is wrong with settings that have the right shape. */
export function settingProblems(config: Config, root: string, locate: Locate): Problem[] {
  return [
    ...namedFiles(config).flatMap((named) => checkFile(named, root)),
    ...Object.keys(config.translations).flatMap(checkWord),
    ...config.links.flatMap(checkLink),
  ].map(({ path, ...finding }) => ({ ...finding, location: locate(path) }));
}
