import { join } from 'node:path';
import type { AstroIntegration, HookParameters } from 'astro';
import { formatErrors } from '../problem/format.ts';
import type { Problem } from '../problem/problem.ts';
import { isInside } from '../project/list-files.ts';
import type { LoadedProject, LoadOptions } from '../project/load-project.ts';
import type { Project } from '../project/project.ts';
import { guideProblems } from './guides/guide-problems.ts';
import { getProject, getSite, setSite } from './project-store.ts';
import { hasOwnNotFoundPage } from './routes.ts';

export interface Reloader {
  load(options: LoadOptions): Promise<LoadedProject>;
  /** Called after each change, whether or not it could be shown. */
  report(problems: Problem[], isShown: boolean): void;
  /** Starts the server again, for settings that Astro reads only once. */
  restart?(project: Project): void;
}

type DevServer = HookParameters<'astro:server:setup'>['server'];

/** Editors write a file in several steps. */
const SETTLE_MS = 40;

function watchedPaths({ root, apis, isLoneDescription, config }: Project): string[] {
  const own = isLoneDescription
    ? []
    : ['specs', 'content', 'wirebook.yaml', 'wirebook.yml'].map((name) => join(root, name));
  const named = (config.apis ?? []).map(({ spec }) => join(root, spec));
  return [...own, ...named, ...apis.flatMap(({ description }) => description.files)];
}

function startupSettings(project: Project): string {
  const { apis: _apis, review: _review, allow: _allow, ...settings } = project.config;
  return JSON.stringify([project.title, settings, project.guides.length > 0, hasOwnNotFoundPage(project)]);
}

function forgetPages(server: DevServer, files: string[]): void {
  for (const environment of Object.values(server.environments)) {
    for (const file of files) environment.moduleGraph.onFileChange(file);
    // Astro caches `getStaticPaths`, and has no public way to say that its data changed.
    if (environment.name !== 'client') environment.hot.send('astro:content-changed', {});
  }
}

/** Under `dev`, reads the project again when its files change. A broken one leaves the last good pages up. */
export function reloadIntegration({ load, report, restart }: Reloader): AstroIntegration {
  return {
    name: 'wirebook-reload',
    hooks: {
      'astro:server:setup'({ server, refreshContent }) {
        const changed = new Set<string>();
        let isBroken = false;
        let queue = Promise.resolve();
        let timer: NodeJS.Timeout | undefined;

        async function reload(files: string[]): Promise<void> {
          const before = getProject();
          const isGuidesOnly =
            !isBroken && files.every((file) => isInside(join(before.root, 'content'), file));
          const { project, problems } = await load(
            isGuidesOnly ? { apis: { apis: before.apis, problems: [] } } : {},
          );
          const errors = formatErrors(problems);
          isBroken = errors !== '';
          if (!project || isBroken) {
            server.hot.send({ type: 'error', err: { message: errors, stack: '' } });
            return report(problems, false);
          }
          if (restart && startupSettings(project) !== startupSettings(before)) return restart(project);
          setSite({ ...getSite(), project });
          server.watcher.add(watchedPaths(project));
          await refreshContent?.({});
          forgetPages(server, files);
          server.hot.send({ type: 'full-reload' });
          const affected = project.guides.filter(({ file }) => !isGuidesOnly || files.includes(file));
          report([...problems, ...(await guideProblems(project, affected))], true);
        }

        function flush(): void {
          const files = [...changed];
          changed.clear();
          queue = queue.then(() => reload(files)).catch((error) => console.error(String(error)));
        }

        server.watcher.add(watchedPaths(getProject()));
        server.watcher.on('all', (_event, file) => {
          if (!watchedPaths(getProject()).some((path) => isInside(path, file))) return;
          changed.add(file);
          clearTimeout(timer);
          timer = setTimeout(flush, SETTLE_MS);
        });
      },
    },
  };
}
