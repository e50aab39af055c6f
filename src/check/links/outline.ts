import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { isJsonObject } from '../../json/value.ts';
import { type Location, startOf } from '../../problem/problem.ts';
import type { Guide } from '../../project/project.ts';
import { localImages } from '../../site/guides/image-problems.ts';
import { parseTree } from '../../walkthrough/find-steps.ts';

export interface Reference {
  url: string;
  location: Location;
}

/** What a guide links to, and what in it can be linked to. */
export interface Outline {
  references: Reference[];
  anchors: Set<string>;
}

const HTML_ATTRIBUTE = /\s(href|src|id|name)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The attributes that matter here, of raw HTML or an MDX element, each with the lines before it. */
function attributesOf(node: Nodes): { name: string; value: string; lines: number }[] {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
    return node.attributes.flatMap((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'string') return [];
      const lines = (attribute.position?.start.line ?? 0) - (node.position?.start.line ?? 0);
      return [{ name: attribute.name, value: attribute.value, lines }];
    });
  }
  if (node.type !== 'html') return [];
  const markup = node.value.replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ''));
  return [...markup.matchAll(HTML_ATTRIBUTE)].map(({ 1: name = '', 2: double, 3: single, index }) => ({
    name,
    value: double ?? single ?? '',
    lines: markup.slice(0, index + 1).split('\n').length - 1,
  }));
}

/** The buttons of Starlight's `hero`, which the front matter holds. */
function heroReferences({ frontMatter: { hero }, file }: Guide): Reference[] {
  const actions = isJsonObject(hero) && Array.isArray(hero.actions) ? hero.actions.filter(isJsonObject) : [];
  return actions.flatMap(({ link }) =>
    typeof link === 'string' ? [{ url: link, location: startOf(file) }] : [],
  );
}

export function outlineOf(guide: Guide): Outline {
  const { markdown, file } = guide;
  const references = heroReferences(guide);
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
    for (const { name, value, lines } of attributesOf(node)) {
      if (name === 'id' || name === 'name') anchors.add(value);
      if (name === 'href' || name === 'src')
        references.push({ url: value, location: { file, line: line + lines, column } });
    }
  });
  return { references, anchors };
}
