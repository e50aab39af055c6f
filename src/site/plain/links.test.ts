import { expect, test } from 'vitest';
import { setSite } from '../project-store.ts';
import { markdownWithBase } from './links.ts';

setSite({ base: '/sub/', pageEnding: '/' });

// `~` marks where the base belongs.
test.each([
  ['a.md', '[a](~/a/ "[b](/b/)") and [](~/) and [c](<~/c d/>) and [e](//cdn.test/) and [f](./f.md)'],
  ['a.md', '[![a](~/a.png)](~/a/) [`](/b/)`](~/b/)'],
  ['a.md', '> [a][b]\n>\n> [b]:\n> ~/b/'],
  ['a.md', '| [a](~/a/) |\n| - |\n\n<img srcset="a.png, ~/b.png 2x">'],
  ['a.md', '`[a](/a/)`\n\n```md\n[a](/a/) <a href="/a/">\n```\n\n    [a](/a/)'],
  ['a.mdx', '<Card href="~/a/" title="/a/">\n  [b](~/b/)\n</Card>'],
])('%s: %j', (file, marked) => {
  expect(markdownWithBase(marked.replaceAll('~', ''), file)).toBe(marked.replaceAll('~', '/sub'));
});
