import type { Code, Root } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { throwOnErrors } from '../../problem/format.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Guide } from '../../project/project.ts';
import { readText } from '../../text/read-text.ts';
import { diagramFigure } from './figure.ts';
import type { Fault } from './source.ts';

function toProblem({ line, message, hint }: Fault, fence: Code, file: string): Problem {
  const start = fence.position?.start ?? { line: 1, column: 1 };
  return {
    severity: 'error',
    location: { file, line: start.line + line, column: start.column },
    message,
    hint,
  };
}

function drawDiagrams(tree: Root, file: string): Problem[] {
  const problems: Problem[] = [];
  visit(tree, 'code', (fence, index, parent) => {
    if (fence.lang !== 'diagram' || !parent || index === undefined) return;
    const { figure, faults } = diagramFigure(fence.meta?.trim() ?? '', fence.value);
    problems.push(...faults.map((fault) => toProblem(fault, fence, file)));
    if (!figure) return;
    // MDX does not take raw HTML, but both it and Markdown take a tree in a node's data.
    const data = { hName: figure.tagName, hProperties: figure.properties, hChildren: figure.children };
    parent.children[index] = { type: 'paragraph', children: [], data };
  });
  return problems;
}

/** What is wrong with a guide's diagrams, for reporting beside other problems before a build starts. */
export function diagramProblems({ file, markdown }: Pick<Guide, 'file' | 'markdown'>): Problem[] {
  if (!/(```|~~~)\s*diagram/.test(markdown)) return [];
  return drawDiagrams(unified().use(remarkParse).parse(markdown), file);
}

/** Turns `diagram sequence` and `diagram chain` fences into figures of inline SVG. */
export function remarkDiagrams(): (tree: Root, file: { path: string }) => Promise<void> {
  return async (tree, { path }) => {
    const problems = drawDiagrams(tree, path);
    if (problems.length === 0) return;
    // Astro cuts the front matter off before remark runs, so only the file itself gives the right lines.
    const inFile = diagramProblems({ file: path, markdown: (await readText(path)).text ?? '' });
    throwOnErrors(inFile.length > 0 ? inFile : problems);
  };
}
