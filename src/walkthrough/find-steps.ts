import type { Code, Parent, Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { Fault } from './fault.ts';
import { parseStep } from './parse-step.ts';
import type { Step } from './step.ts';

export interface StepBlock {
  node: Code;
  parent: Parent;
}

const markdownParser = unified().use(remarkParse).use(remarkGfm).freeze();
const mdxParser = markdownParser().use(remarkMdx).freeze();

export function isStepFence({ lang, meta }: Pick<Code, 'lang' | 'meta'>): boolean {
  return lang === 'http' && /^run(?:\s|$)/.test(meta ?? '');
}

/** The `http run` fences of a tree, wherever they are nested. */
export function stepBlocks(tree: Root): StepBlock[] {
  const blocks: StepBlock[] = [];
  visit(tree, 'code', (node, _index, parent) => {
    if (parent && isStepFence(node)) blocks.push({ node, parent });
  });
  return blocks;
}

/** `lineOffset` counts the file's lines that come before the text from which the blocks were parsed. */
export function parseBlocks(blocks: StepBlock[], file: string, lineOffset = 0): Step[] {
  const named = new Map<string, Step>();
  return blocks.map(({ node }) => {
    const { line = 1, column = 1 } = node.position?.start ?? {};
    const step = parseStep(node.value, { file, line: line + lineOffset + 1, column });
    if (step.name === undefined) return step;
    const first = named.get(step.name);
    if (first) {
      const message = `The step on line ${first.location.line} is already named ${step.name}.`;
      step.problems.push(new Fault(step.location, message, 'Give this one another name.').problem);
    } else named.set(step.name, step);
    return step;
  });
}

function parse(markdown: string, file: string): Root {
  try {
    return (/\.mdx$/i.test(file) ? mdxParser : markdownParser).parse(markdown);
  } catch {
    // Broken MDX has a problem of its own, and its steps can still be checked.
    return markdownParser.parse(markdown);
  }
}

const lastParsed = new Map<string, { markdown: string; tree: Root }>();

/** A page's tree, which callers share and must not change. A build asks for each several times. */
export function parseTree(markdown: string, file: string): Root {
  const known = lastParsed.get(file);
  if (known?.markdown === markdown) return known.tree;
  const tree = parse(markdown, file);
  lastParsed.set(file, { markdown, tree });
  return tree;
}

/** The steps of a Markdown or MDX page. */
export function findSteps(markdown: string, file: string): Step[] {
  return /http\s+run/.test(markdown) ? parseBlocks(stepBlocks(parseTree(markdown, file)), file) : [];
}
