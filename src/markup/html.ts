const MARKUP: unique symbol = Symbol.for('wirebook.html');

/** Markup that is safe to put in a page. Make it with the `html` tag, and read it with `String()`. */
export interface Html {
  readonly [MARKUP]: true;
  toString(): string;
}

/** Text is escaped, markup is kept, lists are joined, and `false`, `null` and `undefined` are nothing. */
export type Content = Html | string | number | bigint | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // A parser would turn a bare carriage return into a line feed.
  '\r': '&#13;',
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? character);
}

/** Vouches for a string. Only for markup that was escaped or sanitised where it was made. */
export function trusted(markup: string): Html {
  return { [MARKUP]: true, toString: () => markup };
}

function toMarkup(content: Content): string {
  if (typeof content === 'string') return escapeHtml(content);
  if (content === false || content === null || content === undefined) return '';
  return Array.isArray(content) ? content.map(toMarkup).join('') : String(content);
}

const compactTemplates = new WeakMap<TemplateStringsArray, string[]>();

/** A template's line breaks only lay out source code: they vanish between tags, and are a space elsewhere. */
function compact(template: TemplateStringsArray): string[] {
  let parts = compactTemplates.get(template);
  if (!parts) {
    parts = template.map((part) => part.replace(/(^|>)\s*\n\s*(?=<|$)/g, '$1').replace(/\s*\n\s*/g, ' '));
    compactTemplates.set(template, parts);
  }
  return parts;
}

/** Builds markup in the build and in the browser alike. Attribute values must stand in double quotes. */
export function html(template: TemplateStringsArray, ...contents: Content[]): Html {
  const parts = compact(template);
  let markup = parts[0] ?? '';
  for (let index = 0; index < contents.length; index++)
    markup += toMarkup(contents[index]) + parts[index + 1];
  return trusted(markup);
}

/** A URL that is safe in `href` or `src`: relative, or of a scheme that runs no code. */
export function safeUrl(url: string | undefined): string | undefined {
  if (url === undefined || !URL.canParse(url, 'https://base.invalid/')) return undefined;
  const { protocol } = new URL(url, 'https://base.invalid/');
  return ['https:', 'http:', 'mailto:', 'tel:'].includes(protocol) ? url : undefined;
}
