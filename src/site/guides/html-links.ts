import { withBase } from '../base.ts';

const OPENING_TAG = /<([a-z][^\s/<>]*)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /(?<![^\s"'=])([^\s"'=]+)(\s*=\s*)(?:(["'])(.*?)\3|(\S+))/gs;
/** A candidate's URL may hold commas, so only its descriptor ends at one (HTML, "parse a srcset attribute"). */
const IMAGE_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g;

const URL_ATTRIBUTES = new Set(['href', 'xlink:href', 'src', 'poster', 'form action', 'object data']);

export interface Attribute {
  tag: string;
  name: string;
  value: string;
}

function changeUrls({ tag, name, value }: Attribute, change: (url: string) => string): string {
  if (name === 'srcset' || name === 'imagesrcset')
    return value.replace(IMAGE_CANDIDATE, (_, url: string, descriptor = '') => change(url) + descriptor);
  return URL_ATTRIBUTES.has(name) || URL_ATTRIBUTES.has(`${tag} ${name}`) ? change(value) : value;
}

/** The pages and files that an attribute names. What a form is sent to is neither. */
export function urlsOf(attribute: Attribute): string[] {
  const urls: string[] = [];
  changeUrls(attribute, (url) => {
    urls.push(url);
    return url;
  });
  return attribute.name === 'action' ? [] : urls;
}

/** The attributes of each opening tag, named in lower case, with their offsets in the markup. */
export function htmlAttributes(markup: string): (Attribute & { offset: number })[] {
  return [...markup.matchAll(OPENING_TAG)].flatMap(({ 1: tag = '', 2: source = '', index: start }) =>
    [...source.matchAll(ATTRIBUTE)].map(({ 1: name = '', 4: quoted, 5: bare = '', index }) => ({
      tag: tag.toLowerCase(),
      name: name.toLowerCase(),
      value: quoted ?? bare,
      offset: start + 1 + tag.length + index,
    })),
  );
}

/** An attribute's value, with the site's base in it if it holds URLs. */
export function valueWithBase(tag: string, name: string, value: string): string {
  return changeUrls({ tag, name: name.toLowerCase(), value }, withBase);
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
