import { existsSync, realpathSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Definition, Image, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Problem } from '../../problem/problem.ts';
import { isInside } from '../../project/list-files.ts';
import type { Guide, Project } from '../../project/project.ts';
import { parseTree } from '../../walkthrough/find-steps.ts';

type Fault = Omit<Problem, 'severity' | 'location'>;

const NOT_BESIDE_FILE = /^(?:[a-z][a-z\d+.-]*:|\/)/i;

/** The images that Astro looks for beside a guide's file, written in place or by reference. */
export function localImages(tree: Root): (Image | Definition)[] {
  const referenced = new Set<string>();
  visit(tree, 'imageReference', ({ identifier }) => void referenced.add(identifier));
  const images: (Image | Definition)[] = [];
  visit(tree, (node) => {
    const isImage = node.type === 'image' || (node.type === 'definition' && referenced.has(node.identifier));
    if (isImage && !NOT_BESIDE_FILE.test(node.url)) images.push(node);
  });
  return images;
}

function faultOf(url: string, file: string, project: Project): Fault | undefined {
  const image = fileURLToPath(new URL(url.replace(/%(?![\da-f]{2})|%2f/gi, '%25'), pathToFileURL(file)));
  if (!existsSync(image)) {
    return {
      message: `The image ${url} does not exist.`,
      hint: 'Name it from this file’s folder, or put it in public/ and start its path with a slash.',
      missingFile: image,
    };
  }
  if (project.config.allow.outsideFiles || isInside(project.root, realpathSync(image))) return undefined;
  return {
    message: `The image ${url} lies outside the project.`,
    hint: 'Move it in, or set allow.outsideFiles in wirebook.yaml.',
  };
}

/** Images beside a guide are copied into the site, so each must exist and be the project's. */
export function imageProblems({ file, markdown }: Guide, project: Project): Problem[] {
  if (!markdown.includes('![')) return [];
  return localImages(parseTree(markdown, file)).flatMap(({ url, position }): Problem[] => {
    const { line = 1, column = 1 } = position?.start ?? {};
    const fault = faultOf(url, file, project);
    return fault ? [{ severity: 'error', location: { file, line, column }, ...fault }] : [];
  });
}
