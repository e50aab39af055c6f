import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, launchBrowser, openPage, scrollsSideways } from './support/browser.ts';
import { handbookSite } from './support/project.ts';
import { serveSite } from './support/servers.ts';

const OPERATION = 'apis/helpdesk/operations/create-ticket/';

let folder, site, browser;

beforeAll(async () => {
  folder = await handbookSite();
  [site, browser] = await Promise.all([serveSite(folder), launchBrowser()]);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

async function visit(path, options) {
  const opened = await openPage(browser, options);
  await opened.page.goto(site.url + path);
  return opened;
}

test('every internal link and anchor leads somewhere', () => {
  const files = new Set(readdirSync(folder, { recursive: true }).map((name) => `/docs/${name}`));
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, readFileSync(join(folder, file.slice(6)), 'utf8')]),
  );
  const broken = new Set();
  for (const [file, markup] of pages) {
    for (const [, href] of markup.matchAll(
      /<(?:a|link|img|script) (?:[^<>]* )?(?:href|src)="(?![a-z]+:)([^"]+)"/g,
    )) {
      const { pathname, hash } = new URL(href, `http://site${file}`);
      const target = decodeURI(pathname).replace(/\/$/, '/index.html');
      const hasAnchor =
        hash === '' || pages.get(target)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`);
      if (!files.has(target) || !hasAnchor) broken.add(`${file}: ${href}`);
    }
  }
  expect(pages.size).toBeGreaterThan(200);
  expect([...broken]).toEqual([]);
});

test.each([1440, 390])(
  'the home page has a request to run on its first screen, %i px wide',
  async (width) => {
    const { page, faults } = await visit('', { viewport: { width, height: 800 } });
    const send = page.locator('button[data-send]');
    expect((await send.boundingBox()).y).toBeLessThan(700);
    await send.click();
    await page.locator('[data-status="201"]').waitFor();
    expect(faults).toEqual([]);
  },
);

test('the fonts that are opened early are those that the page uses', async () => {
  const { page } = await visit(OPERATION);
  await page.addInitScript(() => {
    window.opened = new Set();
    CanvasRenderingContext2D.prototype.measureText = function () {
      window.opened.add(this.font.replace(/.*px /, ''));
    };
  });
  await page.reload();
  const used = await page.evaluate(() =>
    ['h1', '[data-sample="curl"]'].map((part) => getComputedStyle(document.querySelector(part)).fontFamily),
  );
  await expect.poll(() => page.evaluate(() => [...window.opened])).toHaveLength(2);
  const opened = await page.evaluate(() => [...window.opened]);
  expect(used.map((family, index) => family.slice(0, opened[index].length))).toEqual(opened);
});

test('the home page has a menu on a phone, and no sidebar on a wide screen', async () => {
  const { page } = await visit('', { viewport: { width: 390, height: 800 } });
  const link = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Caching' });
  await page.getByRole('button', { name: 'Menu' }).click();
  expect(await link.isVisible()).toBe(true);
  await page.setViewportSize({ width: 1440, height: 900 });
  expect(await link.isVisible()).toBe(false);
  expect((await page.locator('main').boundingBox()).x).toBe(0);
});

test.each([OPERATION, 'guides/caching/'])('code on /%s reads left to right on any page', async (path) => {
  const { page } = await visit(path);
  const directions = await page
    .locator('pre, .wb-request-line, .wb-header-line, .wb-payload, p > code')
    .evaluateAll((all) => {
      document.dir = 'rtl';
      return all.map((element) => getComputedStyle(element).direction);
    });
  expect(new Set(directions)).toEqual(new Set(['ltr']));
});

test('the caching guide runs to a live 304', async () => {
  const { page, faults } = await visit('guides/caching/');
  const step = page.locator('[data-recorded-status="304"]').first();
  expect(await page.locator('[data-status]').count()).toBe(0);
  await step.locator('button[data-send]').click();
  await page.locator('[data-status="304"]').waitFor();
  expect(faults).toEqual([]);
});

test('an operation, its curl and recorded responses can be read without JavaScript', async () => {
  const { page } = await visit(OPERATION, { javaScriptEnabled: false });
  expect(await page.locator('[data-operation="POST /tickets"]').isVisible()).toBe(true);
  expect(await page.locator('#body-summary').innerText()).toContain('required');
  expect(await page.locator('[data-sample="curl"]').innerText()).toContain(
    'http://localhost:4010/v2/tickets',
  );
  await page.goto(`${site.url}guides/caching/`);
  expect(await page.locator('[data-recorded-status="304"]').first().innerText()).toContain('Not Modified');
});

describe('search', () => {
  test.each([
    ['etag', 'http/headers/etag/'],
    ['429', 'http/status/429/'],
    ['404', 'http/status/404/'],
    ['put vs patch', 'guides/methods/'],
    ['idempotency key', 'guides/idempotency/'],
    ['duplicateId', 'apis/helpdesk/operations/merge-ticket/#body-duplicateId'],
    ['/tickets/{id}/comments', 'apis/helpdesk/operations/list-comments/'],
    ['nextAttemptAt', 'apis/helpdesk/operations/list-deliveries/#response-200-body-items-nextAttemptAt'],
    ['/ticket-batches', 'apis/helpdesk/operations/create-ticket-batch/'],
  ])('%j finds %s among its first three', async (query, path) => {
    const { page, faults, context } = await visit('');
    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill(query);
    const links = page.locator('dialog a');
    await links.first().waitFor();
    const first = await links.evaluateAll((all) => all.slice(0, 3).map((link) => link.href));
    expect(first).toContainEqual(expect.stringContaining(site.url + path));
    expect(faults).toEqual([]);
    await context.close();
  });

  test('works by keyboard, with no axe violation', async () => {
    const { page } = await visit('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('etag');
    await page.locator('dialog a').first().waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(/\/http\/headers\/etag\/$/);
  });
});

describe.each([
  ['light', 1440],
  ['dark', 390],
])('in the %s theme, %i px wide', (colorScheme, width) => {
  const others = [
    '',
    '404.html',
    'apis/',
    'apis/helpdesk/',
    OPERATION,
    'apis/helpdesk/v1/',
    'apis/helpdesk/changelog/',
    'apis/helpdesk/schemas/ticket/',
    'apis/helpdesk/tags/tickets/',
    'http/status/',
    'http/status/404/',
    'http/methods/',
  ];
  const guides = readdirSync(new URL('../content/guides', import.meta.url)).map(
    (name) => `guides/${name.replace('.md', '')}/`,
  );

  test.each([...others, ...guides])('/%s has no axe violation, error or sideways scroll', async (path) => {
    const { page, faults, context } = await visit(path, { colorScheme, viewport: { width, height: 900 } });
    expect(await axeViolations(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    expect(faults).toEqual([]);
    await context.close();
  });
});

test('the version switcher stays on the same operation', async () => {
  const { page } = await visit('apis/helpdesk/operations/get-ticket/');
  await page.locator('[data-versions] summary').click();
  await page.locator('[data-versions]').getByRole('link', { name: 'v1' }).click();
  await page.waitForURL(/\/apis\/helpdesk\/v1\/operations\//);
  expect(await page.locator('[data-operation]').getAttribute('data-operation')).toMatch(
    /^GET \/tickets\/\{\w+\}$/,
  );
});

test.each([
  ['guides/caching/', 'HTTP/1.1 304 Not Modified'],
  [OPERATION, '- `summary` (string, required)'],
])('/%s can be copied as Markdown, and llms.txt lists that copy', async (path, text) => {
  const { page } = await visit(path, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Copy as Markdown' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(text);
  expect(readFileSync(join(folder, 'llms.txt'), 'utf8')).toContain(`(/docs/${path.slice(0, -1)}.md)`);
});

test.each([
  ['guides/versioning/', 55_000],
  [OPERATION, 40_000],
])('/%s loads at most %i bytes, gzipped', async (path, budget) => {
  const { page } = await openPage(browser);
  const bodies = [];
  page.on('response', (response) => bodies.push(response.body()));
  await page.goto(site.url + path, { waitUntil: 'networkidle' });
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(budget);
});

test('an operation’s page names one script file, so that few requests compete with its style sheet', () => {
  const markup = readFileSync(join(folder, OPERATION, 'index.html'), 'utf8');
  expect(markup.match(/<script[^>]* src=/g)).toHaveLength(1);
});
