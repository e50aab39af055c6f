import { existsSync } from 'node:fs';
import type { Problem } from '../../problem/problem.ts';
import { isInside } from '../../project/list-files.ts';
import type { LoadedProject } from '../../project/load-project.ts';
import type { Project } from '../../project/project.ts';
import type { FileChanges } from '../../site/reload.ts';
import { FileWatcher, type LastReading } from './file-watcher.ts';
import {
  assetPaths,
  faultyFiles,
  importedAs,
  isApartFromApis,
  missingFiles,
  projectTargets,
} from './project-paths.ts';
import type { Targets } from './scan-files.ts';

export interface Reading extends LoadedProject {
  /** When the reading began. */
  readAt: number;
  /** The descriptions and some guides were not read again, so their problems are not listed. */
  isPartial?: boolean;
}

/** How much must be read again: nothing, the guides, or everything. */
export type Reach = 'assets' | 'pages' | 'apis';

/** Watches a project's files, and those that its problems ask for. */
export class ProjectWatcher {
  readonly #path: string;
  readonly #onChange: (changes: FileChanges) => void;
  readonly #watcher: FileWatcher;
  /** Files that only Vite reads. */
  readonly #imports = new Set<string>();
  /** Files that Vite has looked for in vain. */
  readonly #sought = new Set<string>();
  #missing = new Set<string>();
  #targets: Targets = { files: [], trees: [] };
  /** Vite reads files when pages are asked for, so all that is known is that it did so after this. */
  #readAt = 0;

  constructor(path: string, onChange: (changes: FileChanges) => void) {
    this.#path = path;
    this.#onChange = onChange;
    this.#watcher = new FileWatcher(onChange);
  }

  /** Watches the project that is shown, and what the latest reading adds to it. */
  follow(shown: Project, { project = shown, problems, readAt, isPartial }: Reading): void {
    this.#missing = new Set([...(isPartial ? this.#missing : []), ...missingFiles(problems)]);
    const faulty = faultyFiles(problems);
    const parts = [...new Set([shown, project])].map(projectTargets);
    this.#targets = {
      files: [this.#path, ...parts.flatMap(({ files }) => files), ...this.#missing, ...faulty],
      trees: parts.flatMap(({ trees }) => trees),
    };
    this.#readAt = readAt;
    this.#watch({ readAt, missing: [...this.#missing] });
  }

  /** Takes over files from Vite's watcher, which may lose one at any change. */
  adopt(files: string[]): void {
    const { files: own, trees } = this.#targets;
    const isWatched = (file: string): boolean =>
      this.#imports.has(file) || own.includes(file) || trees.some((tree) => isInside(tree, file));
    const added = files.filter((file) => !isWatched(file));
    for (const file of added) this.#imports.add(file);
    if (added.length > 0) this.#watch({ readAt: this.#readAt, missing: [] });
  }

  /** Watches the files that would mend a page that Vite could not compile. */
  awaitRepair(problem: Problem): void {
    const sought = missingFiles([problem])
      .flatMap(importedAs)
      .filter((file) => !this.#sought.has(file));
    for (const file of sought) this.#sought.add(file);
    this.adopt([...faultyFiles([problem]), ...sought]);
    // Astro tells of a failure some time after it, and the repair may have come first.
    const arrived = sought.filter(existsSync);
    if (arrived.length > 0) this.#onChange(new Map(arrived.map((file) => [file, 'add'])));
  }

  /** Vite remembers that an import led nowhere for as long as it runs. */
  needsRestart(changes: FileChanges): boolean {
    return [...changes].some(([file, event]) => event === 'add' && this.#sought.has(file));
  }

  reachOf(changes: FileChanges, project: Project): Reach {
    const files = [...changes.keys()];
    const isImport = (file: string): boolean =>
      this.#imports.has(file) && !this.#targets.files.includes(file);
    const isApart = (file: string): boolean => isImport(file) || isApartFromApis(file, project);
    if (files.some((file) => this.#missing.has(file) || !isApart(file))) return 'apis';
    const assets = assetPaths(project);
    const isEditedAsset = (file: string): boolean =>
      changes.get(file) === 'change' && (isImport(file) || assets.some((path) => isInside(path, file)));
    return files.every(isEditedAsset) ? 'assets' : 'pages';
  }

  #watch(last: LastReading): void {
    this.#watcher.watch({ ...this.#targets, files: [...this.#targets.files, ...this.#imports] }, last);
  }
}
