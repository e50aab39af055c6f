import { isJsonObject } from '../../json/value.ts';
import { valueAt } from '../../mock/pointer.ts';
import { startOf } from '../../problem/problem.ts';
import type { KeyPath } from '../../project/config-problems.ts';
import type { Guide } from '../../project/project.ts';
import { htmlAttributes, urlsOf } from '../../site/guides/html-links.ts';
import type { Reference } from './outline.ts';

const HTML_KEYS: KeyPath[] = [
  ['banner', 'content'],
  ['hero', 'title'],
  ['hero', 'tagline'],
  ['hero', 'image', 'html'],
];

/** The links that Starlight makes of a page's front matter. */
export function frontMatterReferences({ frontMatter, file, locate }: Guide): Reference[] {
  if (!isJsonObject(frontMatter)) return [];
  const referencesAt = (path: KeyPath, urlsIn: (text: string) => string[]): Reference[] => {
    const value = valueAt(frontMatter, path.map(String));
    if (typeof value !== 'string') return [];
    return urlsIn(value).map((url) => ({ url, location: locate?.(path, 'value') ?? startOf(file) }));
  };
  const actions = valueAt(frontMatter, ['hero', 'actions']);
  const linkKeys: KeyPath[] = [
    ['prev', 'link'],
    ['next', 'link'],
    ...(Array.isArray(actions) ? actions : []).map((_, index) => ['hero', 'actions', index, 'link']),
  ];
  return [
    ...linkKeys.flatMap((path) => referencesAt(path, (url) => [url])),
    ...HTML_KEYS.flatMap((path) => referencesAt(path, (markup) => htmlAttributes(markup).flatMap(urlsOf))),
  ];
}
