import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadProject } from '../../project/load-project.ts';
import { folderWith } from '../../project/testing/folder.ts';
import { guideProblems } from '../../site/guides/guide-problems.ts';
import { ProjectWatcher } from './project-watcher.ts';

// No event arrives, so whatever is heard was found by looking.
vi.mock('node:fs', async (original) => ({ ...(await original()), watch: () => ({ on() {}, close() {} }) }));

const API = "openapi: 3.1.0\ninfo: { title: T, version: '1' }\npaths: {}\n";

/** Reads a project whose files all seem old, as those do that are moved into place. */
async function read(files) {
  const root = folderWith({ 'content/index.md': '# Home', ...files });
  const { project, problems } = await loadProject(root);
  if (project) problems.push(...(await guideProblems(project)));
  vi.useFakeTimers({ now: Date.now() + 60_000 });
  onTestFinished(vi.useRealTimers);
  const heard = [];
  const watcher = new ProjectWatcher(root, (changes) => heard.push(changes));
  return {
    root,
    watcher,
    heard,
    follow: () => watcher.follow(project, { problems, readAt: Date.now() }),
    names: () => heard.flatMap((changes) => [...changes.keys()].map((file) => relative(root, file))),
  };
}

test.each([
  ['a $ref', 'specs/a.yaml', `${API}components: { schemas: { A: { $ref: '../parts/a b.json#/A' } } }`],
  ['an encoded $ref', 'specs/a.yaml', `${API}components: { schemas: { A: { $ref: ../parts/a%20b.json } } }`],
  [
    'an example',
    'specs/a.yaml',
    `${API}components: { examples: { A: { externalValue: ../parts/a b.json } } }`,
  ],
  ['an image', 'content/a.md', '![A](<../parts/a b.json>)'],
  ['a setting', 'wirebook.yaml', 'css: parts/a b.json'],
])('the missing file of %s is seen to have come before the watch began', async (_name, file, text) => {
  const { root, follow, names } = await read({ [file]: text, 'elsewhere/a b.json': '{}' });
  renameSync(join(root, 'elsewhere'), join(root, 'parts'));
  follow();
  expect(names()).toEqual(['parts/a b.json']);
  follow();
  expect(names()).toHaveLength(1);
});

test('an import that came before its failure was told restarts the server, once', async () => {
  const { root, watcher, follow, heard, names } = await read({});
  follow();
  mkdirSync(join(root, 'parts'));
  writeFileSync(join(root, 'parts/a.ts'), '');
  const location = { file: join(root, 'content/index.md') };
  for (let count = 0; count < 2; count++)
    watcher.awaitRepair({ severity: 'error', location, missingFile: join(root, 'parts/a') });
  expect(names()).toEqual(['parts/a.ts']);
  expect(watcher.needsRestart(heard[0])).toBe(true);
  expect(watcher.needsRestart(new Map([[join(root, 'parts/a.ts'), 'change']]))).toBe(false);
});
