import { fileURLToPath } from 'node:url';
import type { SatteriResolvedOptions } from '@astrojs/markdown-satteri';
import type { Code } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { throwOnErrors } from '../../problem/format.ts';
import { parseGuide } from '../../project/parse-guide.ts';
import { readText } from '../../text/read-text.ts';
import { isStepFence } from '../../walkthrough/find-steps.ts';
import { diagramFigure } from '../diagrams/figure.ts';
import { diagramProblems } from '../diagrams/remark-diagrams.ts';
import { getSite } from '../project-store.ts';
import { recordGuide } from '../steps/record-guide.ts';
import { markupNode } from '../steps/remark-steps.ts';

type MdastPlugin = SatteriResolvedOptions['mdastPlugins'][number];

const stringifier = unified().use(rehypeStringify);

/** Reads the page from its file, as Astro hands it over without the lines of its front matter. */
async function recordFile(file: string): Promise<string[]> {
  const { project, base } = getSite();
  const { guide } = parseGuide((await readText(file)).text ?? '', file, '/');
  const { steps, problems } = await recordGuide(guide, project, { base });
  throwOnErrors([...problems, ...diagramProblems(guide)]);
  return steps.map(({ html }) => String(html));
}

function diagramMarkup({ meta, value }: Code): string {
  const { figure } = diagramFigure(meta?.trim() ?? '', value);
  return stringifier.stringify({ type: 'root', children: figure ? [figure] : [] });
}

/** Steps and diagrams for Sätteri, Astro's default Markdown processor, which an existing site is likely to use. */
export function satteriFences(): MdastPlugin {
  return ({ fileURL, source, sourceFormat }) => {
    if (!fileURL || !/(?:```|~~~)\s*(?:http\s+run|diagram)/.test(source)) return undefined;
    let recording: Promise<string[]> | undefined;
    let stepsSeen = 0;
    return {
      name: 'wirebook-fences',
      async code(node) {
        const isStep = isStepFence(node);
        if (!isStep && node.lang !== 'diagram') return undefined;
        const index = isStep ? stepsSeen++ : undefined;
        recording ??= recordFile(fileURLToPath(fileURL));
        const steps = await recording;
        return markupNode(
          index === undefined ? diagramMarkup(node) : (steps[index] ?? ''),
          sourceFormat === 'mdx',
        );
      },
    };
  };
}
