import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { Problem } from '../problem/problem.ts';
import { decodeText } from '../text/decode.ts';
import { createLineIndex } from '../text/line-index.ts';

/** How PostCSS, the bundler and the dev server each say that an import leads nowhere. */
const NOT_FOUND = [
  /no such file or directory, open '(?<name>.+?)'/,
  /(?:Could not|Failed to) resolve (?:import )?(["'])(?<name>.+?)\1/i,
  /Failed to load url (?<name>.+?) \(resolved id: .+?\) in (?<importer>.+?)\. Does the file exist/,
  /Cannot find module '(?<name>.+?)' imported from '(?<importer>.+?)'/,
];
const STYLE_IMPORT = /@import\s*(?:url\(\s*)?(?:"([^"]+)"|'([^']+)'|([^\s;)]+))/gi;

function textOf(file: string): string {
  try {
    return decodeText(readFileSync(file), file).text ?? '';
  } catch {
    return '';
  }
}

/** PostCSS blames the outermost sheet, whichever of those that it imports has the fault. */
function sheetThatImports(name: string, outermost: string): string {
  const sheets = new Set([outermost]);
  const importers: string[] = [];
  for (const sheet of sheets) {
    for (const [, ...spellings] of textOf(sheet).matchAll(STYLE_IMPORT)) {
      const imported = spellings.find(Boolean) ?? '';
      const file = resolve(dirname(sheet), imported);
      if (imported === name) importers.push(sheet);
      sheets.add(file).add(`${file}.css`);
    }
  }
  // The file may have been made since the error.
  return importers.find((sheet) => !existsSync(resolve(dirname(sheet), name))) ?? importers[0] ?? outermost;
}

/** An import that leads nowhere, at the place where it is written. `blamed` is the file that the error gives. */
export function importProblem(message: string, blamed: string | undefined): Problem | undefined {
  const { name, importer = blamed } = NOT_FOUND.map((form) => form.exec(message)).find(Boolean)?.groups ?? {};
  if (!name || !importer) return undefined;
  const isSheet = /\.css$/i.test(importer);
  const file = isSheet ? sheetThatImports(name, importer) : importer;
  const text = textOf(file);
  const offset = [`"${name}"`, `'${name}'`, name].map((form) => text.indexOf(form)).find((at) => at >= 0);
  if (offset === undefined) return undefined;
  const place = { severity: 'error', location: { file, ...createLineIndex(text)(offset) } } as const;
  if (!isSheet && !name.startsWith('.') && !isAbsolute(name)) {
    const hint = 'Install it in the project, or start a file’s path with "./".';
    return { ...place, message: `The package "${name}" cannot be found.`, hint };
  }
  return {
    ...place,
    message: `The import "${name}" names a file that does not exist.`,
    hint: 'Its path is relative to the file that it is written in.',
    missingFile: resolve(dirname(file), name),
  };
}
