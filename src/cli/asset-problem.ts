import { resolve } from 'node:path';
import { type Problem, startOf } from '../problem/problem.ts';
import type { Project } from '../project/project.ts';
import { localImages } from '../site/guides/image-problems.ts';
import { parseTree } from '../walkthrough/find-steps.ts';

function logoProblem(
  report: string,
  { root, config: { logo }, locateSetting }: Project,
): Problem | undefined {
  if (!logo || !/image metadata/i.test(report) || !report.includes(resolve(root, logo))) return undefined;
  return {
    severity: 'error',
    location: locateSetting?.(['logo']) ?? startOf(root),
    message: `The size of the logo "${logo}" cannot be read.`,
    hint: 'Give an SVG a viewBox, or save the image again.',
  };
}

/** Astro passes a guide's path through a URL on the way to its images, and does not escape it. */
function unreachableImage(report: string, { guides }: Project): Problem | undefined {
  if (!/Could not find requested image|URI malformed/.test(report)) return undefined;
  for (const { file, markdown } of guides) {
    const [character] = /[#%?]/.exec(file) ?? [];
    const start = character && localImages(parseTree(markdown, file))[0]?.position?.start;
    if (!start) continue;
    return {
      severity: 'error',
      location: { file, line: start.line, column: start.column },
      message: `Images cannot be read from beside a page that has "${character}" in its path.`,
      hint: 'Rename the folder, or put the image in public/ and start its path with a slash.',
    };
  }
  return undefined;
}

/** The cause of a bundler's error about an image, which its own report does not give. */
export function assetProblem(report: string, project: Project): Problem | undefined {
  return logoProblem(report, project) ?? unreachableImage(report, project);
}
