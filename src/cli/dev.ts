import { portAddresses } from '../port/addresses.ts';
import { type Port, PortError, servePort } from '../port/serve.ts';
import { loadProject } from '../project/load-project.ts';
import { guideProblems } from '../site/guides/guide-problems.ts';
import { getProject } from '../site/project-store.ts';
import { astroProblem } from './astro-problem.ts';
import { type ExitCode, parseCommandLine, parsePort } from './command.ts';
import { reportProblems } from './report.ts';

export const help = `Serves the site, reloads it on change, and serves the sandbox or mock beside it.

Usage: wirebook dev [PATH] [OPTIONS]

  PATH            a project folder or one description file (default: .)
  --port N        the site's port; the next free one if it is taken (default: 4321)
  --mock-port N   the port of the sandbox or mock (default: 4010)`;

const OPTIONS = { port: { type: 'string' }, 'mock-port': { type: 'string' } } as const;

/** Gives a function that lists the APIs' addresses, and opens their port once there is an API to serve. */
function apiServer(port: number): (docsUrl: string) => Promise<string[]> {
  let opened: Port | undefined;
  return async (docsUrl) => {
    if (getProject().apis.length === 0) return [];
    try {
      opened ??= await servePort(getProject, port, { docsUrl });
      return portAddresses(getProject(), opened.url);
    } catch (error) {
      if (!(error instanceof PortError)) throw error;
      return [`No API is served for curl. ${error.message} The option is --mock-port.`];
    }
  };
}

/** Gives a function that prints where the site and its APIs are: at first, and whenever that changes. */
function announcer(mockPort: number): (port: number) => Promise<void> {
  const serveApis = apiServer(mockPort);
  let announced: string | undefined;
  return async (port) => {
    const url = `http://localhost:${port}/`;
    const apis = (await serveApis(url)).map((line) => `\n  ${line}`).join('');
    if (announced === url + apis) return;
    console.log(`${getProject().title} is at ${url}${apis}${announced ? '' : '\nCtrl+C stops it.'}`);
    announced = url + apis;
  };
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseCommandLine(args, OPTIONS);
  const [port, mockPort] = [parsePort(values.port, 4321), parsePort(values['mock-port'], 4010)];
  const path = positionals[0] ?? '.';
  const readAt = Date.now();
  const { project, problems } = await loadProject(path);
  const all = project ? [...problems, ...(await guideProblems(project))] : problems;
  reportProblems(all, false);
  if (!project) return 1;

  // Astro takes a second to load, which help and errors need not wait for.
  const { LiveSite } = await import('./live-site.ts');
  try {
    const site = new LiveSite(path, project, { port, onShown: announcer(mockPort) });
    await site.start({ problems: all, readAt });
    return 0;
  } catch (error) {
    reportProblems([astroProblem(error, project)], false);
    return process.exit(1);
  }
}
