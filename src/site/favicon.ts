import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import type { Project } from '../project/project.ts';
import type { VitePlugin } from './guides/mdx-guides.ts';
import { siteFile } from './site-file.ts';

/** The favicon's address, and the file to put there unless `public/` has it. */
export function faviconOf({ root, config, isLoneDescription }: Project): { path: string; file?: string } {
  if (config.favicon)
    return { path: `/favicon${extname(config.favicon).toLowerCase()}`, file: resolve(root, config.favicon) };
  const names = isLoneDescription ? [] : ['favicon.svg', 'favicon.png', 'favicon.ico'];
  const own = names.find((name) => existsSync(join(root, 'public', name)));
  return own ? { path: `/${own}` } : { path: '/favicon.svg', file: siteFile('assets/favicon.svg') };
}

export function faviconPlugin(project: Project): VitePlugin {
  const { path, file } = faviconOf(project);
  if (file === undefined) return false;
  return {
    name: 'wirebook-favicon',
    applyToEnvironment: ({ name }) => name === 'client',
    configureServer({ middlewares }) {
      middlewares.use(path, async (_request, response) => {
        // The file may be deleted while the server runs, which reading the settings reports.
        const image = await readFile(file).catch(() => undefined);
        if (!image) response.statusCode = 404;
        else if (path.endsWith('.svg')) response.setHeader('Content-Type', 'image/svg+xml');
        response.end(image);
      });
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: path.slice(1), source: await readFile(file) });
    },
  };
}
