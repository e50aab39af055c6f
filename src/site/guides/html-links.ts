import { withBase } from '../base.ts';

const OPENING_TAG = /<([a-z][^\s/<>]*)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /(?<![^\s"'=])([^\s"'=]+)(\s*=\s*)(?:(["'])(.*?)\3|(\S+))/gs;
/** A candidate's URL may hold commas, so only its descriptor ends at one (HTML, "parse a srcset attribute"). */
const IMAGE_CANDIDATE = /([^\s,]\S*)((?<!,)\s[^,]*)?/g;

const URL_ATTRIBUTES = new Set(['href', 'xlink:href', 'src', 'poster', 'form action', 'object data']);

/** An attribute's value, with the site's base in it if it holds URLs. */
export function valueWithBase(tag: string, attribute: string, value: string): string {
  const name = attribute.toLowerCase();
  if (name === 'srcset' || name === 'imagesrcset')
    return value.replace(IMAGE_CANDIDATE, (_, url: string, descriptor = '') => withBase(url) + descriptor);
  return URL_ATTRIBUTES.has(name) || URL_ATTRIBUTES.has(`${tag} ${name}`) ? withBase(value) : value;
}

/** The same for the source text of a tag's attributes. */
export function attributesWithBase(tag: string, source: string): string {
  return source.replace(
    ATTRIBUTE,
    (_, name: string, equals: string, quote = '', quoted?: string, bare = '') =>
      name + equals + quote + valueWithBase(tag, name, quoted ?? bare) + quote,
  );
}

/** Puts the site's base before the root links of HTML, and leaves its text alone. */
export function htmlWithBase(markup: string): string {
  return markup.replace(
    OPENING_TAG,
    (_, tag: string, attributes: string) => `<${tag}${attributesWithBase(tag.toLowerCase(), attributes)}>`,
  );
}
