import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'astro';
import type { Project } from '../project/project.ts';
import { progressIntegration } from './progress.ts';
import { createStaging, stagedConfig } from './staging.ts';

export interface Address {
  base: string;
  site?: string;
}

/** Builds into a scratch folder that lasts until the process ends. */
export async function buildSite(
  project: Project,
  address: Address,
  startedAt: number,
): Promise<{ folder: string; pages: number }> {
  // With memory to spare, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=35');
  const staging = createStaging();
  const tally = { pages: 0 };
  const original = process.cwd();
  // Astro leaves files in the working folder unless its output lies below it.
  process.chdir(staging);
  try {
    await build(
      stagedConfig(project, staging, { ...address, integrations: [progressIntegration(startedAt, tally)] }),
    );
  } finally {
    process.chdir(original);
  }
  return { folder: join(staging, 'site'), pages: tally.pages };
}
