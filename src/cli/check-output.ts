import type { Report } from '../check/report.ts';
import type { CorsVerdict } from '../check/server/cors.ts';
import { displayPath, formatProblem, printable } from '../problem/format.ts';
import type { Location, Problem, Severity } from '../problem/problem.ts';
import { formatFindings } from '../review/format.ts';
import { count, reportProblems } from './report.ts';

const MAX_PLACES = 3;

/** A part of a description that many operations refer to has the same problem for each. */
function distinct(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
}

function skippedLines({ skipped }: Report['steps']): string[] {
  const alike = Map.groupBy(skipped, ({ reason }) =>
    reason.replace(/^it needs the step .*/, 'it needs a step that was skipped or failed'),
  );
  return [...alike].map(([reason, steps]) => {
    const places = steps
      .slice(0, MAX_PLACES)
      .map(({ location }) => `${displayPath(location.file)}:${location.line}`);
    const more = steps.length > MAX_PLACES ? ` and ${steps.length - MAX_PLACES} more` : '';
    return printable(`Skipped because ${reason}: ${places.join(', ')}${more}`);
  });
}

function corsLines({ origin, ok, faults }: CorsVerdict): string[] {
  if (ok) return [`CORS: panels on ${origin} can call this server.`];
  return [
    `CORS: a browser will not let panels on ${origin} call this server.`,
    ...faults.map((fault) => `  ${printable(fault)}`),
  ];
}

function summary({ descriptions, guides, steps, server }: Report, problems: Problem[]): string[] {
  const amount = (wanted: Severity): number => problems.filter(({ severity }) => severity === wanted).length;
  const { passed, failed, skipped } = steps;
  const ran = `Steps${server ? ` against ${server}` : ''}: ${passed} passed, ${failed} failed, ${skipped.length} skipped.`;
  const found = `${count(amount('error'), 'error')}, ${count(amount('warning'), 'warning')}, ${count(amount('advice'), 'design note')}`;
  return [
    ...(passed + failed + skipped.length > 0 ? [ran] : []),
    `Checked ${count(descriptions, 'description')} and ${count(guides, 'page')}: ${found}.`,
  ];
}

/** Design advice comes first, so that what fails the run stays in view. */
export function printText(report: Report): void {
  const problems = distinct(report.problems);
  const advice = problems.filter(({ severity }) => severity === 'advice');
  if (advice.length > 0) console.log(`${formatFindings(advice)}\n`);
  reportProblems(
    problems.filter(({ severity }) => severity !== 'advice'),
    false,
  );
  const lines = [
    ...skippedLines(report.steps),
    ...(report.cors ? corsLines(report.cors) : []),
    ...summary(report, problems),
  ];
  console.log(lines.join('\n'));
}

export function printJson({ problems, steps, ...rest }: Report, ok: boolean): void {
  const flat = <Item extends { location: Location }>({ location, ...item }: Item): object => ({
    ...location,
    file: displayPath(location.file),
    ...item,
  });
  const output = {
    ok,
    ...rest,
    steps: { ...steps, skipped: steps.skipped.map(flat) },
    problems: distinct(problems).map(({ missingFile: _, ...problem }) => flat(problem)),
  };
  console.log(JSON.stringify(output, undefined, 2));
}
