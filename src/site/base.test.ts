import { expect, test } from 'vitest';
import { pagePathOf, withBase } from './base.ts';
import { pageEndingOf } from './page-ending.ts';
import { setSite } from './project-store.ts';

test.each([
  ['directory', 'ignore', '/docs/apis/a/tags/b/'],
  ['directory', 'always', '/docs/apis/a/tags/b/'],
  ['directory', 'never', '/docs/apis/a/tags/b'],
  ['preserve', 'ignore', '/docs/apis/a/tags/b/'],
  ['preserve', 'never', '/docs/apis/a/tags/b'],
  ['file', 'ignore', '/docs/apis/a/tags/b.html'],
  ['file', 'never', '/docs/apis/a/tags/b.html'],
])('with format %s and trailingSlash %s, a page is %s', (format, trailingSlash, href) => {
  setSite({ base: '/docs/', pageEnding: pageEndingOf({ build: { format }, trailingSlash }) });
  expect(withBase('/apis/a/tags/b/')).toBe(href);
  expect(withBase('/apis/a/tags/b/?next=/#top/')).toBe(`${href}?next=/#top/`);
  expect(pagePathOf({ pathname: href })).toBe('/apis/a/tags/b/');
  for (const path of ['/', '/app/', '/apis/a/openapi.json']) expect(withBase(path)).toBe(`/docs${path}`);
});

test('only the home page is an index file', () => {
  setSite({ base: '/', pageEnding: '.html' });
  expect(pagePathOf({ pathname: '/index.html' })).toBe('/');
  expect(pagePathOf({ pathname: '/apis/a/schemas/index.html' })).toBe('/apis/a/schemas/index/');
});
