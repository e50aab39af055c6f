import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { parseTree } from '../../walkthrough/find-steps.ts';
import { withBase } from '../base.ts';
import { attributesWithBase, htmlWithBase } from '../guides/html-links.ts';
import { findSite } from '../project-store.ts';

interface Edit {
  start: number | undefined;
  end: number | undefined;
  change(source: string): string;
}

/** Spares the parser nearly all of a large API's descriptions. */
const MAYBE_ROOT_LINK = /(?:\][(:][\s>]*<?|=\s*["']?\s*)\/|srcset/i;
const DESTINATION = /(\][(:][\s>]*<?)([^\s>)]*)/;

function destinationWithBase(source: string): string {
  return source.replace(DESTINATION, (_, before: string, url: string) => before + withBase(url));
}

function editsOf(node: Nodes): Edit[] {
  const start = node.position?.start.offset;
  const end = node.position?.end.offset;
  switch (node.type) {
    case 'link':
      // Its text may hold an image, or code that looks like a link.
      return [
        { start: node.children.at(-1)?.position?.end.offset ?? start, end, change: destinationWithBase },
      ];
    case 'image':
    case 'definition':
      return [{ start, end, change: destinationWithBase }];
    case 'html':
      return [{ start, end, change: htmlWithBase }];
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return node.attributes
        .filter(({ type, value }) => type === 'mdxJsxAttribute' && typeof value === 'string')
        .map(({ position }) => ({
          start: position?.start.offset,
          end: position?.end.offset,
          change: (source) => attributesWithBase(node.name ?? '', source),
        }));
    default:
      return [];
  }
}

/** Markdown whose root links lead where the page's do. Code, and the number of lines, stay as they are. */
export function markdownWithBase(markdown: string, file = ''): string {
  const { base = '/', pageEnding = '/' } = findSite() ?? {};
  if ((base === '/' && pageEnding === '/') || !MAYBE_ROOT_LINK.test(markdown)) return markdown;
  const edits: Edit[] = [];
  visit(parseTree(markdown, file), (node) => void edits.push(...editsOf(node)));
  // From the end, so that the earlier offsets stay true.
  return edits
    .sort((a, b) => (b.start ?? 0) - (a.start ?? 0))
    .reduce(
      (text, { start = 0, end = 0, change }) =>
        text.slice(0, start) + change(text.slice(start, end)) + text.slice(end),
      markdown,
    );
}
