import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BOOKS, check } from './support/check.ts';
import { makeFolder, wirebook } from './support/project.ts';

const step = (text) =>
  `\`\`\`http run\n${text.replace(/^([A-Z]+ .*)$/m, '$1\nAuthorization: Bearer demo')}\n\`\`\`\n`;

test('a sound project passes, even when strict, and says what was checked', async () => {
  const { code, stdout } = await wirebook(['check', '--strict'], { cwd: makeFolder(BOOKS) });
  expect(stdout).toMatch(
    /Steps: 6 passed, 0 failed, 0 skipped.\nChecked 1 description and 1 page: 0 errors, 0 warnings/,
  );
  expect(code).toBe(0);
});

test('an example that breaks its schema is a warning at its line, which fails only when strict', async () => {
  const spec = BOOKS['specs/books.yaml']
    .replace('474', 'many')
    .replace('title: { type: string', '$&, examples: [7]');
  const { code, found } = await check({ 'specs/books.yaml': spec });
  expect(found).toEqual([
    'specs/books.yaml:51 warning: This example breaks its schema: pageCount must be an integer. Mend the example or the schema.',
    'specs/books.yaml:72 warning: This example breaks its schema: The value must be a string. Mend the example or the schema.',
  ]);
  expect([code, (await check({ 'specs/books.yaml': spec }, ['--strict'])).code]).toEqual([0, 1]);
});

