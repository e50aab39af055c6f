import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Problem, startOf } from '../problem/problem.ts';
import { parseDocument } from '../text/parse-document.ts';
import { readText } from '../text/read-text.ts';
import { type Config, configSchema } from './config.ts';
import { type Locate, schemaProblems } from './config-problems.ts';
import { settingProblems } from './setting-problems.ts';

export const CONFIG_FILE = /^wirebook\.ya?ml$/i;

export interface LoadedConfig {
  /** Absent where the file has errors that leave its meaning unknown. */
  config?: Config;
  locate: Locate;
  problems: Problem[];
}

/** Validates settings, from the file or from the plugin's options. */
export function checkConfig(value: unknown, root: string, locate: Locate): LoadedConfig {
  const { data: config, error } = configSchema.safeParse(value ?? {}, { reportInput: true });
  if (!config) return { locate, problems: schemaProblems(configSchema, error, locate) };
  return { config, locate, problems: settingProblems(config, root, locate) };
}

export function defaultConfig(root: string): LoadedConfig {
  return checkConfig({}, root, () => startOf(join(root, 'wirebook.yaml')));
}

export async function loadConfig(root: string): Promise<LoadedConfig> {
  const name = (await readdir(root)).sort().find((entry) => CONFIG_FILE.test(entry));
  if (name === undefined) return defaultConfig(root);
  const file = join(root, name);
  const { text, problems: textProblems } = await readText(file);
  if (text === undefined) return { locate: () => startOf(file), problems: textProblems };
  if (text.replace(/^\s*#.*/gm, '').trim() === '') return defaultConfig(root);
  const { value, locate, problems: syntaxProblems } = parseDocument(text, file);
  const checked = value === undefined ? { locate, problems: [] } : checkConfig(value, root, locate);
  return { ...checked, problems: [...textProblems, ...syntaxProblems, ...checked.problems] };
}
