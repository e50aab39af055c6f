import { existsSync, readFileSync } from 'node:fs';
import type { Root, RootContent } from 'mdast';
import type { Transformer } from 'unified';
import { throwOnErrors } from '../../problem/format.ts';
import type { Project } from '../../project/project.ts';
import { parseBlocks, stepBlocks } from '../../walkthrough/find-steps.ts';
import { type RecordOptions, recordSteps } from './record-guide.ts';

interface RemarkStepsOptions extends RecordOptions {
  getProject(): Project;
}

/** Astro hands over a page without its front matter, whose lines must still count in a problem. */
function linesBefore(text: string, file: string): number {
  const whole = existsSync(file) ? readFileSync(file, 'utf8') : text;
  const lineOfEnd = (source: string): number => source.trimEnd().split('\n').length;
  return Math.max(0, lineOfEnd(whole) - lineOfEnd(text));
}

/** MDX would parse raw HTML into elements, and Expressive Code would then take over each `pre`. */
export function markupNode(markup: string, isMdx: boolean): RootContent {
  if (!isMdx) return { type: 'html', value: markup };
  const attributes = [{ type: 'mdxJsxAttribute' as const, name: 'set:html', value: markup }];
  return { type: 'mdxJsxFlowElement', name: 'Fragment', attributes, children: [] };
}

/** Replaces each `http run` fence by its recording. A step that fails stops the page from being built. */
export function remarkSteps({ getProject, ...options }: RemarkStepsOptions): Transformer<Root> {
  return async (tree, page) => {
    const blocks = stepBlocks(tree);
    if (blocks.length === 0) return;
    const file = page.path ?? 'guide.md';
    const frontMatter = page.data.astro?.frontmatter ?? {};
    const parsed = parseBlocks(blocks, file, linesBefore(String(page), file));
    const { steps, problems } = await recordSteps(parsed, { file, frontMatter }, getProject(), options);
    throwOnErrors(problems);
    for (const [index, { node, parent }] of blocks.entries()) {
      const markup = String(steps[index]?.html);
      parent.children[parent.children.indexOf(node)] = markupNode(markup, file.endsWith('.mdx'));
    }
  };
}
