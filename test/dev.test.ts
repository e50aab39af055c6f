import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from './support/browser.ts';
import { CLI, makeFolder, userEnvironment, wirebook } from './support/project.ts';
import { startServing } from './support/servers.ts';

const SLOW = { timeout: 60_000 };
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

const description = (text, schema = '{ type: string }') => `
openapi: 3.1.0
info: { title: Things, version: '1', description: ${text} }
paths: { /things: { get: { responses: { '200': { description: OK } } } } }
components: { schemas: { Thing: ${schema} } }`;

let project, server;

/** The settings are checked against all that Starlight is known to refuse, so this makes its setup throw. */
const FAULT = `
let site;
Object.defineProperty(globalThis, Symbol.for('wirebook.site'), {
  get: () => site,
  set(next) {
    if (next.project.title === 'Refused') throw new Error('Starlight refuses this');
    site = next;
  },
});`;

function startDev(cwd, ...args) {
  const preload = `--import=data:text/javascript,${encodeURIComponent(FAULT)}`;
  const command = [preload, CLI, 'dev', ...args, '--port', '0', '--mock-port', '0'];
  return startServing(process.execPath, command, { cwd, env: userEnvironment() });
}

beforeAll(async () => {
  project = makeFolder();
  await wirebook(['init', project]);
  server = await startDev(project);
});

afterAll(() => server?.close());

const page = (path) => () => fetch(server.url + path).then((response) => response.text(), String);

const status = (path) => () => fetch(server.url + path).then((response) => response.status, String);
const remove = (file, folder = project) => rmSync(join(folder, file), { recursive: true });

function write(file, text, folder = project) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text);
}

/** Gives a function for what the server has printed since now. */
function printed(source = server) {
  const { length } = source.output();
  return () => source.output().slice(length);
}

function edit(file, from, to) {
  writeFileSync(join(project, file), readFileSync(join(project, file), 'utf8').replace(from, to));
}

test('it serves the site and, beside it, the mock', async () => {
  expect(await page('/apis/notes/operations/get-note/')()).toContain('data-operation="GET /notes/{id}"');
  expect(await page('/apis/notes/openapi.json')()).toContain('"openapi"');
  const [mock] = /http:\/\/127\.0\.0\.1:\d+\/v1/.exec(server.output());
  expect((await fetch(`${mock}/notes/1`, { headers: { Authorization: 'Bearer x' } })).status).toBe(200);
});

test('a step sends, and an edited guide reloads in the browser', async () => {
  const browser = await launchBrowser();
  const { page: tab, faults } = await openPage(browser);
  await tab.goto(server.url);
  await tab.locator('button[data-send]').first().click();
  await tab.locator('[data-status="201"]').waitFor();
  edit('content/index.md', 'Read it back', 'Fetch it again');
  await tab.getByRole('heading', { name: 'Fetch it again' }).waitFor();
  await browser.close();
  expect(faults).toEqual([]);
});

test('guides come and go', async () => {
  writeFileSync(join(project, 'content/more.md'), '# Brand new');
  await expect.poll(page('/more/'), SLOW).toContain('Brand new');
  rmSync(join(project, 'content/more.md'));
  await expect.poll(async () => (await fetch(`${server.url}/more/`)).status, SLOW).toBe(404);
});

test('a broken description is reported, and its repair is picked up', async () => {
  edit('specs/notes.yaml', 'summary: Read a note', 'summary: [Read');
  await expect.poll(server.output, SLOW).toMatch(/specs\/notes.yaml:\d+:\d+: /);
  expect(await page('/apis/notes/operations/get-note/')()).toContain('Read a note');
  edit('specs/notes.yaml', 'summary: [Read', 'summary: Look at a note');
  await expect.poll(page('/apis/notes/operations/get-note/'), SLOW).toContain('Look at a note');
  await expect.poll(page('/'), SLOW).toContain('Look at a note');
});

test('a failing step is reported, in the terminal and on its page', async () => {
  edit('content/index.md', '@expect 201', '@expect 418');
  await expect
    .poll(server.output, SLOW)
    .toMatch(/content\/index.md:13:\d+: Expected status 418, but got 201/);
  await expect.poll(page('/'), SLOW).toContain('This page cannot be built');
  edit('content/index.md', '@expect 418', '@expect 201');
  await expect.poll(page('/'), SLOW).toContain('data-recorded-status="201"');
});

test('an MDX page can be added', async () => {
  write('content/sum.mdx', '# Sum\n\nIt is {1 + 1}.');
  await expect.poll(page('/sum/'), SLOW).toContain('It is 2.');
});

