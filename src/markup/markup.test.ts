import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlight } from './highlight.ts';
import { html, safeUrl } from './html.ts';

const textOf = (markup) =>
  String(markup)
    .replace(/<\/?i[^>]*>/g, '')
    .replace(
      /&(lt|gt|quot|#13|amp);/g,
      (_, name) => ({ lt: '<', gt: '>', quot: '"', '#13': '\r', amp: '&' })[name],
    );

test('text is escaped, markup is kept, and layout is dropped', () => {
  const item = (text) => html`<li title="${text}">${text}</li>`;
  const list = html`<ul>
    ${['<a>', '"&'].map(item)}${false}${undefined}
  </ul>`;
  expect(String(list)).toBe(
    '<ul><li title="&lt;a&gt;">&lt;a&gt;</li><li title="&quot;&amp;">&quot;&amp;</li></ul>',
  );
});

test('highlighting never changes the text or lets markup through', async () => {
  const code = fc.string({ unit: fc.constantFrom(...'"\'\\<>&:#/ -\n\r{}a1', 'curl ', '<img>', 'true') });
  await fc.assert(
    fc.property(code, fc.constantFrom('json', 'curl', 'xml', 'http', 'python', 'text'), (text, language) => {
      const markup = highlight(text, language);
      expect(textOf(markup)).toBe(text);
      expect(String(markup).replace(/<i class="\w">|<\/i>/g, '')).not.toContain('<');
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a quoted shell word is one string, whatever quotes it holds', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'"\'\\ -#\na'), minLength: 1 });
  await fc.assert(
    fc.property(text, (body) => {
      const word = `'${body.replaceAll("'", "'\\''")}'`;
      expect(String(highlight(`curl -d ${word} -i`, 'bash'))).toBe(
        `<i class="w">curl</i> <i class="k">-d</i> ${html`<i class="s">${word}</i>`} <i class="k">-i</i>`,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,x', 'vbscript:x'])(
  '%j is no link',
  (url) => {
    expect(safeUrl(url)).toBeUndefined();
  },
);

test.each(['https://example.com/a', '/docs/', '#top', 'mailto:a@example.com'])('%j is a link', (url) => {
  expect(safeUrl(url)).toBe(url);
});
