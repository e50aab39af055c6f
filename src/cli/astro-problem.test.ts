import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { folderWith } from '../project/testing/folder.ts';
import { astroProblem } from './astro-problem.ts';

const FILES = {
  'wirebook.yaml': 'css: own.css',
  'own.css': '@import url(styles/a.css);\n@import "./b.css";',
  'b.css': '',
  'styles/a.css': "@import '../own.css';\n\n@import './b.css';",
  'content/a.mdx': "---\ntitle: A\n---\nimport B from '../parts/B.astro';\nimport c from 'charts';",
  'content/b.MDX': '# B',
  'parts/Card.astro': '---\nimport x from "./x";\n---',
};

// The errors are as Astro passes them on. `~` is the project folder.
test.each([
  [
    { id: '~/own.css?inline', message: "[postcss] ENOENT: no such file or directory, open './b.css'" },
    'styles/a.css:3:9 The import "./b.css" names a file that does not exist. [styles/b.css]',
  ],
  [
    {
      errors: [
        { id: '~/content/a.mdx', message: "Could not resolve '../parts/B.astro' in a.mdx\n ╭─[ a.mdx ]" },
      ],
    },
    'content/a.mdx:4:15 The import "../parts/B.astro" names a file that does not exist. [parts/B.astro]',
  ],
  [
    { message: 'Failed to load url ./x (resolved id: ./x) in ~/parts/Card.astro. Does the file exist?' },
    'parts/Card.astro:2:15 The import "./x" names a file that does not exist. [parts/x]',
  ],
  [
    { message: '[vite]: Rolldown failed to resolve import "charts" from "~/content/a.mdx".' },
    'content/a.mdx:5:15 The package "charts" cannot be found.',
  ],
  [
    { id: '~/own.css', loc: { file: '~/styles/a.css', line: 3, column: 4 }, message: 'Unclosed string' },
    'styles/a.css:3:4 Unclosed string.',
  ],
  [
    { loc: { file: '~/content/a.mdx', line: 8, column: Number.NaN }, message: 'Is it closed?' },
    'content/a.mdx:5:1 Is it closed?',
  ],
  [{ loc: { file: '~/content/b.mdx', line: 5, column: 2 }, message: 'Broken' }, 'content/b.MDX:2:2 Broken.'],
  [{ id: '~/node_modules/a/index.js', message: 'Broken' }, ':1:1 Broken.'],
])('%j', async (error, expected) => {
  const root = folderWith(FILES);
  const { project } = await loadProject(root);
  const thrown = JSON.parse(JSON.stringify(error).replaceAll('~/', join(root, '/')));
  const { location, message, missingFile } = astroProblem(thrown, project);
  const missing = missingFile ? ` [${relative(root, missingFile)}]` : '';
  expect(`${relative(root, location.file)}:${location.line}:${location.column} ${message}${missing}`).toBe(
    expected,
  );
});
