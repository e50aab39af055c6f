import { basename, extname } from 'node:path';
import type { GuideData } from '../../client/step/data.ts';
import { type Html, trusted } from '../../markup/html.ts';
import type { Problem } from '../../problem/problem.ts';
import { operationPath } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { findSteps } from '../../walkthrough/find-steps.ts';
import { markProblems, marksOf } from '../../walkthrough/marks.ts';
import type { Step } from '../../walkthrough/step.ts';
import { simulatorSource } from '../api-data.ts';
import { withPageEnding } from '../base.ts';
import { curlNeeds } from './curl-needs.ts';
import { guideBar } from './guide-bar.ts';
import { type GuideSource, type GuideStep, runParsedSteps } from './run-guide.ts';
import { type StepView, stepView } from './step-view.ts';

export interface RecordOptions {
  /** The site's base. Default: `/`. */
  base?: string | undefined;
  /** The site's root URL, to which the sandbox's errors link. Default: the base. */
  docsUrl?: string | undefined;
}

export interface RecordedStep extends GuideStep {
  /** The step's element. A page must have all the steps of a recording, in their order. */
  html: Html;
}

export interface Recording {
  /** Those that could be sent, which is all of them unless there is an error. */
  steps: RecordedStep[];
  problems: Problem[];
}

/** `stepView` ends the link to the step's operation with a slash, whatever the site's settings are. */
function withTitleLinkEnded(
  view: Html,
  { published, operation }: Pick<StepView, 'published' | 'operation'>,
  base: string,
): Html {
  const start = `<a href="${base}`;
  const path = operation && operationPath(published, operation);
  if (!path) return view;
  return trusted(
    String(view).replace(`${start}${path.slice(1)}"`, () => `${start}${withPageEnding(path).slice(1)}"`),
  );
}

export async function recordSteps(
  steps: Step[],
  { file, frontMatter }: Omit<GuideSource, 'markdown'>,
  project: Project,
  options: RecordOptions,
): Promise<Recording> {
  const base = (options.base ?? '/').replace(/\/?$/, '/');
  const docsUrl = options.docsUrl ?? base;
  const run = await runParsedSteps(steps, frontMatter, project, { docsUrl });
  const problems = [...run.problems, ...run.steps.flatMap(markProblems)];
  const done = run.steps.flatMap(({ sent, published, server, ...rest }) =>
    sent && published && server ? [{ ...rest, sent, published, server }] : [],
  );
  const main = done.find(({ step, operation }) => operation && !step.api && !step.version) ?? done[0];
  if (!main) return { steps: [], problems };
  const guide: GuideData = {
    name: basename(file, extname(file)),
    api: main.published.name,
    server: main.server,
    schemes: main.published.description.api.securitySchemes.map(({ description: _, ...scheme }) => scheme),
    docsUrl,
    ...(project.handbook && { handbookBase: base }),
  };
  const needs = await curlNeeds(done);
  const barHolder = done.find(({ step }) => !step.isSetup) ?? main;
  const recorded = done.map((result, index) => {
    const { step, sent, published, server } = result;
    const { request, response } = sent;
    const simulator = simulatorSource(published, base);
    const html = stepView({
      ...result,
      guide,
      index,
      base,
      data: { source: step.source, server, simulator, recorded: { request, response } },
      count: done.length,
      marks: marksOf(step, steps),
      need: needs[index],
      footer: result === barHolder && guideBar(main.published, done.length),
    });
    return { ...result, html: withTitleLinkEnded(html, result, base) };
  });
  return { steps: recorded, problems };
}

/** Runs a guide's steps from fresh state, checks them, and gives each its markup. */
export function recordGuide(
  guide: GuideSource,
  project: Project,
  options: RecordOptions = {},
): Promise<Recording> {
  return recordSteps(findSteps(guide.markdown, guide.file), guide, project, options);
}
