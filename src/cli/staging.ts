import { existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AstroInlineConfig } from 'astro';
import { mergeConfig } from 'astro/config';
import type { Project } from '../project/project.ts';
import { standaloneConfig } from '../site/standalone-config.ts';
import { distantComponents } from './distant-components.ts';

const SIGNAL_EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

/** Where Wirebook finds its dependencies. Under pnpm they are links, and their real folders lie apart. */
export function modulesFolder(): string {
  const searched = createRequire(import.meta.url).resolve.paths('astro') ?? [];
  const folder = searched.find((candidate) => existsSync(join(candidate, 'astro')));
  if (!folder) throw new Error('Astro was not found. Install Wirebook into a node_modules folder.');
  return folder;
}

/**
 * A scratch folder to be Astro's root, removed on exit. Astro's intermediate bundle imports
 * packages by name, so the folder is given Wirebook's `node_modules`; the project needs none.
 */
export function createStaging(): string {
  // Before the folder exists, since a signal with no handler ends the process with no clean-up.
  for (const [signal, code] of Object.entries(SIGNAL_EXIT_CODES))
    process.once(signal, () => process.exit(code));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wirebook-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  symlinkSync(modulesFolder(), join(folder, 'node_modules'), 'junction');
  // Astro looks here for the packages that it must compile.
  writeFileSync(join(folder, 'package.json'), '{ "dependencies": { "@astrojs/starlight": "*" } }');
  return folder;
}

/** A project's Astro configuration, with everything that Astro writes kept in `staging`. */
export function stagedConfig(project: Project, staging: string, extra: AstroInlineConfig): AstroInlineConfig {
  const own: AstroInlineConfig = {
    ...standaloneConfig(project),
    configFile: false,
    root: staging,
    outDir: join(staging, 'site'),
    cacheDir: join(staging, 'cache'),
    logLevel: process.env.WIREBOOK_DEBUG ? 'info' : 'silent',
  };
  return mergeConfig(
    mergeConfig(own, { vite: { cacheDir: join(staging, 'vite'), plugins: [distantComponents()] } }),
    extra,
  );
}
