import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type AstroIntegration, dev } from 'astro';
import type { Problem } from '../problem/problem.ts';
import { isInside } from '../project/list-files.ts';
import { PACKAGE_ROOT } from '../project/package-root.ts';
import type { Project } from '../project/project.ts';
import { followStyleImports, type ServerSetup, startupSettings } from '../site/reload.ts';
import { onPageError } from './page-errors.ts';
import { type Exclusively, gateRequests } from './request-gate.ts';
import { modulesFolder, stagedConfig } from './staging.ts';
import { assetPaths } from './watch/project-paths.ts';

export interface ServerOptions {
  staging: string;
  port: number;
  onPageError(problem: Problem): void;
  /** Vite saw a change to a file of the project that only it reads, such as an imported style sheet. */
  onImportChange(file: string): void;
}

type Setup = ServerSetup & { exclusively: Exclusively };

export interface RunningServer extends Setup {
  port: number;
  /** The `startupSettings` that it was started with. */
  settings: string;
  stop(): Promise<void>;
}

const STOP_GRACE_MS = 1000;

/** Vite frees its port and then waits for what it was compiling, which for an MDX page may never end. */
async function stopServer({ server, exclusively }: Setup, stop: () => Promise<void>): Promise<void> {
  const portFreed = new Promise((done) => server.httpServer?.once('close', done));
  await exclusively(() => Promise.race([stop(), portFreed.then(() => sleep(STOP_GRACE_MS))]));
}

/** Starts Astro's server for a project. If that fails, nothing is left running. */
export async function startServer(project: Project, options: ServerOptions): Promise<RunningServer> {
  const { staging, port } = options;
  const settings = startupSettings(project);
  // An earlier server's guides were rendered with other settings.
  rmSync(join(staging, '.astro'), { recursive: true, force: true });
  let setup: Setup | undefined;
  const integration: AstroIntegration = {
    name: 'wirebook-dev',
    hooks: {
      'astro:server:setup'({ server, refreshContent }) {
        setup = { server, refreshContent, exclusively: gateRequests(server) };
        onPageError(server, options.onPageError);
        followStyleImports(server, project);
        server.watcher.on('all', (_event, file) => {
          if (isInside(project.root, file) && !isInside(staging, file)) options.onImportChange(file);
        });
      },
    },
  };
  // Vite is told of changes to these, so that it hears of each once, and of no removal that breaks the pages.
  const watched = project.isLoneDescription ? [] : [join(project.root, 'content'), ...assetPaths(project)];
  const server = {
    fs: { allow: [staging, project.root, PACKAGE_ROOT, modulesFolder()] },
    watch: { ignored: [(file: string): boolean => watched.some((path) => isInside(path, file))] },
  };
  try {
    const { address, stop } = await dev(
      stagedConfig(project, staging, {
        server: { port, host: '127.0.0.1' },
        integrations: [integration],
        vite: { server },
      }),
    );
    if (!setup) throw new Error('Astro did not set up its server.');
    const started = setup;
    return { ...started, port: address.port, settings, stop: () => stopServer(started, stop) };
  } catch (error) {
    await setup?.server.close();
    throw error;
  }
}
