import type { AstroIntegration, AstroPrerenderer, PathWithRoute } from 'astro';

/** Learns from each page of a build as it is rendered, and writes its own files after the last. */
export interface PageObserver {
  start?(): Promise<void>;
  page(path: string, markup: string): void;
  finish(output: URL): Promise<void>;
}

function pagesFirst(paths: PathWithRoute[]): PathWithRoute[] {
  return paths.toSorted((a, b) => Number(a.route.type === 'endpoint') - Number(b.route.type === 'endpoint'));
}

/** Pages are rendered before endpoints, so that observers can finish on another core while those are written. */
export function observePages(...observers: PageObserver[]): AstroIntegration {
  let turn = Promise.resolve();
  let finishing: Promise<unknown> | undefined;

  function finish(output: URL): Promise<unknown> {
    finishing ??= turn.then(() => Promise.all(observers.map((observer) => observer.finish(output))));
    return finishing;
  }

  function observed(prerenderer: AstroPrerenderer, output: URL): AstroPrerenderer {
    return {
      ...prerenderer,
      async setup() {
        await Promise.all([prerenderer.setup?.(), ...observers.map((observer) => observer.start?.())]);
      },
      async getStaticPaths() {
        const found = await prerenderer.getStaticPaths();
        return Array.isArray(found) ? pagesFirst(found) : { ...found, paths: pagesFirst(found.paths) };
      },
      async render(request, options) {
        // A failure is thrown when the build ends, which waits for the same promise.
        if (options.routeData.type === 'endpoint') finish(output).catch(() => {});
        const rendering = prerenderer.render(request, options);
        if (options.routeData.type !== 'page') return rendering;
        // Pages render side by side, but observers hear of them in a fixed order, so that builds repeat.
        turn = Promise.all([rendering, turn]).then(async ([result]) => {
          const markup = await (result instanceof Response ? result : result.response).clone().text();
          for (const observer of observers) observer.page(new URL(request.url).pathname, markup);
        });
        await turn;
        return rendering;
      },
    };
  }

  return {
    name: 'wirebook-observers',
    hooks: {
      'astro:build:start'({ setPrerenderer }) {
        setPrerenderer((prerenderer, { outputDirectories }) =>
          observed(prerenderer, outputDirectories.client),
        );
      },
      async 'astro:build:done'({ dir }) {
        await finish(dir);
      },
    },
  };
}
