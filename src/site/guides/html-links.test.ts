import { expect, test } from 'vitest';
import { renderMarkdown } from '../markdown.ts';
import { setSite } from '../project-store.ts';
import { htmlWithBase } from './html-links.ts';

setSite({ base: '/sub/', pageEnding: '/' });

// `~` marks where the base belongs.
test.each([
  `<a title="a > b" HREF = '~/a/'>`,
  '<video poster=~/a.png\n  src="~/a.mp4" controls>',
  '<img srcset="~/a.png, ~/b,/c.png 2x,~/d.png 3x, //cdn.test/e.png 4x, data:image/png;base64,/9j 5x">',
  '<form action="~/search/"><object data="~/a.pdf">',
  `<a href="//cdn.test/" data-href="/a" title='src="/a"' action="/a">`,
  '<pre>&lt;a href="/a/"&gt;</pre>',
])('%s', (marked) => {
  expect(htmlWithBase(marked.replaceAll('~', ''))).toBe(marked.replaceAll('~', '/sub'));
});

test('a description’s links get the base in HTML as in Markdown', () => {
  expect(String(renderMarkdown('<a href="/a/">a</a> [b](/b/)'))).toBe(
    '<p><a href="/sub/a/">a</a> <a href="/sub/b/">b</a></p>',
  );
});