test('broken links, anchors and images are found, and sound ones are not', async () => {
  const sound = [
    '[a](/#first-steps) [b](../index.md#first-steps) [c](#café-au-lait) [d](../../) [e](/logo.svg) ![f](./shot%201.png)',
    '[g](/apis/books/operations/add-book/#body-title) [h](/apis/books/schemas/book) [i](https://books.test/x) `[j](/code)`',
  ];
  const broken = [
    '[a](/apis/books/operations/add-bok/)',
    '[b](/#first-step)',
    '![c](gone.png)',
    '<a href="/nowhere/">d</a>',
    '[e]: ./gone.md',
    '[f](/apis/books/operations/add-book/#body-titel)',
  ];
  const { code, found } = await check({
    'content/guides/links.md': `---\ntitle: Links\n---\n## Café *au* \`lait\`\n${sound.join('\n')}\n\n${broken.join('\n\n')}\n`,
    'content/guides/shot 1.png': '',
    'public/logo.svg': '',
  });
  expect(found.map((line) => line.replace('content/guides/links.md:', ''))).toEqual([
    expect.stringMatching(/^8 error: .* Did you mean \/apis\/books\/operations\/add-book\/\?$/),
    '10 error: The page / has no anchor #first-step. Did you mean #first-steps?',
    expect.stringMatching(/^12 error: The image gone.png does not exist/),
    expect.stringMatching(/^14 error: The link \/nowhere\/ leads to no page/),
    expect.stringMatching(/^16 error: The link .\/gone.md/),
    expect.stringMatching(/^18 error: .* Did you mean #body-title\?$/),
  ]);
  expect(code).toBe(1);
});

test('links in front matter and in any attribute of HTML are followed', async () => {
  const page = `---
title: A
prev: { link: /before/ }
next: { link: /, label: Home }
banner:
  content: See <a href="/news/">the news</a>
hero:
  actions:
    - { text: Start, link: /start/ }
---
<video src="/a.svg"
  POSTER=/poster.png></video>

<img srcset="/a.svg, /large.png 2x" data-src="/lazy.png"> <form action="/search"></form>`;
  const { found } = await check({ 'content/a.md': page, 'public/a.svg': '' });
  expect(found.map((line) => line.replace(/^content\/a.md:(\d+) error: The link (\S+) .*/, '$1 $2'))).toEqual(
    ['3 /before/', '6 /news/', '9 /start/', '12 /poster.png', '14 /large.png'],
  );
});

test('a header link that leads nowhere is advice, as it may lead to the rest of the host', async () => {
  const cwd = makeFolder({ ...BOOKS, 'wirebook.yaml': 'links:\n  - { label: A, href: /apis/boks/ }' });
  const { code, stdout, stderr } = await wirebook(['check', '--strict'], { cwd });
  expect(stdout + stderr).toMatch(/^wirebook.yaml:2:23: advice: .* Did you mean \/apis\/books\/\?$/m);
  expect(code).toBe(0);
});

test('MDX, a diagram or an image that would stop the build fails the check, in the same words', async () => {
  const page =
    '# A\n\n![a](../../out.svg) ![b][out] ![c][gone]\n\n[out]: ../../out.svg\n[gone]: gone.svg\n\n```diagram pie\n```\n';
  const cwd = join(
    makeFolder({
      'out.svg': '<svg/>',
      'docs/content/a.md': page,
      'docs/content/b.mdx': '# B\n\nGET /b/{id}',
    }),
    'docs',
  );
  const errors = async (command) => {
    const { code, stdout, stderr } = await wirebook([command], { cwd });
    expect(code).toBe(1);
    return `${stdout}${stderr}`.match(/^content.*/gm).sort();
  };
  const checked = await errors('check');
  expect(checked).toEqual([
    expect.stringMatching(/^content\/a.md:3:1: The image ..\/..\/out.svg lies outside the project/),
    expect.stringMatching(/^content\/a.md:5:1: .* lies outside the project/),
    expect.stringMatching(/^content\/a.md:6:1: The image gone.svg does not exist/),
    expect.stringMatching(/^content\/a.md:8:1: .*diagram/),
    expect.stringMatching(/^content\/b.mdx:3:8: In MDX, {id} is code/),
  ]);
  expect(await errors('build')).toEqual(checked);
});

test('steps are held against what the description has and deprecates', async () => {
  const post =
    'POST /books\nContent-Type: application/json\n\n{\n  "title": "Emma",\n  "pagecount": 1,\n  "isbn10": "1"\n}';
  const steps = [
    'GET /boks',
    'GET /books?autor=x&writer=y',
    'GET /shelves',
    post,
    '# @expect 204\nGET /books',
  ];
  const { found } = await check({ 'content/index.md': steps.map(step).join('') });
  expect(found.map((line) => line.replace('content/index.md:', ''))).toEqual([
    '2 error: This step uses GET /boks, which the description does not have. Did you mean GET /books?',
    '6 error: This step uses the query parameter autor, which the description does not have. Did you mean author?',
    expect.stringMatching(
      /^6 warning: This step uses the parameter writer, which the description marks as deprecated/,
    ),
    expect.stringMatching(/^10 warning: This step uses GET \/shelves, .* "# @allow deprecated"/),
    '20 error: This step uses the field pagecount, which the description does not have. Did you mean pageCount?',
    expect.stringMatching(/^21 warning: This step uses the field isbn10/),
    expect.stringMatching(/^25 error: Expected status 204, but got 200/),
  ]);
});

test('a step may expect the failure, or say that the use is meant', async () => {
  const steps = [
    '# @expect 404\nGET /boks',
    '# @allow deprecated\nGET /shelves',
    '# @allow undocumented\nGET /books?debug=1',
  ];
  expect(await check({ 'content/index.md': steps.map(step).join('') }, ['--strict'])).toMatchObject({
    code: 0,
    found: [],
  });
});

test('a description that cannot be read is reported in JSON too', async () => {
  const { code, report } = await check({ 'specs/books.yaml': 'openapi: [' });
  expect([code, report.ok, report.problems[0].file]).toEqual([1, false, 'specs/books.yaml']);
});

test.each([
  [['--allow-writes'], '--allow-writes needs --server.'],
  [['--server', 'localhost:3000'], '--server takes a URL that starts with http:// or https://.'],
  [['--server', 'http://ada:hunter2@127.0.0.1'], '--server takes a URL without a user name or a query.'],
])('%j is wrong usage', async (args, message) => {
  const { code, stderr } = await wirebook(['check', ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('hunter2');
});
