import { basename, extname } from 'node:path';
import type { GuideData } from '../../client/step/data.ts';
import type { Html } from '../../markup/html.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Project } from '../../project/project.ts';
import { findSteps } from '../../walkthrough/find-steps.ts';
import { markProblems, marksOf } from '../../walkthrough/marks.ts';
import type { Step } from '../../walkthrough/step.ts';
import { simulatorSource } from '../api-data.ts';
import { curlNeeds } from './curl-needs.ts';
import { guideBar } from './guide-bar.ts';
import { type GuideSource, type GuideStep, runParsedSteps } from './run-guide.ts';
import { stepView } from './step-view.ts';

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
    return { ...result, html };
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
