import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, wirebook } from './support/project.ts';

test('init ignores what .gitignore lacks, and prints a command that a shell can run', async () => {
  const cwd = makeFolder({ 'my docs/.gitignore': '/node_modules\r\nredistribute.txt' });
  const { stdout } = await wirebook(['init', 'my docs'], { cwd });
  expect(stdout).toContain("npx wirebook dev 'my docs'\n");
  expect(readFileSync(join(cwd, 'my docs/.gitignore'), 'utf8')).toBe(
    '/node_modules\r\nredistribute.txt\ndist/\n',
  );
});

test('init overwrites nothing', async () => {
  const cwd = makeFolder({ 'wirebook.yaml': 'title: Mine' });
  expect(await wirebook(['init'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^wirebook.yaml:1:1: This file exists already/),
  });
  expect(readFileSync(join(cwd, 'wirebook.yaml'), 'utf8')).toBe('title: Mine');
});
