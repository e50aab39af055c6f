import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Loader, LoaderContext } from 'astro/loaders';
import { codeBlock } from '../../markup/code.ts';
import { html } from '../../markup/html.ts';
import { throwOnErrors } from '../../problem/format.ts';
import type { Guide, Project } from '../../project/project.ts';
import { getProject } from '../project-store.ts';
import { mdxModulePath, sourceOf } from './mdx-guides.ts';

/** The APIs against which each page's steps were last recorded. */
const recordedWith = new Map<string, Project['apis']>();

function idOf({ path }: Guide): string {
  return path.slice(1, -1) || 'index';
}

/** Under `dev` nothing has stopped a broken guide yet, and Astro would print a stack trace for it. */
async function assertSound(guide: Guide, project: Project): Promise<void> {
  // Imported late, since Vite takes seconds to compile the step runner, and a build has no use for it here.
  const { guideProblems } = await import('./guide-problems.ts');
  throwOnErrors(await guideProblems(project, [guide]));
}

/** Astro imports all the guides' images in one module, so one that is gone would fail every page. */
function hasLostImage({ file }: Guide, images: string[] = []): boolean {
  return images.some((image) => !existsSync(resolve(dirname(file), image)));
}

/**
 * The store ignores an entry whose digest it has, but the same text may have been recorded anew.
 * Only a deletion makes it drop an entry's imports, but that delays its saving by half a second.
 */
function clearEntry(id: string, store: LoaderContext['store']): void {
  const old = store.get(id);
  if (old?.assetImports || old?.deferredRender) store.delete(id);
  else if (old) store.set({ id, data: old.data });
}

async function storeGuide(guide: Guide, project: Project, context: LoaderContext): Promise<void> {
  const { store, config, parseData, generateDigest, renderMarkdown } = context;
  const { apis } = project;
  const id = idOf(guide);
  const frontMatter = { ...guide.frontMatter, title: guide.title };
  const source = sourceOf(guide);
  const digest = generateDigest(source);
  const hasSteps = /^\W*http run/m.test(guide.markdown);
  const isCurrent = store.get(id)?.digest === digest && (!hasSteps || recordedWith.get(id) === apis);
  if (isCurrent && !hasLostImage(guide, store.get(id)?.assetImports)) return;
  recordedWith.set(id, apis);
  if (context.watcher) await assertSound(guide, project);

  const mdx = mdxModulePath(guide);
  const filePath = relative(fileURLToPath(config.root), mdx ?? guide.file).replaceAll('\\', '/');
  const data = await parseData({ id, data: frontMatter, filePath: guide.file });
  const rendered = mdx ? undefined : await renderMarkdown(source, { fileURL: pathToFileURL(guide.file) });
  clearEntry(id, store);
  store.set({
    id,
    data,
    filePath,
    digest,
    rendered,
    assetImports: rendered?.metadata?.imagePaths,
    deferredRender: mdx !== undefined,
  });
}

async function storeFailure(
  guide: Guide,
  error: unknown,
  { store, parseData }: LoaderContext,
): Promise<void> {
  const id = idOf(guide);
  const message = error instanceof Error ? error.message : String(error);
  const markup = html`<p class="wb-note" data-tone="danger">This page cannot be built.</p>${codeBlock(message, 'text')}`;
  const data = await parseData({ id, data: { title: guide.title } });
  clearEntry(id, store);
  store.set({ id, data, filePath: basename(guide.file), rendered: { html: String(markup) } });
}

/** Fills Starlight's `docs` collection with the project's guides, which were decoded and titled as they were read. */
export function guidesLoader(): Loader {
  return {
    name: 'wirebook-guides',
    async load(context) {
      if (context.refreshContextData) context.refreshContextData.hasLoaded = true;
      const project = getProject();
      const ids = new Set(project.guides.map(idOf));
      for (const id of context.store.keys()) if (!ids.has(id)) context.store.delete(id);
      for (const guide of project.guides) {
        await storeGuide(guide, project, context).catch((error) => {
          // Only the development server has a watcher, and it must outlive a broken page.
          if (!context.watcher) throw error;
          return storeFailure(guide, error, context);
        });
      }
    },
  };
}
