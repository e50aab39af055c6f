import { expect, test } from 'vitest';
import { mdxProblems } from './mdx-problems.ts';

const problemsOf = (markdown, { file = 'a.MDX', ...frontMatter } = {}) =>
  mdxProblems({ file, markdown, frontMatter }).map(
    ({ location, message }) => `${location.line}:${location.column} ${message}`,
  );

test.each([
  ['\nGET /items/{id}', '2:12 In MDX, {id} is code, and "id" is not defined.'],
  ['> - { user-id }', '1:5 In MDX, {user-id} is code, and "user" is not defined.'],
  [':::tip\n{größe.cm}\n:::', '2:1 In MDX, {größe.cm} is code, and "größe" is not defined.'],
  ["import { Tabs } from 'a';\n\n<Tabs>\n  <Tab />\n</Tabs>", '4:3 The component <Tab> is not imported.'],
  ['\n\n<Card {', '3:8 Unexpected end of file in expression'],
  ['\n\n<div>\n\ntext', '3:1 Expected a closing tag for `<div>`'],
  ['Send {"a": 1}', '1:10 Could not parse expression'],
])('%j is a fault', (markdown, expected) => {
  expect(problemsOf(markdown)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  'GET `/items/{id}` or /items/\\{id}\n\n```http\nGET /{{a.b}}\n```',
  '{1 + 1} {true} {null} {Math.PI} {frontmatter.title} {/* note */} {[1].map((n) => n)} {typeof id}',
  "{id} <Card />\n\nexport const id = 1;\nimport Card from './Card.astro';",
  "export { components } from './a.js';\n\n<Anything />",
  ':::note{icon="rocket" .wide}\n<Fragment><my-element /></Fragment>\n:::',
])('%j is sound', (markdown) => {
  expect(problemsOf(markdown)).toEqual([]);
});

test('Markdown has no code, and a draft is not rendered', () => {
  expect(problemsOf('{id} <Card {', { file: 'a.md' })).toEqual([]);
  expect(problemsOf('{id}', { draft: true })).toEqual([]);
});
