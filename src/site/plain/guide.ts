import { statusInfo } from '../../http/status.ts';
import { stringifyJson, tryParseJson } from '../../json/text.ts';
import type { Guide, Project } from '../../project/project.ts';
import type { HttpResponse } from '../../request/message.ts';
import { parseTree, stepBlocks } from '../../walkthrough/find-steps.ts';
import { withBase } from '../base.ts';
import { runGuide } from '../steps/run-guide.ts';
import { blocks, fence } from './blocks.ts';
import { markdownWithBase } from './links.ts';

function responseText({ status, headers, text = '' }: HttpResponse): string {
  const json = tryParseJson(text);
  const head = [
    `HTTP/1.1 ${status} ${statusInfo(status).name}`,
    ...headers.map(([name, value]) => `${name}: ${value}`),
  ];
  return blocks(head.join('\n'), json === undefined ? text : stringifyJson(json, 2));
}

/** A guide as its author wrote it, with the recorded response after each step. */
export async function guideMarkdown(project: Project, guide: Guide): Promise<string> {
  const lines = markdownWithBase(guide.markdown, guide.file).split('\n');
  const { steps } = await runGuide(guide, project, { docsUrl: withBase('/') });
  const fences = steps.length > 0 ? stepBlocks(parseTree(guide.markdown, guide.file)) : [];
  for (const [index, { node }] of fences.entries()) {
    const response = steps[index]?.sent?.response;
    if (!response || !node.position) continue;
    const { start, end } = node.position;
    // Inside a list or a quote, the response needs the same margin as its step.
    const margin = (lines[start.line - 1] ?? '').slice(0, start.column - 1).replace(/[^>\t]/g, ' ');
    lines[end.line - 1] += `\n\n${fence(responseText(response), 'http')}`.replaceAll('\n', `\n${margin}`);
  }
  return blocks(`# ${guide.title}`, lines.join('\n'));
}
