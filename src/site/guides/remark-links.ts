import { pathToFileURL } from 'node:url';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Project } from '../../project/project.ts';
import { withBase } from '../base.ts';
import { getProject } from '../project-store.ts';
import { htmlWithBase, valueWithBase } from './html-links.ts';

/** `./caching.md#etag`, which works in an editor and on a code host, as that page's address. */
export function resolveFileLink({ guides }: Project, from: string, url: string): string | undefined {
  if (!/^(?![a-z]+:|\/)[^#?]+\.(?:mdx?|markdown)(?:#|$)/i.test(url)) return undefined;
  const { pathname, hash } = new URL(url, pathToFileURL(from));
  const target = guides.find(({ file }) => pathToFileURL(file).pathname === pathname);
  return target && target.path + hash;
}

/** Lets guides link from the site's root, or to one another's files, whatever the site's base is. */
export function remarkLinks(): (tree: Root, file: { path?: string }) => void {
  return (tree, { path }) => {
    visit(tree, (node) => {
      if (node.type === 'link' || node.type === 'definition' || node.type === 'image') {
        node.url = withBase((path && resolveFileLink(getProject(), path, node.url)) || node.url);
      } else if (node.type === 'html') {
        node.value = htmlWithBase(node.value);
      } else if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
        for (const attribute of node.attributes) {
          if (attribute.type === 'mdxJsxAttribute' && typeof attribute.value === 'string')
            attribute.value = valueWithBase(node.name ?? '', attribute.name, attribute.value);
        }
      }
    });
  };
}
