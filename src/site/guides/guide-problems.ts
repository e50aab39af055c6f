import type { Problem } from '../../problem/problem.ts';
import type { Guide, Project } from '../../project/project.ts';
import { diagramProblems } from '../diagrams/remark-diagrams.ts';
import { recordGuide } from '../steps/record-guide.ts';
import { imageProblems } from './image-problems.ts';
import { mdxProblems } from './mdx-problems.ts';

/** The faults in a guide's MDX, diagrams and images, any of which stops a build. */
export function contentProblems(guide: Guide, project: Project): Problem[] {
  return [...mdxProblems(guide), ...diagramProblems(guide), ...imageProblems(guide, project)];
}

/** Runs guides before Astro renders any, so that every fault is listed and not just the first. */
export async function guideProblems(project: Project, guides: Guide[] = project.guides): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const guide of guides) {
    problems.push(...(await recordGuide(guide, project)).problems, ...contentProblems(guide, project));
  }
  return problems;
}
