import { setTimeout as pause } from 'node:timers/promises';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findBrowser } from '../scripts/find-browser.mjs';
import { type Cdn, serveGzipped } from './cdn.ts';

export interface Destination {
  folder: string;
  path: string;
}

export interface VisitCost {
  laidOutMs: number;
  paintedMs: number;
  kilobytes: number;
  elements: number;
}

const NETWORK = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const TIMEOUT_MS = 120_000;
/** Lets the last page's process end and the new one's start, which would take a core from the visit. */
const SETTLE_MS = 200;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function launch(): Promise<Browser> {
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu'];
  return chromium.launch({ executablePath: findBrowser(), args });
}

async function coldPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(TIMEOUT_MS);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await pause(SETTLE_MS);
  return page;
}

/** Runs in the page: marks when a paragraph with this text has been laid out, and when it reaches the screen. */
function watchForText(text: string): void {
  const paragraphs = (): Element[] =>
    [...document.querySelectorAll('p')].filter((p) => p.textContent.includes(text));
  const look = (): void => {
    if (paragraphs().some((p) => p.checkVisibility())) setTimeout(() => performance.mark('laid-out'));
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);

  const additions = new MutationObserver(() => {
    const [found] = paragraphs();
    found?.setAttribute('elementtiming', 'text');
    if (found) additions.disconnect();
  });
  additions.observe(document, { childList: true, subtree: true });
  new PerformanceObserver((list) => {
    performance.mark('painted', { startTime: list.getEntries()[0]?.startTime });
  }).observe({ type: 'element' });
}

async function timeOfMark(page: Page, name: string): Promise<number> {
  const time = await page.waitForFunction((mark) => performance.getEntriesByName(mark)[0]?.startTime, name);
  return Number(await time.jsonValue());
}

async function visit(browser: Browser, cdn: Cdn, path: string, text: string): Promise<VisitCost> {
  const page = await coldPage(browser);
  await page.addInitScript(watchForText, text);
  await page.goto(cdn.url + path, { waitUntil: 'networkidle' });
  const cost = {
    laidOutMs: await timeOfMark(page, 'laid-out'),
    paintedMs: await timeOfMark(page, 'painted'),
    elements: await page.evaluate(() => document.querySelectorAll('*').length),
    kilobytes: cdn.takeBytes() / 1000,
  };
  await page.close();
  return cost;
}

function medianCost(costs: VisitCost[]): VisitCost {
  const middle = (key: keyof VisitCost): number => median(costs.map((cost) => cost[key]));
  return {
    laidOutMs: middle('laidOutMs'),
    paintedMs: middle('paintedMs'),
    kilobytes: middle('kilobytes'),
    elements: middle('elements'),
  };
}

/**
 * Each site's median over visits with an empty cache, after one that warms its server.
 * The sites take turns, so that a slow spell of the machine falls on them all.
 */
export async function measureVisits(
  browser: Browser,
  destinations: Destination[],
  text: string,
  rounds: number,
): Promise<VisitCost[]> {
  const sites = await Promise.all(
    destinations.map(async ({ folder, path }) => ({
      cdn: await serveGzipped(folder),
      path,
      costs: [] as VisitCost[],
    })),
  );
  for (let round = 0; round <= rounds; round++) {
    for (const { cdn, path, costs } of sites) costs.push(await visit(browser, cdn, path, text));
  }
  for (const { cdn } of sites) cdn.close();
  return sites.map(({ costs }) => medianCost(costs.slice(1)));
}

/** From choosing the mock on an operation's page to its first response. */
export async function measureFirstSend(
  browser: Browser,
  folder: string,
  path: string,
): Promise<{ ms: number; kilobytes: number }> {
  const cdn = await serveGzipped(folder);
  const page = await coldPage(browser);
  await page.goto(cdn.url + path, { waitUntil: 'networkidle' });
  cdn.takeBytes();
  const started = performance.now();
  await page.selectOption('select[data-target]', 'mock');
  await page.click('button[data-send]');
  await page.waitForFunction(() => document.querySelector('[data-status]') !== null);
  const cost = { ms: performance.now() - started, kilobytes: cdn.takeBytes() / 1000 };
  await page.close();
  cdn.close();
  return cost;
}
