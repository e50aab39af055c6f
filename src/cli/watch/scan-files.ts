import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** What to watch. None of it need exist. */
export interface Targets {
  files: string[];
  /** Files, or folders with all that is in them. */
  trees: string[];
}

export interface ScannedFolder {
  inode: number;
  /** The entries that matter, unless all do. */
  names?: Set<string>;
}

export interface Scan {
  files: Map<string, Stats>;
  /** The folders in which any change to the targets will show. */
  folders: Map<string, ScannedFolder>;
}

/** Tools' folders, and editors' swap, lock and backup files. */
const IGNORED = /^(?:\.git|node_modules|\.DS_Store)$|^\.#|^\..*\.sw.$|~$/;

/** A file may vanish, or be closed to us, at any moment. Reading the project reports those that matter. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Lists the targets' files. `enter` hears of each folder before it is read, so that it can miss no change. */
export function scanFiles(targets: Targets, enter: (folder: string, inode: number) => void): Scan {
  const { files, folders }: Scan = { files: new Map(), folders: new Map() };

  /** Notes the nearest folder above `path` that exists, for the sake of one name in it. */
  function noteParent(path: string): void {
    const parent = dirname(path);
    if (parent === path) return;
    if (!folders.has(parent)) {
      const stats = attempt(() => statSync(parent));
      if (stats?.isDirectory()) {
        enter(parent, stats.ino);
        folders.set(parent, { inode: stats.ino, names: new Set() });
      } else noteParent(parent);
    }
    folders.get(parent)?.names?.add(basename(path));
  }

  function visit(path: string, isTree: boolean, ancestors: number[]): void {
    noteParent(path);
    const own = attempt(() => lstatSync(path));
    const real = own?.isSymbolicLink() ? attempt(() => realpathSync(path)) : undefined;
    if (real) noteParent(real);
    const stats = real ? attempt(() => statSync(real)) : own;
    if (stats?.isFile()) files.set(path, stats);
    if (!isTree || !stats?.isDirectory() || (real && ancestors.includes(stats.ino))) return;
    enter(path, stats.ino);
    folders.set(path, { inode: stats.ino });
    for (const name of attempt(() => readdirSync(path)) ?? []) {
      if (!IGNORED.test(name)) visit(join(path, name), true, [...ancestors, stats.ino]);
    }
  }

  for (const tree of new Set(targets.trees)) visit(tree, true, []);
  for (const file of targets.files) if (!files.has(file)) visit(file, false, []);
  return { files, folders };
}
