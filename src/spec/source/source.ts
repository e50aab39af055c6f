import { getOwn, isJsonObject, type JsonObject, type JsonValue } from '../../json/value.ts';
import type { Location } from '../../problem/problem.ts';
import type { ParsedDocument, Path } from '../../text/parse-document.ts';
import type { Report } from './report.ts';

/** A file, local or remote, that has been parsed. */
export interface SourceFile {
  url: string;
  text: string;
  value: JsonValue;
  parsed: ParsedDocument;
}

export interface Origin {
  file: SourceFile;
  path: Path;
}

/** Why a `$ref` leads nowhere. */
export interface Failure {
  /** Follows "The $ref … ", as in "names a file that does not exist". */
  cause: string;
  hint: string;
  missingFile?: string;
}

export type Version = '2.0' | '3.0' | '3.1' | '3.2';

export function childOf(value: JsonValue | undefined, key: string | number): JsonValue | undefined {
  if (Array.isArray(value)) return /^\d+$/.test(String(key)) ? value[Number(key)] : undefined;
  return isJsonObject(value) ? getOwn(value, String(key)) : undefined;
}

/**
 * A description as one tree. Other files and overlays are grafted on to the entry file's value, and each
 * graft remembers its origin, so that any path still leads back to a file and a line.
 */
export class Source {
  readonly entry: SourceFile;
  readonly root: JsonObject;
  readonly version: Version;
  readonly report: Report;
  readonly origins = new WeakMap<object, Origin>();
  /** By the object that holds the `$ref`. */
  readonly failures = new WeakMap<object, Failure>();

  constructor(entry: SourceFile, root: JsonObject, version: Version, report: Report) {
    this.entry = entry;
    this.root = root;
    this.version = version;
    this.report = report;
  }

  originOf(path: Path): Origin {
    let graft: Origin = { file: this.entry, path: [] };
    let depth = 0;
    let value: JsonValue | undefined = this.root;
    for (const [index, key] of path.entries()) {
      value = childOf(value, key);
      const origin = typeof value === 'object' && value !== null ? this.origins.get(value) : undefined;
      if (origin) [graft, depth] = [origin, index + 1];
    }
    return { file: graft.file, path: [...graft.path, ...path.slice(depth)] };
  }

  locate(path: Path, part?: 'key' | 'value'): Location {
    const origin = this.originOf(path);
    return origin.file.parsed.locate(origin.path, part);
  }
}
