import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Location } from '../../problem/problem.ts';
import type { Guide } from '../../project/project.ts';
import { type Attribute, htmlAttributes, urlsOf } from '../../site/guides/html-links.ts';
import { localImages } from '../../site/guides/image-problems.ts';
import { parseTree } from '../../walkthrough/find-steps.ts';
import { frontMatterReferences } from './front-matter.ts';

export interface Reference {
  url: string;
  location: Location;
}

/** What a guide links to, and what in it can be linked to. */
export interface Outline {
  references: Reference[];
  anchors: Set<string>;
}

function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The attributes of raw HTML or an MDX element, each with the lines before it. */
function attributesOf(node: Nodes): (Attribute & { lines: number })[] {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
    return node.attributes.flatMap((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'string') return [];
      const lines = (attribute.position?.start.line ?? 0) - (node.position?.start.line ?? 0);
      return [{ tag: node.name ?? '', name: attribute.name.toLowerCase(), value: attribute.value, lines }];
    });
  }
  if (node.type !== 'html') return [];
  const markup = node.value.replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ''));
  return htmlAttributes(markup).map(({ offset, ...attribute }) => ({
    ...attribute,
    lines: markup.slice(0, offset).split('\n').length - 1,
  }));
}

export function outlineOf(guide: Guide): Outline {
  const { markdown, file } = guide;
  const references = frontMatterReferences(guide);
  const anchors = new Set<string>();
  const slugger = new GithubSlugger();
  const tree = parseTree(markdown, file);
  // These are files and not addresses, and `imageProblems` looks for them.
  const images = new Set(localImages(tree));
  visit(tree, (node) => {
    const { line = 1, column = 1 } = node.position?.start ?? {};
    if (node.type === 'heading') anchors.add(slugger.slug(textOf(node)));
    if (node.type === 'link' || node.type === 'definition' || node.type === 'image') {
      if (node.type === 'link' || !images.has(node))
        references.push({ url: node.url, location: { file, line, column } });
    }
    for (const { lines, ...attribute } of attributesOf(node)) {
      if (attribute.name === 'id' || attribute.name === 'name') anchors.add(attribute.value);
      for (const url of urlsOf(attribute))
        references.push({ url, location: { file, line: line + lines, column } });
    }
  });
  return { references, anchors };
}
