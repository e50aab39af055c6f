import GithubSlugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import { codeBlock } from '../markup/code.ts';
import { type Html, safeUrl, trusted } from '../markup/html.ts';
import { withBase } from './base.ts';
import { htmlWithBase } from './guides/html-links.ts';
import { sanitise } from './sanitise.ts';

export interface Heading {
  depth: number;
  slug: string;
  text: string;
}

export interface MarkdownOptions {
  /** Receives the headings. Without it the text is a detail of its page, and they become bold lines. */
  headings?: Heading[];
  /** Gives the address for a link, where that is not the one written. */
  resolveLink?: (href: string) => string | undefined;
}

const HTML_TAG =
  /^\s*<(?:!--|\/?(?:a|abbr|b|blockquote|br|center|code|d[dlt]|del|details|div|em|embed|font|form|h[1-6r]|i|iframe|img|input|ins|kbd|li|link|meta|object|ol|p|picture|pre|s|samp|script|section|small|source|span|strike|strong|style|su[bp]|summary|svg|t(?:able|body|d|foot|h|head|r|t)|u|ul|var|video)(?=[\s/>]))/i;

// A large description has some 20,000 texts, and markdown-it reads them many times faster than remark.
const parser = new MarkdownIt({ html: true, linkify: true });
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.validateLink = (url) => safeUrl(url) !== undefined || /^data:image\//.test(url);
parser.renderer.rules.fence = (tokens, index) => {
  const { content = '', info = '' } = tokens[index] ?? {};
  return String(codeBlock(content.trimEnd(), info.trim().split(/\s/)[0] ?? ''));
};
parser.renderer.rules.code_block = parser.renderer.rules.fence;
parser.renderer.rules.table_open = () => '<table tabindex="0">';

function textOf(tokens: Token[]): string {
  return tokens
    .map(({ type, children, content }) => {
      if (type === 'inline') return `${textOf(children ?? [])} `;
      if (type.endsWith('break')) return ' ';
      return type === 'text' || type === 'code_inline' ? content : '';
    })
    .join('');
}

/** Headings start at level 2 and skip no level, whatever the author's began with. */
function placeHeadings(tokens: Token[], headings: Heading[] | undefined): void {
  const slugger = new GithubSlugger();
  const open: string[] = [];
  tokens.forEach((token, index) => {
    if (token.type !== 'heading_open') return;
    while ((open.at(-1) ?? '') >= token.tag) open.pop();
    const depth = Math.min(open.push(token.tag) + 1, 6);
    const text = textOf(tokens.slice(index + 1, index + 2)).trim();
    const slug = slugger.slug(text);
    headings?.push({ depth, slug: `about-${slug}`, text });
    if (headings) token.attrSet('id', `about-${slug}`);
    for (const end of [token, tokens[index + 2] ?? token]) end.tag = headings ? `h${depth}` : 'strong';
  });
}

/** Adjusts links and HTML in place, and says whether the result has to be sanitised. */
function prepare(tokens: Token[], options: MarkdownOptions): boolean {
  let isUnsafe = false;
  for (const token of tokens) {
    if (token.type === 'link_open' || token.type === 'image') {
      const name = token.type === 'image' ? 'src' : 'href';
      const url = String(token.attrGet(name) ?? '');
      token.attrSet(name, options.resolveLink?.(url) ?? withBase(url.replace(/^#(?=.)/, '#about-')));
      isUnsafe ||= token.type === 'image' || url.startsWith('data:');
    } else if (token.type.startsWith('html_')) {
      // `<your-token>` and `List<Card>` are far more often meant as text than as markup.
      const isMarkup = HTML_TAG.test(token.content);
      if (isMarkup) token.content = htmlWithBase(token.content);
      else token.type = 'text';
      isUnsafe ||= isMarkup;
    } else if (token.type === 'text') {
      token.content = token.content.replace(
        /^\[!([A-Z])([A-Z]+)\]$/,
        (_, a, rest) => `${a}${rest.toLowerCase()}:`,
      );
    }
    if (token.children && prepare(token.children, options)) isUnsafe = true;
  }
  return isUnsafe;
}

/** CommonMark from a description, with tables, as markup that is safe in a page. */
export function renderMarkdown(text: string, options: MarkdownOptions = {}): Html {
  const tokens = parser.parse(text, {});
  placeHeadings(tokens, options.headings);
  const isUnsafe = prepare(tokens, options);
  const markup = parser.renderer.render(tokens, parser.options, {}).trimEnd();
  // The sanitiser gives every id the prefix that headings have already.
  return trusted(isUnsafe ? sanitise(markup).replaceAll(' id="about-about-', ' id="about-') : markup);
}

/** The start of a description as one line of plain text, for lists and search results. */
export function excerpt(text: string | undefined, maxLength = 160): string | undefined {
  const paragraph = text?.split(/\n\s*\n/).find((part) => /^[^#>|`]|^`[^`]/.test(part.trim()));
  const plain = textOf(parser.parseInline(paragraph?.slice(0, 1000) ?? '', {}))
    .replace(/\s+/g, ' ')
    .trim();
  if (plain.length <= maxLength) return plain || undefined;
  const start = plain.slice(0, maxLength);
  return /^.{40,}[.。](?= )/.exec(start)?.[0] ?? `${start.replace(/\s\S*$/, '')}…`;
}
