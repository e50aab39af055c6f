import { descriptionPath, markdownPath, operationPath } from '../../project/paths.ts';
import type { Guide, Project, PublishedApi } from '../../project/project.ts';
import { withBase } from '../base.ts';
import { guideGroups, isLookup } from '../navigation/guide-sidebar.ts';
import { mergeSections, type Section } from '../navigation/merge-sections.ts';
import { operationTitle } from '../reference/titles.ts';
import { blocks, linkTo, oneLine } from './blocks.ts';

/** An index of the site's Markdown copies, in the form that llmstxt.org describes. */
export function llmsText(project: Project, origin: string): string {
  const item = (label: string, path: string, note: unknown): string =>
    `- ${linkTo(label, origin + withBase(path))}${note ? `: ${oneLine(String(note))}` : ''}`;
  const guideSection = (title: string, guides: Guide[]): Section<string> => [
    title,
    guides.map((guide) => item(guide.title, markdownPath(guide.path), guide.frontMatter.description)),
  ];
  const apiSection = (published: PublishedApi): Section<string> => {
    const { title, operations, webhooks } = published.description.api;
    const items = [...operations, ...webhooks].map((operation) =>
      item(
        operationTitle(operation),
        markdownPath(operationPath(published, operation)),
        `${operation.method} ${operation.path}`,
      ),
    );
    return [oneLine(title), [item('OpenAPI description', descriptionPath(published), ''), ...items]];
  };
  const sections = mergeSections([
    ...guideGroups(project).map(([title, guides]) => guideSection(title || 'Guides', guides)),
    ...project.apis.filter(({ isNewest }) => isNewest).map(apiSection),
    guideSection(
      'Optional',
      project.guides.filter(({ path }) => isLookup(project, path)),
    ),
  ]);
  return blocks(
    `# ${oneLine(project.title)}`,
    project.config.description && `> ${oneLine(project.config.description)}`,
    ...sections.map(([title, items]) => blocks(`## ${title}`, items.join('\n'))),
  );
}
