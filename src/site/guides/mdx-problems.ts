import type { Nodes, Root } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import type { Problem } from '../../problem/problem.ts';
import type { Guide } from '../../project/project.ts';

type Fault = Pick<Problem, 'message' | 'hint'>;

/** What the parser's errors have. */
interface SyntaxFault {
  reason?: string;
  line?: number;
  column?: number;
}

/** The syntax that Starlight compiles. Without directives, the braces of `:::tip{.wide}` would be code. */
const parser = unified().use(remarkParse).use(remarkGfm).use(remarkMdx).use(remarkDirective).freeze();

/** The name that an expression must look up first, as in `{id}`, `{user.id}` and `{user-id}`. */
const LEADING_NAME = /^\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*(?:$|[-.,])/u;
const COMPONENT_NAME = /^\p{Lu}[\p{ID_Continue}$]*$/u;
/** Words of JavaScript that can stand there, and what Astro and MDX declare in each page. */
const GIVEN =
  'true false null this import void typeof await arguments props frontmatter file url getHeadings Content Fragment Astro';
const ESCAPE = 'write it in backticks or with a backslash before it';

function undeclared(node: Nodes, declared: Set<string>): Fault | undefined {
  if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
    const name = LEADING_NAME.exec(node.value)?.[1];
    if (!name || declared.has(name) || name in globalThis) return undefined;
    return {
      message: `In MDX, {${node.value.trim()}} is code, and "${name}" is not defined.`,
      hint: `To show a brace, ${ESCAPE}.`,
    };
  }
  const name = (node.type === 'mdxJsxTextElement' || node.type === 'mdxJsxFlowElement') && node.name;
  // A page's `components` may come from another file, and supply any name.
  if (!name || !COMPONENT_NAME.test(name) || declared.has(name) || declared.has('components'))
    return undefined;
  return {
    message: `The component <${name}> is not imported.`,
    hint: `Import it. To show a "<", ${ESCAPE}.`,
  };
}

function nameProblems(tree: Root, file: string): Problem[] {
  // Any word of an import or export counts, so that no page that would build is refused.
  const code = tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? node.value : []));
  const declared = new Set([GIVEN, ...code].join(' ').match(/[\p{ID_Continue}$]+/gu));
  const problems: Problem[] = [];
  visit(tree, (node) => {
    const { line = 1, column = 1 } = node.position?.start ?? {};
    const fault = undeclared(node, declared);
    if (fault) problems.push({ severity: 'error', location: { file, line, column }, ...fault });
  });
  return problems;
}

function syntaxProblem({ reason = '', line, column }: SyntaxFault, file: string): Problem {
  // An element that is never closed has its place only in the reason.
  const [, opened = 1, at = 1] = /\((\d+):(\d+)-\d+:\d+\)/.exec(reason) ?? [];
  return {
    severity: 'error',
    location: { file, line: line ?? Number(opened), column: column ?? Number(at) },
    message: `${reason}.`,
    hint: `Correct the MDX. To show a "<" or a brace, ${ESCAPE}.`,
  };
}

/** What would stop an MDX guide from compiling or rendering. Astro names no file for the latter. */
export function mdxProblems({ file, markdown, frontMatter }: Guide): Problem[] {
  if (!/\.mdx$/i.test(file)) return [];
  try {
    const tree = parser.parse(markdown);
    // A build compiles a draft, but does not render it.
    return frontMatter.draft ? [] : nameProblems(tree, file);
  } catch (error) {
    return [syntaxProblem(Object(error), file)];
  }
}
