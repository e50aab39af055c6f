import { formatErrors } from '../problem/format.ts';
import type { Problem } from '../problem/problem.ts';
import { getProject } from '../site/project-store.ts';
import type { DevServer } from '../site/reload.ts';
import { astroProblem, type BuildError } from './astro-problem.ts';

/** An error on its way to the browser's overlay, whose text Astro has made into HTML. */
interface OverlayError extends BuildError {
  name?: string;
  message: string;
}

/** Marks the errors that the terminal has shown already. */
const OWN_ERROR = 'Wirebook';
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

function textOf(markup: string): string {
  return markup.replace(/<[^>]*>/g, '').replace(/&(#?\w+);/g, (entity, name) => ENTITIES[name] ?? entity);
}

function pageProblem({ message, hint, id, loc }: OverlayError, staging: string): Problem {
  // Astro puts its root in front of any path that lies outside it.
  const place = loc && { ...loc, file: loc.file?.replace(staging, '') };
  return astroProblem({ id, loc: place, message: textOf(message), hint: hint && textOf(hint) }, getProject());
}

/** Lays the errors among some problems over the open pages. */
export function showErrors(server: DevServer, problems: Problem[]): void {
  server.hot.send({ type: 'error', err: { name: OWN_ERROR, message: formatErrors(problems), stack: '' } });
}

/** Hears why a page or a module answered 500. Astro has no hook for that, but it tells the overlay. */
export function onPageError(server: DevServer, listener: (problem: Problem) => void): void {
  const { hot } = server.environments.client;
  hot.send = new Proxy(hot.send, {
    apply(send, self: unknown, args: [{ type?: string; err?: OverlayError }]): unknown {
      const [{ type, err }] = args;
      // A request that a restart cuts short fails through no fault of the project.
      const isNews = type === 'error' && err && err.name !== OWN_ERROR && server.httpServer?.listening;
      if (isNews) listener(pageProblem(err, server.config.root));
      return Reflect.apply(send, self, args);
    },
  });
}