test('a first public/ is served', async () => {
  write('public/files/a.txt', 'Static');
  await expect.poll(page('/files/a.txt'), SLOW).toBe('Static');
});

test('content/ is still watched after it is made again', async () => {
  remove('content');
  write('content/index.md', '# Again');
  await expect.poll(page('/'), SLOW).toContain('Again');
  write('content/image.svg', SVG);
  write('content/index.md', '# Anew\n\n![Dot](image.svg)');
  await expect.poll(page('/'), SLOW).toContain('alt="Dot"');
});

test('a deleted image fails only the guide that shows it', async () => {
  remove('content/image.svg');
  await expect.poll(page('/'), SLOW).toContain('This page cannot be built');
  write('content/image.svg', SVG);
  await expect.poll(page('/'), SLOW).toContain('alt="Dot"');
});

test('settings that Starlight refuses leave the last good pages up', async () => {
  const output = printed();
  write('wirebook.yaml', 'title: Refused');
  await expect.poll(output, SLOW).toContain('Still serving the last good version.');
  expect(output()).toContain('Starlight refuses this');
  expect(await page('/apis/notes/openapi.json')()).toContain('Look at a note');
});

test('a save during a restart is kept, and a missing style sheet is awaited', async () => {
  const output = printed();
  write('icon.svg', SVG);
  write('wirebook.yaml', 'title: Draft docs');
  await sleep(400);
  write('wirebook.yaml', 'title: Jotter docs\ncss: own.css\nfavicon: icon.svg');
  await expect.poll(output, SLOW).toContain('There is no file "own.css"');
  write('own.css', 'a { --own: first }');
  await expect.poll(page('/'), SLOW).toContain('--own: first');
  expect(await page('/')()).toContain('Jotter docs');
  expect(output()).not.toContain('Error');
});

test('a page that answers 500 says why, and is mended by the file that it lacks', async () => {
  const output = printed();
  write('styles/all.css', '\n@import "./parts/one";');
  write('own.css', '@import "./styles/all.css";');
  await expect.poll(status('/'), SLOW).toBe(500);
  await expect.poll(output, SLOW).toContain('styles/all.css:2:9: The import "./parts/one" names a file that');
  write('styles/parts/one.css', 'a { --own: second }');
  await expect.poll(page('/'), SLOW).toContain('--own: second');
});

test('a repair is seen although it is made before the failure is told', async () => {
  write('content/card.mdx', "import Card from '../parts/Card.astro';\n\n# Cards\n\n<Card />");
  await expect.poll(status('/card/'), { ...SLOW, interval: 10 }).toBe(500);
  write('parts/Card.astro', 'Dealt');
  await expect.poll(page('/card/'), SLOW).toContain('Dealt');
});

test('a deleted favicon is reported, and is not found', async () => {
  remove('icon.svg');
  await expect.poll(status('/favicon.svg'), SLOW).toBe(404);
  await expect.poll(server.output, SLOW).toContain('There is no file "icon.svg"');
});

test('a first wirebook.yaml is read, and a first API opens the port of the mock', async () => {
  const folder = makeFolder({ 'content/index.md': '# Home' });
  const bare = await startDev(folder);
  onTestFinished(bare.close);
  write('things.yaml', description('First'), folder);
  // With two APIs the site keeps its default title, which spares a restart.
  write('wirebook.yaml', 'apis: [{ name: a, spec: things.yaml }, { name: b, spec: things.yaml }]', folder);
  await expect.poll(bare.output, SLOW).toContain('a (mock)');
  const [mock] = /http:\/\/127\.0\.0\.1:\S+/.exec(bare.output());
  expect((await fetch(`${mock}/things`)).status).toBe(200);
});

test('a lone description and its parts may be deleted and written again', async () => {
  const folder = makeFolder({ 'things.yaml': description('First') });
  const lone = await startDev(folder, 'things.yaml');
  onTestFinished(lone.close);
  const bundle = () => fetch(`${lone.url}/apis/things/openapi.json`).then((response) => response.text());
  remove('things.yaml', folder);
  await expect.poll(lone.output, SLOW).toContain('There is no such file');
  write('things.yaml', description('Second', '{ $ref: parts/thing.yaml }'), folder);
  await expect.poll(lone.output, SLOW).toContain('names a file that does not exist');
  for (const title of ['Made', 'Remade', 'Made once more']) {
    rmSync(join(folder, 'parts'), { recursive: true, force: true });
    write('parts/thing.yaml', `title: ${title}`, folder);
    await expect.poll(bundle, SLOW).toContain(title);
  }
});
