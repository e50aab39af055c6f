import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CLI, PEER, WORKSPACE } from './workspace.ts';

export interface BuildCost {
  seconds: number;
  peakMegabytes: number;
  outputMegabytes: number;
  files: number;
  out: string;
}

const SAMPLE_MS = 250;

// Output goes to new folders and is removed at the end: a file system is slow just after a mass deletion.
const OUTPUT = join(WORKSPACE, `out-${process.pid}`);
process.once('exit', () => rmSync(OUTPUT, { recursive: true, force: true }));

/** The resident memory of a process and its descendants, which include the search indexer. */
async function treeKilobytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const total = (id: number | undefined): number =>
    rows.reduce(
      (sum, [pid, parent, size = 0]) => sum + (pid === id ? size : parent === id ? total(pid) : 0),
      0,
    );
  return total(root);
}

async function measure(args: string[], cwd: string, out: string): Promise<BuildCost> {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  // Or this build would wait on the disk while the last one's output is written out.
  await promisify(execFile)('sync');
  const started = performance.now();
  const child = spawn(process.execPath, args, { cwd, env, stdio: 'ignore' });
  let peak = 0;
  const sampler = setInterval(async () => {
    const size = await treeKilobytes(child.pid ?? -1);
    peak = Math.max(peak, size);
  }, SAMPLE_MS);
  const [code] = await once(child, 'exit');
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  if (code !== 0) throw new Error(`"node ${args.join(' ')}" failed in ${cwd}.`);
  const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  return {
    seconds,
    peakMegabytes: (peak * 1024) / 1e6,
    outputMegabytes: bytes / 1e6,
    files: files.length,
    out,
  };
}

export function buildWithWirebook(path: string, name: string): Promise<BuildCost> {
  const out = join(OUTPUT, name);
  return measure([CLI, 'build', path, '--out', out], WORKSPACE, out);
}

export function buildWithPeer(name: string): Promise<BuildCost> {
  for (const cache of ['.astro', 'node_modules/.astro', 'node_modules/.vite']) {
    rmSync(join(PEER, cache), { recursive: true, force: true });
  }
  const out = join(PEER, `dist-${process.pid}-${name}`);
  process.once('exit', () => rmSync(out, { recursive: true, force: true }));
  return measure(['node_modules/astro/bin/astro.mjs', 'build', '--outDir', out], PEER, out);
}
