import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, extname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from './support/browser.ts';
import { makeFolder, ROOT, userEnvironment } from './support/project.ts';
import { serveSite, startServing } from './support/servers.ts';

// The machine's own Node, and not the one that this project brings for its scripts.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const env = userEnvironment({ PATH, ASTRO_TELEMETRY_DISABLED: '1' });
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
const installed = (cwd) => join(cwd, 'node_modules/.bin/wirebook');

function stateOf(folder) {
  return readdirSync(folder, { recursive: true }).map(
    (name) => `${name} ${statSync(join(folder, name)).mtimeMs}`,
  );
}

let browser;

beforeAll(async () => {
  browser = await launchBrowser();
});

afterAll(() => browser?.close());

async function expectToSend(url, status) {
  const { page, faults, context } = await openPage(browser);
  await page.goto(url);
  if (await page.locator('select[data-target]').count())
    await page.selectOption('select[data-target]', 'mock');
  await page.locator('button[data-send]').first().click();
  await page.locator(`[data-status="${status}"]`).waitFor();
  await context.close();
  expect(faults).toEqual([]);
}

describe('from a tarball', () => {
  let project, files, packageState;

  beforeAll(async () => {
    const scratch = makeFolder();
    const [pack] = JSON.parse(
      (await run(ROOT, 'npm', 'pack', '--json', '--silent', '--pack-destination', scratch)).stdout,
    );
    files = pack.files.map(({ path }) => path);
    project = makeFolder({ 'package.json': { private: true, type: 'module' } });
    await run(project, 'npm', ...INSTALL, join(scratch, pack.filename));
    packageState = stateOf(join(project, 'node_modules/wirebook'));
    await run(project, installed(project), 'init');
  });

  test('it holds no test, benchmark or picture', () => {
    expect(files).toContain('lib/starlight.d.ts');
    expect(
      files.filter((path) => /\.test\.|testing\/|^(?:test|bench|docs|scripts)\/|\.png$/.test(path)),
    ).toEqual([]);
  });

  test('check passes, and says so if it needs a newer Node', async () => {
    const { stdout, stderr } = await run(project, installed(project), 'check', '--strict');
    const major = Number((await run(project, 'node', '-p', 'parseInt(process.versions.node)')).stdout);
    expect(stdout).toContain('0 errors');
    if (major !== 22) expect(stderr.includes('Running it under Node 24')).toBe(major < 22);
  });

  test('build gives a site whose steps send', async () => {
    await run(project, installed(project), 'build', '--base', '/docs/');
    const site = await serveSite(join(project, 'dist'));
    await expectToSend(site.url, 201).finally(site.close);
  });

  test('mock answers', async () => {
    const server = await startServing(installed(project), ['mock', '--port', '0'], { cwd: project, env });
    const response = await fetch(`${server.url}/v1/notes/1`).finally(server.close);
    expect(response.status).toBe(401);
  });

  test('dev serves a panel that sends, and the handbook', async () => {
    writeFileSync(join(project, 'wirebook.yaml'), 'handbook: true');
    const server = await startServing(installed(project), ['dev', '--port', '0', '--mock-port', '0'], {
      cwd: project,
      env,
    });
    try {
      await expectToSend(`${server.url}/apis/notes/operations/create-note/`, 201);
      await expectToSend(`${server.url}/guides/caching/`, 200);
    } finally {
      server.close();
    }
  });

  describe('as a plugin of a Starlight site', () => {
    const astro = (cwd, ...args) =>
      promisify(execFile)(
        process.execPath,
        [join(project, 'node_modules/astro/bin/astro.mjs'), 'build', ...args],
        {
          cwd,
          env,
        },
      );
    let starlight, site;

    beforeAll(async () => {
      starlight = join(project, 'starlight');
      cpSync(join(ROOT, 'test/fixtures/starlight-site'), starlight, { recursive: true });
      cpSync(join(project, 'specs/notes.yaml'), join(starlight, 'openapi.yaml'));
      await astro(starlight);
      site = await serveSite(join(starlight, 'dist'));
    });

    afterAll(() => site?.close());

    test.each([
      ['apis/notes/operations/create-note/', 201],
      ['', 200],
      ['components/', 200],
    ])('/%s sends', (path, status) => expectToSend(site.url + path, status));

    test('the site keeps its own sidebar, with the API added', () => {
      const page = readFileSync(join(starlight, 'dist/index.html'), 'utf8');
      expect(page).toContain('href="/docs/components/"');
      expect(page).toContain('href="/docs/apis/notes/"');
      expect(page).toContain('One round trip.</figcaption>');
    });

    test('a changed description is recorded anew, although Astro caches the page', async () => {
      const description = join(starlight, 'openapi.yaml');
      writeFileSync(
        description,
        readFileSync(description, 'utf8').replace('Water the plants', 'Feed the cat'),
      );
      await astro(starlight);
      expect(readFileSync(join(starlight, 'dist/index.html'), 'utf8')).toContain('Feed the cat');
    });

    test('with two languages and pages as files, no link is dead', async () => {
      await astro(starlight, '--config', 'languages.config.mjs');
      const folder = join(starlight, 'dist-languages');
      const read = (name) => readFileSync(join(folder, name), 'utf8');
      const files = readdirSync(folder, { recursive: true }).filter((name) => extname(name));
      // Starlight's own error page links to translations of itself that it does not build.
      const pages = files.filter((name) => name.endsWith('.html') && name !== '404.html');
      const dead = pages.flatMap((name) =>
        [
          ...read(name).matchAll(
            / (?:href|src|value|data-copy)="(?:https:\/\/docs\.example\.com)?(\/[^"#?]*)/g,
          ),
        ]
          .filter(([, path]) => !files.includes(path.replace(/^\/docs\//, '')))
          .map(([, path]) => `${name}: ${path}`),
      );
      expect(dead).toEqual([]);
      expect(read('de/components.html')).toContain('<starlight-lang-select');
      expect(read('apis/notes/operations/create-note.html')).toContain(
        'create-note.html" aria-current="page"',
      );
    });
  });

  test('nothing was written into the package', () => {
    expect(stateOf(join(project, 'node_modules/wirebook'))).toEqual(packageState);
  });
});

test('from a git URL, it builds a site', async () => {
  const repository = makeFolder();
  const { stdout } = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const name of stdout.split('\0').filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, name), join(repository, name));
  }
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );

  const project = makeFolder({ 'package.json': { private: true } });
  await run(project, 'npm', ...INSTALL, `git+file://${repository}`);
  await run(project, installed(project), 'init', 'docs');
  await run(project, installed(project), 'build', 'docs');
  expect(readFileSync(join(project, 'dist/index.html'), 'utf8')).toContain('data-recorded-status="201"');
}, 600_000);
