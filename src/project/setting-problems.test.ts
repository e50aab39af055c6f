import { expect, test } from 'vitest';
import { checkConfig } from './load-config.ts';
import { PACKAGE_ROOT } from './package-root.ts';

const check = (settings) => checkConfig(settings, PACKAGE_ROOT, (path) => ({ file: path.join('.') }));

test.each([
  [{ logo: 'gone.svg' }, 'error logo: There is no file "gone.svg".'],
  [{ logo: 'public' }, 'error logo: "public" is a folder. Name a file in it.'],
  [{ css: ['docs'] }, 'error css.0: "docs" is a folder.'],
  [{ favicon: 'README.md' }, 'error favicon: "README.md" cannot be the favicon. Use one of .svg, .png'],
  [{ language: 'en-a1' }, 'error language: "language" has the wrong form. Write a language tag'],
  [{ translations: { 'wirebook.sned': 'x' } }, 'Did you mean "wirebook.send"?'],
  [{ links: [{ label: 'a', href: 'javascript:0' }] }, 'warning links.0.href: "javascript:0" cannot be'],
])('%j is reported at its key', (settings, expected) => {
  const lines = check(settings).problems.map(
    ({ severity, location, message, hint }) => `${severity} ${location.file}: ${message} ${hint}`,
  );
  expect(lines).toEqual([expect.stringContaining(expected)]);
});

test('sound settings pass, and a language tag may be in any case', () => {
  const { config, problems } = check({
    language: 'PT-br',
    apis: [{ name: 'a', spec: 'specs' }],
    links: [{ label: 'Call', href: 'tel:+12025550123' }],
    translations: { 'wirebook.send': 'a', 'wirebook.search.more': 'b', 'search.label': 'c' },
  });
  expect(problems).toEqual([]);
  expect(config.language).toBe('pt-BR');
});
