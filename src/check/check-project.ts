import { join } from 'node:path';
import { byLocation, type Problem, startOf } from '../problem/problem.ts';
import { isInside } from '../project/list-files.ts';
import type { Project } from '../project/project.ts';
import { reviewApi } from '../review/index.ts';
import { contentProblems } from '../site/guides/guide-problems.ts';
import type { GuideStep } from '../site/steps/run-guide.ts';
import { checkExamples } from './examples.ts';
import { checkLinks } from './links/check-links.ts';
import type { Report } from './report.ts';
import { checkCors } from './server/cors.ts';
import { hideSecrets } from './server/credentials.ts';
import { runOnServer } from './server/run-on-server.ts';
import { connect, type ServerOptions } from './server/server.ts';
import { type Rehearsal, rehearse } from './steps/rehearse.ts';

type Outcome = Pick<Report, 'problems' | 'server' | 'cors'> & { results: GuideStep[] };

function tally(results: GuideStep[]): Report['steps'] {
  const skipped = results.flatMap(({ step, skipped: reason }) =>
    reason ? [{ location: step.location, reason }] : [],
  );
  const failed = results.filter(({ problems }) =>
    problems.some(({ severity }) => severity === 'error'),
  ).length;
  return { passed: results.length - skipped.length - failed, failed, skipped };
}

function serverProblem({ root }: Project, message: string, hint: string): Problem {
  return { severity: 'error', location: startOf(root), message, hint };
}

function unreachable(project: Project, url: string, error: unknown): Problem {
  const { message, cause } = error instanceof Error ? error : new Error(String(error));
  const reason = (cause instanceof Error && cause.message) || message;
  return serverProblem(
    project,
    `The server ${url} did not answer: ${reason}.`,
    'Start it, or mend --server.',
  );
}

async function checkServer(
  rehearsals: Rehearsal[],
  project: Project,
  options: ServerOptions,
): Promise<Outcome> {
  const outcome: Outcome = { server: options.url, results: [], problems: [] };
  const failed = (error: unknown): undefined =>
    void outcome.problems.push(unreachable(project, options.url, error));
  const server = await connect(project, options).catch(failed);
  if (!server) return outcome;
  if (server.bases.size === 0) {
    const names = [...new Set(project.apis.map(({ name }) => name))].join(', ');
    const hint = names ? `Add --api NAME, with one of ${names}.` : 'Put a description in specs/.';
    return {
      ...outcome,
      problems: [serverProblem(project, `It is not clear which API ${options.url} serves.`, hint)],
    };
  }
  for (const rehearsal of rehearsals)
    outcome.results.push(...(await runOnServer(rehearsal, project, server)));
  for (const problem of outcome.results.flatMap(({ problems }) => problems)) {
    const hide = (text: string): string => hideSecrets(text, options.environment);
    outcome.problems.push({ ...problem, message: hide(problem.message), hint: hide(problem.hint) });
  }
  const read = outcome.results.find(
    ({ sent }) => sent?.request.method === 'GET' && sent.response.status === 200,
  );
  outcome.cors = await checkCors(server, read?.sent?.request.url).catch(failed);
  return outcome;
}

/** Checks what the project's author wrote. The handbook and its sample API count only in their own project. */
export async function checkProject(project: Project, server?: ServerOptions): Promise<Report> {
  const guides = project.guides.filter(({ file }) => isInside(join(project.root, 'content'), file));
  const apis = project.apis.filter(
    ({ simulator, description }) =>
      simulator === 'mock' || isInside(join(project.root, 'specs'), description.file),
  );
  const inPages = [
    ...(await checkLinks(guides, project)),
    ...guides.flatMap((guide) => contentProblems(guide, project)),
  ];
  const rehearsals: Rehearsal[] = [];
  for (const guide of guides) rehearsals.push(await rehearse(guide, project));
  const { results, problems, ...onServer }: Outcome = server
    ? await checkServer(rehearsals, project, server)
    : {
        results: rehearsals.flatMap(({ results }) => results),
        problems: rehearsals.flatMap(({ failures }) => failures),
      };
  return {
    problems: [
      ...apis.flatMap(({ description }) => checkExamples(description)),
      ...inPages.sort(byLocation),
      ...rehearsals.flatMap(({ misuses }) => misuses),
      ...problems,
      // An old version cannot be redesigned.
      ...apis.flatMap(({ description, isNewest }) =>
        isNewest ? reviewApi(description, project.config.review) : [],
      ),
    ],
    descriptions: apis.length,
    guides: guides.length,
    steps: tally(results),
    ...onServer,
  };
}
