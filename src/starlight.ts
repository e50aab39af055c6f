import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StarlightPlugin } from '@astrojs/starlight/types';
import { AstroError } from 'astro/errors';
import { formatErrors, formatProblem } from './problem/format.ts';
import type { UserConfig } from './project/config.ts';
import { loadProject } from './project/load-project.ts';
import type { Project } from './project/project.ts';
import { createPlugin } from './site/plugin.ts';

/** The keys of `wirebook.yaml` that concern APIs. Paths are relative to the Astro project. */
export type WirebookOptions = Pick<UserConfig, 'apis' | 'allow'>;

async function loadApis(root: string, options: WirebookOptions | undefined): Promise<Project> {
  const settings = options && { value: options, file: join(root, 'astro.config.mjs') };
  const { project, problems } = await loadProject(root, { settings, isApisOnly: true });
  const errors = formatErrors(problems);
  if (!project || errors) throw new AstroError('Wirebook could not read the APIs.', errors);
  for (const problem of problems) console.warn(formatProblem(problem));
  return project;
}

/**
 * Adds Wirebook's reference pages, try-it panels and `http run` steps to a Starlight site.
 * Without options it reads `wirebook.yaml`, or else finds the APIs in `specs/`.
 *
 * @example
 * starlight({ plugins: [wirebook({ apis: [{ name: 'billing', spec: 'openapi.yaml' }] })] })
 */
export default function wirebook(options?: WirebookOptions): StarlightPlugin {
  return createPlugin({ load: ({ root }) => loadApis(fileURLToPath(root), options), isStandalone: false });
}
