import { readdir, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { nearest } from '../../problem/nearest.ts';
import { startOf } from '../../problem/problem.ts';
import type { TextResult } from '../../text/decode.ts';
import { formatCount, LIMITS, MAX_BYTES } from '../../text/limits.ts';
import { parseDocument } from '../../text/parse-document.ts';
import { readText } from '../../text/read-text.ts';
import { refuseOtherLanguages } from '../recognise.ts';
import { Refusal, type Report } from '../source/report.ts';
import type { Failure, SourceFile } from '../source/source.ts';
import { fetchText } from './fetch-text.ts';

export interface Access {
  /** The project folder. References and symbolic links may not lead out of it. */
  root: string;
  /** Lets a `$ref` name an `http` or `https` URL. @default false */
  allowRemote?: boolean;
  /** Lets references and symbolic links lead out of `root`. @default false */
  allowOutside?: boolean;
}

const MAX_FILES = 20_000;
const ALLOW_OUTSIDE = 'Move the file into the project, or set "allow.outsideFiles: true" in wirebook.yaml.';
const OUTSIDE: Failure = {
  cause: 'leads outside the project folder, so it was not read',
  hint: ALLOW_OUTSIDE,
};
const REMOTE: Failure = {
  cause: 'is remote, so it was not fetched',
  hint: 'Keep a copy of the file in the project, or set "allow.remoteRefs: true" in wirebook.yaml.',
};
const UNREADABLE: Failure = { cause: 'names a file that cannot be read', hint: 'Correct that file.' };
const NOT_A_FILE: Failure = {
  cause: 'is neither a file, an HTTP URL nor the $id of a known schema',
  hint: 'Use a relative path, with forward slashes.',
};

function isWithin(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

function toPath(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}

async function missingFile(file: string): Promise<Failure> {
  const meant = nearest(basename(file), await readdir(dirname(file)).catch(() => []));
  return {
    cause: 'names a file that does not exist',
    hint:
      meant && meant !== basename(file)
        ? `Did you mean "${meant}"?`
        : 'Its path is relative to the file that it is written in.',
    missingFile: file,
  };
}

/** Reads each of a description's files once, and only those that the author's settings allow. */
export class Files {
  /** Every local file that was read. */
  readonly paths = new Set<string>();
  readonly #access: Access;
  readonly #report: Report;
  readonly #opened = new Map<string, SourceFile | Failure>();
  #totalLength = 0;

  constructor(access: Access, report: Report) {
    this.#access = access;
    this.#report = report;
  }

  get parsed(): SourceFile[] {
    return [...new Set(this.#opened.values())].filter((file) => 'parsed' in file);
  }

  /** A file that the author named. It may lie anywhere, but may not be a link that leads out of the project. */
  async openNamed(file: string): Promise<SourceFile | undefined> {
    const real = await realpath(file).catch(() => undefined);
    if (real && isWithin(this.#access.root, file) && (await this.#isOutside(real))) {
      const message = 'This file is reached through a symbolic link that leads outside the project folder.';
      throw new Refusal({ location: startOf(file), message, hint: ALLOW_OUTSIDE });
    }
    this.paths.add(file);
    const opened = this.#parse(await readText(file), pathToFileURL(file).href, file);
    if ('cause' in opened) return undefined;
    this.#opened.set(opened.url, opened);
    if (real) this.#opened.set(pathToFileURL(real).href, opened);
    return opened;
  }

  /** A file that a reference names. With `asText` its value is its whole text, as for Markdown. */
  async open(url: string, asText = false): Promise<SourceFile | Failure> {
    const key = asText ? `text:${url}` : url;
    const opened = this.#opened.get(key) ?? (await this.#load(url, asText));
    this.#opened.set(key, opened);
    return opened;
  }

  async #load(url: string, asText: boolean): Promise<SourceFile | Failure> {
    if (/^https?:/.test(url)) {
      const fetched = this.#access.allowRemote ? await fetchText(url) : REMOTE;
      return 'cause' in fetched ? fetched : this.#parse(fetched, fetched.url, url, asText);
    }
    const file = toPath(url);
    if (file === undefined) return NOT_A_FILE;
    const real = await realpath(file).catch(() => undefined);
    if (!real)
      return this.#access.allowOutside || isWithin(this.#access.root, file) ? missingFile(file) : OUTSIDE;
    if (await this.#isOutside(real)) return OUTSIDE;
    // One file may be reached by many paths, and through a link to its own folder by endless ones.
    const realUrl = pathToFileURL(real).href;
    const known = asText ? undefined : this.#opened.get(realUrl);
    if (known) return known;
    this.paths.add(file);
    const opened = this.#parse(await readText(real), url, file, asText);
    if (!asText) this.#opened.set(realUrl, opened);
    return opened;
  }

  async #isOutside(real: string): Promise<boolean> {
    const { root, allowOutside } = this.#access;
    return !allowOutside && !isWithin(await realpath(root).catch(() => root), real);
  }

  #parse({ text, problems }: TextResult, url: string, name: string, asText = false): SourceFile | Failure {
    for (const problem of problems) this.#report.add(problem);
    if (text === undefined) return UNREADABLE;
    this.#totalLength += text.length;
    if (this.#totalLength > MAX_BYTES * 2 || this.#opened.size > MAX_FILES * 2) {
      const message = `With this file the description exceeds ${LIMITS.megabytes * 2} MB or ${formatCount(MAX_FILES)} files, which is the limit.`;
      throw new Refusal({ location: startOf(name), message, hint: 'Split the API into several.' });
    }
    const parsed = parseDocument(asText ? '' : text, name);
    if (asText) return { url, text, value: text, parsed };
    if (this.#opened.size === 0) refuseOtherLanguages({ text, parsed });
    for (const problem of parsed.problems) this.#report.add(problem);
    return parsed.value === undefined ? UNREADABLE : { url, text, value: parsed.value, parsed };
  }
}
