import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from './support/browser.ts';
import { buildSite, CLI, makeFolder, userEnvironment, wirebook } from './support/project.ts';
import { serveSite } from './support/servers.ts';

const API = {
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  paths: { '/a': { get: { responses: { 200: { description: 'Done' } } } } },
};
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="4"/></svg>';

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [
      join(parentPath, name).slice(folder.length),
      readFileSync(join(parentPath, name), 'base64'),
    ]),
  );
}

describe('usage', () => {
  test.each(['build', 'dev', 'mock', 'check', 'diff', 'init'])('%s has --help', async (command) => {
    expect(await wirebook([command, '--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`wirebook ${command}`),
    });
  });

  test.each([
    [['biuld'], 'There is no command "biuld". Did you mean "build"?'],
    [['build', '--outt', 'x'], 'There is no option --outt. Did you mean --out?'],
    [['build', 'a', 'b'], 'The argument "b" is one too many.'],
    [['build', '--site', 'docs'], '--site takes an address'],
    [['build', '--base', '/../x'], '--base takes a path'],
    [['dev', '--port', 'x'], '--port takes a number'],
  ])('%j is wrong', async (args, message) => {
    expect(await wirebook(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe('a project with every setting', () => {
  let project, out;
  const args = ['--site', 'https://docs.example.com'];
  const page = (path) => readFileSync(join(out, path, 'index.html'), 'utf8');

  beforeAll(async () => {
    project = makeFolder({
      'wirebook.yaml': {
        title: 'Laden',
        language: 'DE',
        logo: 'dot.svg',
        favicon: 'dot.svg',
        accent: '#0a7d5a',
        css: 'own.css',
        links: [{ label: 'Hilfe', href: '/hilfe/' }],
        translations: { 'wirebook.send': 'Senden' },
      },
      'dot.svg': DOT,
      'own.css': '.own-rule { color: red }',
      'specs/Läden 店.JSON': API,
      'public/robots.txt': 'User-agent: *',
      'content/hilfe.md':
        '# Hilfe\n\n[Weiter](<./Mehr Über.MDX#teil>) [API](/apis/) ![Punkt](./dot.svg)\n\n:::tip\nEin Tipp\n:::',
      'content/dot.svg': DOT,
      'content/404.md': '# Weg',
      'content/Mehr Über.MDX': Buffer.from(
        '\uFEFFimport { Card } from \'@astrojs/starlight/components\';\r\n\r\n# Mehr\r\n\r\n## Teil\r\n\r\n<Card title="Karte">\r\n```http run\r\nGET /a\r\n```\r\n</Card>\r\n',
        'utf16le',
      ),
    });
    out = await buildSite(project, undefined, args);
  });

  test('uses them', () => {
    const operation = page('apis/Läden-店/operations/get-a');
    for (const text of [
      'lang="de"',
      '--wb-brand:#0a7d5a',
      'href="/docs/hilfe/">Hilfe',
      'Senden',
      'Suchen',
      'src="/docs/_astro/dot.',
    ])
      expect(operation).toContain(text);
    expect(readFileSync(join(out, 'favicon.svg'), 'utf8')).toBe(DOT);
    expect(
      readdirSync(join(out, '_astro')).some((name) =>
        readFileSync(join(out, '_astro', name), 'utf8').includes('.own-rule'),
      ),
    ).toBe(true);
    expect(existsSync(join(out, 'robots.txt'))).toBe(true);
    expect(readFileSync(join(out, '404.html'), 'utf8')).toContain('<title>Weg');
  });

  test('holds only its own pages', () => {
    expect(readdirSync(join(out, 'apis')).sort()).toEqual(['Läden-店', 'index.html']);
    expect(existsSync(join(out, 'http'))).toBe(false);
  });

  test('renders Markdown and MDX, with links under the base', () => {
    for (const text of [
      `href="/docs/${encodeURI('mehr-über')}/#teil"`,
      'href="/docs/apis/"',
      'starlight-aside--tip',
    ])
      expect(page('hilfe')).toContain(text);
    expect(page('mehr-über')).toContain('data-recorded-status="200"');
    expect(page('mehr-über').match(/<h1/g)).toHaveLength(1);
  });

  test('has a sitemap, canonical links and social tags', () => {
    expect(readFileSync(join(out, 'sitemap-0.xml'), 'utf8')).toContain(
      'https://docs.example.com/docs/hilfe/',
    );
    expect(readFileSync(join(out, 'sitemap-0.xml'), 'utf8')).not.toMatch(/explorer|oauth-callback/);
    expect(page('hilfe')).toContain('<link rel="canonical" href="https://docs.example.com/docs/hilfe/"');
    expect(page('hilfe')).toContain('<meta property="og:title" content="Hilfe"');
  });

  test('builds again to the same bytes, and keeps files that others added', async () => {
    writeFileSync(join(out, 'CNAME'), 'docs.example.com');
    const before = contentsOf(out);
    const after = contentsOf(await buildSite(project, out, args));
    expect(Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name])).toEqual([]);
  });

  test.each([
    ['a broken description', { 'specs/a.yaml': 'openapi: 3.1.0\ninfo: [' }, /^specs\/a.yaml:\d+:\d+: /m],
    ['broken MDX', { 'content/a.mdx': '# A\n\ntext\n\n<Card {' }, /^content\/a.mdx:5:\d+: /m],
    ['a missing image', { 'content/a.md': '# A\n\n![x](./gone.png)' }, /^content\/a.md:3:1: .*gone.png/m],
    [
      'a logo of no size',
      { 'wirebook.yaml': 'logo: a.svg', 'a.svg': '<svg></svg>', 'specs/a.json': API },
      /^wirebook.yaml:1:7: The size of the logo/m,
    ],
    [
      'a broken style sheet',
      { 'wirebook.yaml': 'css: a.css', 'a.css': '@import "gone.css";', 'specs/a.json': API },
      /^a.css:1:9: The import "gone.css" names a file that does not exist/m,
    ],
    [
      'wrong front matter',
      { 'content/a.md': '---\ntitle: A\nbanner: 3\n---' },
      /^content\/a.md:3:\d+: .*banner/m,
    ],
  ])('%s is located, and leaves the last good site', async (_name, files, message) => {
    const before = contentsOf(out);
    const { code, stderr } = await wirebook(['build', '--out', out], { cwd: makeFolder(files) });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect(code).toBe(1);
    expect(contentsOf(out)).toEqual(before);
  });

  test('an interrupted build leaves the last good site, and no scratch files', async () => {
    const before = contentsOf(out);
    const scratch = makeFolder();
    const build = spawn(process.execPath, [CLI, 'build', makeFolder({ 'specs/a.json': API }), '--out', out], {
      env: userEnvironment({ TMPDIR: scratch }),
    });
    const staged = () => readdirSync(scratch).filter((name) => name.startsWith('wirebook-'));
    await expect.poll(staged, { interval: 10, timeout: 60_000 }).toHaveLength(1);
    build.kill('SIGINT');
    expect(await once(build, 'exit')).toEqual([130, null]);
    expect(contentsOf(out)).toEqual(before);
    expect(staged()).toEqual([]);
  });
});

test.each([
  ['notes', 'This folder holds files that Wirebook did not write'],
  ['.', 'This folder holds the project itself'],
  ['public/site', 'The site cannot be written among its own sources'],
  ['notes/todo.txt', 'This is a file, not a folder'],
])('--out %s is refused', async (out, message) => {
  const cwd = makeFolder({ 'specs/a.json': API, 'notes/todo.txt': 'Keep me' });
  expect(await wirebook(['build', '--out', out], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(cwd, 'notes/todo.txt'), 'utf8')).toBe('Keep me');
});

test('--strict fails on a warning', async () => {
  const cwd = makeFolder({ 'specs/a.json': { ...API, components: { schemas: { A: { $ref: '#/gone' } } } } });
  expect(await wirebook(['build', '--strict'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^specs\/a.json:\d+:\d+: warning: /),
  });
  expect(existsSync(join(cwd, 'dist'))).toBe(false);
});

describe('markup in every field of a description', () => {
  const X = `"'></title></script><img src=x onerror=window.hit=1><script>window.hit=1</script>[a](javascript:window.hit=1)`;
  const url = 'javascript:window.hit=1';
  const docs = { description: X, externalDocs: { url, description: X } };
  const schema = {
    ...docs,
    title: X,
    format: X,
    pattern: X,
    default: X,
    properties: {
      [X]: { enum: [X], 'x-enum-descriptions': [X] },
      b: { oneOf: [{ title: X }, { const: X }] },
    },
  };
  const content = {
    [`text/${X}`]: { schema, examples: { [X]: { summary: X, value: X }, b: { externalValue: url } } },
  };
  const operation = {
    ...docs,
    operationId: `../../../${X}`,
    summary: X.slice(0, 90),
    tags: [X],
    'x-badges': [{ name: X }],
    'x-codeSamples': [{ lang: X, label: X, source: X }],
    security: [{ [X]: [X] }],
    parameters: [
      { name: X, in: 'query', required: true, description: X, example: X, schema: { type: 'string' } },
    ],
    requestBody: { description: X, content },
    responses: {
      200: {
        description: X,
        content,
        headers: { [X]: { schema } },
        links: { [X]: { description: X, operationId: X } },
      },
      404: { $ref: `#/${X}` },
    },
  };
  const hostile = {
    openapi: '3.1.0',
    ...docs,
    info: {
      title: X,
      version: X,
      summary: X,
      description: X,
      termsOfService: url,
      contact: { name: X, url, email: X },
      license: { name: X, url },
      'x-logo': { url, altText: X },
    },
    servers: [{ url, description: X, variables: { [X]: { default: X, enum: [X] } } }],
    tags: [{ name: X, ...docs }, { name: '../../escape' }],
    paths: {
      [`/${X}`]: {
        post: { ...operation, callbacks: { [X]: { [X]: { post: { summary: X, responses: {} } } } } },
      },
    },
    webhooks: { [X]: { post: { ...operation, operationId: undefined } } },
    components: {
      schemas: { [X]: schema, '..': schema },
      securitySchemes: {
        [X]: {
          type: 'oauth2',
          description: X,
          flows: { implicit: { authorizationUrl: url, scopes: { [X]: X } } },
        },
      },
    },
  };
  let parent, site, browser;

  beforeAll(async () => {
    parent = makeFolder();
    await buildSite(join(makeFolder({ 'a.json': hostile }), 'a.json'), join(parent, 'site'));
    [site, browser] = await Promise.all([serveSite(join(parent, 'site')), launchBrowser()]);
  });

  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  test('stays text, and no name leaves its folder', async () => {
    const paths = readdirSync(join(parent, 'site/apis'), { recursive: true }).filter((name) =>
      name.endsWith('index.html'),
    );
    expect(readdirSync(parent)).toEqual(['site']);
    expect(
      paths.filter((path) => /^a\/(?:operations|webhooks|tags|schemas)\/[^/]+\/index/.test(path)),
    ).toHaveLength(6);
    const { page } = await openPage(browser);
    for (const path of paths) {
      await page.goto(`${site.url}apis/${path}`);
      if (await page.locator('button[data-send]').count()) {
        await page.selectOption('select[data-target]', 'mock');
        await page.click('button[data-send]');
        await page.locator('[data-status]').waitFor();
      }
      expect(
        await page.locator('[onerror], [href^="javascript:" i], [src^="javascript:" i]').count(),
        path,
      ).toBe(0);
      expect(await page.evaluate(() => window.hit), path).toBeUndefined();
    }
  });
});
