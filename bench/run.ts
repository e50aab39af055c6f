import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { type BuildCost, buildWithPeer, buildWithWirebook } from './measure-build.ts';
import { measureDev } from './measure-dev.ts';
import { launch, measureFirstSend, measureVisits, median } from './measure-visit.ts';
import { writeScalarPage } from './scalar-page.ts';
import { syntheticApi } from './synthetic-api.ts';
import { GITHUB, installPeer, WORKSPACE, writeFiles } from './workspace.ts';

const PAGE = '/apis/api.github.com/operations/issues-create/';
const PEER_PAGE = '/api/operations/issuescreate/';
const SCALAR_PAGE = '/#tag/issues/POST/repos/{owner}/{repo}/issues';
const TEXT = 'Any user with pull access to a repository can create an issue';
const BUILD_ROUNDS = 3;
const VISIT_ROUNDS = 31;

function row(...cells: (string | number)[]): void {
  const format = (cell: string | number): string =>
    typeof cell === 'string'
      ? cell
      : cell.toLocaleString('en', { maximumFractionDigits: cell < 1 ? 2 : cell < 100 ? 1 : 0 });
  console.log(`| ${cells.map(format).join(' | ')} |`);
}

function table(...headings: string[]): void {
  console.log();
  row(...headings);
  row(...headings.map(() => '---'));
}

function medianBuild(builds: BuildCost[]): BuildCost {
  const [first] = builds;
  if (!first) throw new Error('Nothing was built.');
  const middle = (key: 'seconds' | 'peakMegabytes'): number => median(builds.map((build) => build[key]));
  return { ...first, seconds: middle('seconds'), peakMegabytes: middle('peakMegabytes') };
}

async function compareWithPeers(): Promise<void> {
  const peerBuilds: BuildCost[] = [];
  const ownBuilds: BuildCost[] = [];
  for (let round = 0; round < BUILD_ROUNDS; round++) {
    peerBuilds.push(await buildWithPeer(`peer-${round}`));
    ownBuilds.push(await buildWithWirebook(GITHUB, `github-${round}`));
  }
  const [peerBuild, ownBuild] = [medianBuild(peerBuilds), medianBuild(ownBuilds)];
  const browser = await launch();
  const rivals = [
    { folder: peerBuild.out, path: PEER_PAGE },
    { folder: ownBuild.out, path: PAGE },
  ];
  const [peer, own] = await measureVisits(browser, rivals, TEXT, VISIT_ROUNDS);
  const [scalar] = await measureVisits(browser, [{ folder: writeScalarPage(), path: SCALAR_PAGE }], TEXT, 1);
  if (!peer || !own || !scalar) throw new Error('A site was not measured.');
  const send = await measureFirstSend(browser, ownBuild.out, PAGE);
  await browser.close();

  table('GitHub', 'Wirebook', 'starlight-openapi', 'ratio', 'target', 'Scalar');
  const compare = (
    label: string,
    ours: number,
    theirs: number,
    target: number | string,
    third: number | string = '',
  ): void => row(label, ours, theirs, ours / theirs, target, third);
  compare('cold build, s', ownBuild.seconds, peerBuild.seconds, 0.4);
  compare('peak memory, MB', ownBuild.peakMegabytes, peerBuild.peakMegabytes, 1);
  compare('output, MB', ownBuild.outputMegabytes, peerBuild.outputMegabytes, 1 / 3);
  compare('output, files', ownBuild.files, peerBuild.files, '');
  compare('text laid out, ms', own.laidOutMs, peer.laidOutMs, 0.75, scalar.laidOutMs);
  compare('text on the screen, ms', own.paintedMs, peer.paintedMs, 0.75, scalar.paintedMs);
  compare('gzipped transfer, kB', own.kilobytes, peer.kilobytes, 0.75, scalar.kilobytes);
  compare('elements', own.elements, peer.elements, 0.25, scalar.elements);
  const times = (builds: BuildCost[]): string => builds.map(({ seconds }) => seconds.toFixed(1)).join(', ');
  console.log(`\nEach build, s: Wirebook ${times(ownBuilds)}; starlight-openapi ${times(peerBuilds)}.`);
  console.log(`First Send to the mock: ${Math.round(send.ms)} ms, ${Math.round(send.kilobytes)} kB.`);
}

async function measureGrowth(): Promise<void> {
  table('operations', 'build, s', 'peak memory, MB', 'output, MB');
  const costs: BuildCost[] = [];
  for (const operations of [10, 300, 3000]) {
    const project = writeFiles(join(WORKSPACE, `growth-${operations}`), {
      'specs/api.json': syntheticApi(operations),
    });
    const cost = await buildWithWirebook(project, `growth-${operations}`);
    row(operations, cost.seconds, cost.peakMegabytes, cost.outputMegabytes);
    costs.push(cost);
  }
  const growth = (key: Exclude<keyof BuildCost, 'out'>): number =>
    (costs[2]?.[key] ?? 0) / (costs[1]?.[key] ?? 1);
  row('3,000 ÷ 300', growth('seconds'), growth('peakMegabytes'), growth('outputMegabytes'));
}

async function measureEdits(): Promise<void> {
  const { guideMs, descriptionMs } = await measureDev(300);
  console.log(
    `\nUnder dev, 300 operations: a guide's edit ${Math.round(guideMs)} ms, a description's ${Math.round(descriptionMs)} ms.`,
  );
}

const PARTS = { peers: compareWithPeers, growth: measureGrowth, dev: measureEdits };
const wanted = process.argv.slice(2);

installPeer();
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const [name, part] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await part();
