import { resolve } from 'node:path';
import { formatErrors, formatProblem } from '../problem/format.ts';
import type { Problem } from '../problem/problem.ts';
import { GUIDE_EXTENSION } from '../project/load-guides.ts';
import { loadProject } from '../project/load-project.ts';
import type { Project } from '../project/project.ts';
import { guideProblems } from '../site/guides/guide-problems.ts';
import { getSite, setSite } from '../site/project-store.ts';
import { type FileChanges, showProject, startupSettings, tellVite } from '../site/reload.ts';
import { astroProblem } from './astro-problem.ts';
import { showErrors } from './page-errors.ts';
import { reportProblems } from './report.ts';
import { createStaging } from './staging.ts';
import { type RunningServer, startServer } from './start-server.ts';
import { ProjectWatcher, type Reading } from './watch/project-watcher.ts';

export interface SiteOptions {
  port: number;
  /** Called once the site is up, and after each change that it shows. */
  onShown(port: number): Promise<void>;
}

/** Keeps the last good version of a project served while its files change, one change at a time. */
export class LiveSite {
  readonly #path: string;
  readonly #onShown: SiteOptions['onShown'];
  readonly #staging = createStaging();
  readonly #watcher: ProjectWatcher;
  /** Changes that are yet to be read, and those that were read but could not be shown. */
  readonly #unread: FileChanges = new Map();
  readonly #unshown: FileChanges = new Map();
  /** Each is printed once between changes, however many requests meet it. */
  readonly #pageErrors = new Set<string>();
  #project: Project;
  #port: number;
  #isBroken = false;
  #needsRestart = false;
  #running?: RunningServer;
  #queue: Promise<void> = Promise.resolve();

  constructor(path: string, project: Project, { port, onShown }: SiteOptions) {
    this.#path = resolve(path);
    this.#project = project;
    this.#port = port;
    this.#onShown = onShown;
    this.#watcher = new ProjectWatcher(this.#path, (changes) => this.#enqueue(changes));
  }

  /** Fails if Astro cannot start, since there is then no good version to serve. */
  async start(first: Reading): Promise<void> {
    this.#isBroken = formatErrors(first.problems) !== '';
    const started = this.#start(this.#project).then(() => this.#onShown(this.#port));
    this.#queue = started;
    this.#watcher.follow(this.#project, first);
    await started;
  }

  #enqueue(changes: FileChanges): void {
    for (const [file, event] of changes) {
      // A file that was added is still new after it has changed.
      if (event !== 'change' || !this.#unread.has(file)) this.#unread.set(file, event);
    }
    this.#queue = this.#queue
      .then(() => this.#update())
      .catch((error) => this.#keepLastGood([astroProblem(error, this.#project)]));
  }

  async #update(): Promise<void> {
    if (this.#unread.size === 0) return;
    const fresh: FileChanges = new Map(this.#unread);
    this.#unread.clear();
    this.#needsRestart ||= this.#watcher.needsRestart(fresh);
    const hadPageErrors = this.#pageErrors.size > 0;
    this.#pageErrors.clear();
    const before = this.#project;
    // A removal waits until it is known not to break the pages.
    const present = new Map([...fresh].filter(([, event]) => event !== 'unlink'));
    if (this.#running) tellVite(this.#running.server, present);
    const reach = this.#isBroken ? 'apis' : this.#watcher.reachOf(fresh, before);
    if (reach === 'assets' && !hadPageErrors) return;
    for (const [file, event] of fresh) this.#unshown.set(file, event);

    const readAt = Date.now();
    const apis = reach === 'apis' ? undefined : { apis: before.apis, problems: [] };
    const { project, problems } = await loadProject(this.#path, { apis });
    if (!project || formatErrors(problems) !== '') {
      this.#watcher.follow(before, { project, problems, readAt });
      return this.#keepLastGood(problems);
    }
    const outcome = await this.#show(project);
    // Any file but a guide may be an image that some guide shows.
    const isGuidesOnly = apis && [...this.#unshown.keys()].every((file) => GUIDE_EXTENSION.test(file));
    const affected = project.guides.filter(({ file }) => !isGuidesOnly || this.#unshown.has(file));
    const all = [...problems, ...(await guideProblems(project, affected))];
    this.#watcher.follow(this.#project, { project, problems: all, readAt, isPartial: !!apis });
    if (typeof outcome !== 'string') return this.#keepLastGood([...problems, outcome]);
    this.#isBroken = false;
    this.#unshown.clear();
    reportProblems(all, false);
    console.log(outcome);
    await this.#onShown(this.#port);
  }

  /** Gives the words for how the project came to be shown, or why it could not be. */
  async #show(project: Project): Promise<string | Problem> {
    const running = this.#running;
    if (running?.settings === startupSettings(project) && !this.#needsRestart) {
      await running.exclusively(() => showProject(running, project, this.#unshown));
      tellVite(running.server, new Map([...this.#unshown].filter(([, event]) => event === 'unlink')));
      this.#project = project;
      return 'Reloaded.';
    }
    try {
      await this.#start(project);
      return 'Restarted.';
    } catch (error) {
      // The mock's port answers from the store, whether or not the pages come back.
      setSite({ ...getSite(), project: this.#project });
      await this.#start(this.#project).catch((cause) => this.#report(astroProblem(cause, this.#project)));
      return astroProblem(error, project);
    }
  }

  /** Astro keeps its content in globals, so one server must stop before the next can be tried. */
  async #start(project: Project): Promise<void> {
    const old = this.#running;
    this.#running = undefined;
    this.#needsRestart = false;
    await old?.stop();
    this.#running = await startServer(project, {
      staging: this.#staging,
      port: this.#port,
      onPageError: (problem) => this.#report(problem),
      onImportChange: (file) => this.#watcher.adopt([file]),
    });
    this.#port = this.#running.port;
    this.#project = project;
  }

  #report(problem: Problem): void {
    if (this.#pageErrors.has(formatProblem(problem))) return;
    this.#pageErrors.add(formatProblem(problem));
    reportProblems([problem], false);
    this.#watcher.awaitRepair(problem);
  }

  #keepLastGood(problems: Problem[]): void {
    this.#isBroken = true;
    reportProblems(problems, false);
    if (this.#running) showErrors(this.#running.server, problems);
    console.log(
      this.#running ? 'Still serving the last good version.' : 'The site is down until the next save.',
    );
  }
}
