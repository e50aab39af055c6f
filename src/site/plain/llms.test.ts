import { expect, test } from 'vitest';
import { loadFiles } from '../../project/testing/folder.ts';
import { llmsText } from './llms.ts';

test('pages in no folder share a section with those in guides/', async () => {
  const { project } = await loadFiles({ 'content/index.md': '# Home', 'content/guides/a.md': '# A' });
  expect(llmsText(project, '')).toBe(
    '# API documentation\n\n## Guides\n\n- [Home](/index.md)\n- [A](/guides/a.md)',
  );
});
