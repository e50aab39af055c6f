import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchBrowser, openPage } from './support/browser.ts';
import { handbookSite, makeFolder, ROOT } from './support/project.ts';
import { listen } from './support/servers.ts';

const nginx = ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0);

let folder, policy;

beforeAll(async () => {
  folder = await handbookSite();
  [, policy] = /Content-Security-Policy: (.*)/.exec(readFileSync(join(folder, '_headers'), 'utf8'));
});

test('the policy allows no inline script or eval, and fits a host’s limit on a line', () => {
  const sources = /script-src ([^;]*)/.exec(policy)[1].split(' ');
  expect(sources.filter((source) => !source.startsWith("'sha256-"))).toEqual([
    "'self'",
    "'wasm-unsafe-eval'",
  ]);
  expect(policy.length).toBeLessThan(1900);
});

describe.skipIf(!nginx)('behind nginx, set up as the manual says', () => {
  let server, url, browser;

  beforeAll(async () => {
    const free = await listen(() => {});
    free.close();
    url = `${free.url}/docs/`;
    const [, recipe] = /```nginx\n([\s\S]*?)```/.exec(readFileSync(join(ROOT, 'docs/hosting.md'), 'utf8'));
    const prefix = makeFolder({
      'types.conf':
        'types { text/html html; text/css css; text/javascript js; application/json json; image/svg+xml svg; }',
    });
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (name) => `${name}_temp_path ${prefix};`,
    );
    writeFileSync(
      join(prefix, 'nginx.conf'),
      `daemon off; user ${userInfo().username}; pid nginx.pid; events {}
      http { include types.conf; access_log off; ${temporary.join(' ')}
        server { listen ${new URL(url).host}; ${recipe.replaceAll('/srv/docs', folder).replace('POLICY', policy)} } }`,
    );
    server = spawn(nginx, ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
    await vi.waitFor(() => fetch(url), { timeout: 15_000 });
    browser = await launchBrowser();
  });

  afterAll(async () => {
    await browser?.close();
    server?.kill();
  });

  test('a Markdown copy is served as UTF-8 text', async () => {
    const response = await fetch(`${url}guides/caching.md`);
    expect(response.headers.get('content-type')).toBe('text/markdown; charset=utf-8');
    expect(await response.text()).toMatch(/^# Caching/);
  });

  async function underPolicy(path, use) {
    const { page, faults, context } = await openPage(browser);
    await page.addInitScript(() =>
      document.addEventListener('securitypolicyviolation', (event) =>
        console.error(`Violation: ${event.violatedDirective} ${event.sourceFile}`),
      ),
    );
    const response = await page.goto(url + path);
    expect(response.headers()['content-security-policy']).toBe(policy);
    await use(page);
    await context.close();
    expect(faults).toEqual([]);
  }

  test('search works', () =>
    underPolicy('', async (page) => {
      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('searchbox').fill('etag');
      await page.locator('dialog a').first().waitFor();
    }));

  test.each(['guides/caching/', 'apis/helpdesk/operations/create-ticket/'])('/%s sends', (path) =>
    underPolicy(path, async (page) => {
      await page.locator('button[data-send]').first().click();
      await page.locator('[data-status^="2"]').waitFor();
    }),
  );

  test('the explorer sends', () =>
    underPolicy('apis/helpdesk/explorer/#tag/tickets/GET/tickets', async (page) => {
      await page.getByRole('button', { name: /Test Request.*\(get \/tickets\)/i }).click();
      await page.getByRole('button', { name: /^Send/ }).first().click();
      await page.getByText('nextCursor').last().waitFor();
      await page.getByText('200 OK').first().waitFor();
    }));

  test('assets are cached for long, and a missing page is the site’s own 404', async () => {
    const [asset] = /_astro\/[^"]+/.exec(await (await fetch(url)).text());
    expect((await fetch(url + asset)).headers.get('cache-control')).toContain('immutable');
    const missing = await fetch(`${url}nowhere/`);
    expect([missing.status, await missing.text()]).toEqual([404, expect.stringContaining('Page not found')]);
  });
});
