import { type FSWatcher, type Stats, watch } from 'node:fs';
import { basename } from 'node:path';
import { displayPath } from '../../problem/format.ts';
import type { FileChanges } from '../../site/reload.ts';
import { type Scan, scanFiles, type Targets } from './scan-files.ts';

/** Editors write a file in several steps. */
const SETTLE_MS = 40;
/** A file that is written without pause, such as a log, must not hold the others up. */
const LONGEST_WAIT_MS = 400;
/** The kernel stamps files by a clock that lags the process's by up to a tick. */
const CLOCK_LAG_MS = 20;

/** What was last known of some files, which may have changed before they came to be watched. */
export interface LastReading {
  readAt: number;
  /** Files that were not there. One that was moved into place keeps its old times, so these cannot tell. */
  missing: string[];
}

function isSame(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}

/**
 * Watches paths, where Vite's watcher follows files: it loses one that is replaced, misses one that is
 * yet to be made, and ends with its server. Events only prompt a scan here, and scans are compared.
 */
export class FileWatcher {
  readonly #onChange: (changes: FileChanges) => void;
  readonly #watchers = new Map<string, { inode: number; watcher: FSWatcher }>();
  #targets: Targets = { files: [], trees: [] };
  #scan: Scan = { files: new Map(), folders: new Map() };
  #timer?: NodeJS.Timeout;
  #waitingSince?: number;
  #hasWarned = false;

  constructor(onChange: (changes: FileChanges) => void) {
    this.#onChange = onChange;
  }

  /** Replaces the targets. A file that is new to them counts as changed if the last reading cannot have seen it. */
  watch(targets: Targets, { readAt, missing }: LastReading): void {
    if (JSON.stringify(targets) === JSON.stringify(this.#targets)) return;
    this.#compare();
    const known = this.#scan.files;
    this.#targets = targets;
    this.#rescan();
    const changes: FileChanges = new Map();
    for (const [file, stats] of this.#scan.files) {
      const before = known.get(file);
      const isUnread = stats.ctimeMs > readAt - CLOCK_LAG_MS || missing.includes(file);
      if (before ? !isSame(before, stats) : isUnread) changes.set(file, 'add');
    }
    if (changes.size > 0) this.#onChange(changes);
  }

  #compare(): void {
    clearTimeout(this.#timer);
    this.#waitingSince = undefined;
    const known = this.#scan.files;
    this.#rescan();
    const changes: FileChanges = new Map();
    for (const file of known.keys()) if (!this.#scan.files.has(file)) changes.set(file, 'unlink');
    for (const [file, stats] of this.#scan.files) {
      const before = known.get(file);
      if (!before || !isSame(before, stats)) changes.set(file, before ? 'change' : 'add');
    }
    if (changes.size > 0) this.#onChange(changes);
  }

  #rescan(): void {
    this.#scan = scanFiles(this.#targets, (folder, inode) => this.#open(folder, inode));
    for (const folder of this.#watchers.keys()) if (!this.#scan.folders.has(folder)) this.#close(folder);
  }

  #open(folder: string, inode: number): void {
    if (this.#watchers.get(folder)?.inode === inode) return;
    this.#close(folder);
    try {
      const watcher = watch(folder, (_event, name) => this.#hear(folder, name));
      watcher.on('error', () => this.#hear(folder, null));
      this.#watchers.set(folder, { inode, watcher });
    } catch (error) {
      if (error instanceof Error && 'code' in error && error.code === 'ENOENT') this.#schedule();
      else this.#warn(folder, error);
    }
  }

  /** The usual cause is the system's limit on watches, which would fail every folder alike. */
  #warn(folder: string, error: unknown): void {
    if (!this.#hasWarned) console.error(`Changes in ${displayPath(folder)} will not be seen. ${error}`);
    this.#hasWarned = true;
  }

  #close(folder: string): void {
    this.#watchers.get(folder)?.watcher.close();
    this.#watchers.delete(folder);
  }

  #hear(folder: string, name: string | null): void {
    // A folder reports its own removal under its own name, and its successor may get the same inode.
    const mayBeGone = name === null || basename(name) === basename(folder);
    if (mayBeGone) this.#close(folder);
    if (mayBeGone || (this.#scan.folders.get(folder)?.names?.has(name) ?? true)) this.#schedule();
  }

  #schedule(): void {
    this.#waitingSince ??= performance.now();
    if (performance.now() - this.#waitingSince > LONGEST_WAIT_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#compare(), SETTLE_MS);
  }
}
