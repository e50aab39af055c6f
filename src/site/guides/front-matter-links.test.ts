import { expect, test } from 'vitest';
import { setSite } from '../project-store.ts';
import { addBaseToFrontMatter } from './front-matter-links.ts';

const routeUnder = (base) => ({
  entry: {
    data: {
      prev: { link: '/a/', label: 'A' },
      head: [{ tag: 'script', attrs: { src: '/a.js' } }],
      banner: { content: `<a href="${base}/new/">New</a>` },
      hero: { tagline: `<a href="${base}/b/">B</a>`, actions: [{ link: `${base}/c/` }] },
    },
  },
  head: [
    { tag: 'link', attrs: { href: '/sub/favicon.svg' } },
    { tag: 'script', attrs: { src: `${base}/a.js` } },
  ],
  pagination: { prev: { href: `${base}/a/` }, next: { href: '/sub/next/' } },
});

test('the links that a page wrote get the base, and no other gets it twice', () => {
  setSite({ base: '/sub/', pageEnding: '/' });
  const route = routeUnder('');
  addBaseToFrontMatter(route);
  expect(route).toEqual(routeUnder('/sub'));
});
