import { isJsonObject, type JsonObject, type JsonValue } from '../../json/value.ts';
import type { Location, Severity } from '../../problem/problem.ts';
import { childOf, type Failure, type Source } from './source.ts';

const TRUTH: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

export function describeValue(value: JsonValue | undefined): string {
  if (value === null || value === undefined) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string' ? `the text "${value.slice(0, 40)}"` : String(value);
}

/**
 * A place in a description, with or without a value. Its readers return nothing for a value of the wrong
 * type, and report it.
 */
export class Node {
  readonly source: Source;
  readonly value: JsonValue | undefined;
  readonly parent: Node | undefined;
  readonly key: string;

  constructor(source: Source, value: JsonValue | undefined = undefined, parent?: Node, key = '') {
    this.source = source;
    this.value = parent ? value : source.root;
    this.parent = parent;
    this.key = key;
  }

  get path(): string[] {
    const path: string[] = [];
    for (let node: Node = this; node.parent; node = node.parent) path.push(node.key);
    return path.reverse();
  }

  /** YAML's empty value, as in `description:`, counts as absent. */
  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** For messages: `"summary"`, or `item 2 of "tags"`. */
  get label(): string {
    if (!Array.isArray(this.parent?.value)) return `"${this.key}"`;
    return `item ${Number(this.key) + 1} of ${this.parent.label}`;
  }

  get(key: string): Node {
    return new Node(this.source, childOf(this.value, key), this, key);
  }

  /** The first of several spellings that is present. */
  getAny(...keys: string[]): Node {
    return this.get(keys.find((key) => childOf(this.value, key) !== undefined) ?? keys[0] ?? '');
  }

  locate(part: 'key' | 'value' = 'key'): Location {
    return this.source.locate(this.path, part);
  }

  warn(message: string, hint: string, gap?: string, severity: Severity = 'warning'): void {
    this.source.report.add({ severity, location: this.locate(), message, hint });
    if (gap) this.source.report.addGap(gap);
  }

  /** Warns that this `$ref` or `externalValue` leads nowhere. */
  warnFailure({ cause, hint, missingFile }: Failure, gap?: string): void {
    const message = `The ${this.key} "${this.value}" ${cause}.`;
    this.source.report.add({ severity: 'warning', location: this.locate(), message, hint, missingFile });
    if (gap) this.source.report.addGap(gap);
  }

  warnType(expected: string): undefined {
    this.warn(
      `The value of ${this.label} should be ${expected}, but is ${describeValue(this.value)}, so it is left out.`,
      `Write it as ${expected}.`,
      `The value of ${this.label} is left out, because it is not ${expected}.`,
    );
  }

  /** Numbers are read as they were written, so `version: 1.10` is "1.10". */
  text(): string | undefined {
    const { value } = this;
    if (typeof value === 'string' || value === undefined || value === null) return value ?? undefined;
    if (typeof value === 'object') return this.warnType('text');
    if (typeof value !== 'number') return String(value);
    const { file, path } = this.source.originOf(this.path);
    const written = file.parsed.numberAt(path);
    return written !== undefined && Number(written) === value ? written : String(value);
  }

  flag(): boolean | undefined {
    const { value } = this;
    if (typeof value === 'boolean' || value === undefined || value === null) return value ?? undefined;
    const meant = typeof value === 'string' ? TRUTH[value.toLowerCase()] : undefined;
    if (typeof meant !== 'boolean') return this.warnType('true or false');
    this.warn(
      `The value of ${this.label} is ${describeValue(value)}, which was read as ${meant}.`,
      `Write ${meant}, without quotes.`,
    );
    return meant;
  }

  number(): number | bigint | undefined {
    const { value } = this;
    if (value === undefined || value === null) return undefined;
    if (typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value))) return value;
    if (typeof value !== 'string' || !/^-?\d{1,15}(?:\.\d+)?$/.test(value)) return this.warnType('a number');
    this.warn(
      `The value of ${this.label} is ${describeValue(value)}, which was read as a number.`,
      'Remove its quotes.',
    );
    return Number(value);
  }

  object(): JsonObject | undefined {
    if (isJsonObject(this.value)) return this.value;
    return this.exists ? this.warnType('an object') : undefined;
  }

  items(): Node[] {
    if (this.exists && !Array.isArray(this.value)) this.warnType('a list');
    return Array.isArray(this.value) ? this.children() : [];
  }

  /** A list of texts. A lone text is taken as a list of one. */
  texts(): string[] {
    if (typeof this.value !== 'string') return this.items().flatMap((item) => item.text() ?? []);
    this.warn(
      `The value of ${this.label} should be a list, and was read as a list of one.`,
      `Write [${this.value}].`,
    );
    return [this.value];
  }

  /** An object's members in written order. */
  entries(): Node[] {
    const entries = this.object() ? this.children() : [];
    if (entries.length < 2 || !/^\d+$/.test(entries[0]?.key ?? '')) return entries;
    const { file, path } = this.source.originOf(this.path);
    const order = new Map(file.parsed.keysAt(path).map((key, index) => [key, index]));
    return entries.sort((a, b) => (order.get(a.key) ?? order.size) - (order.get(b.key) ?? order.size));
  }

  /** The members of an object that may also hold `x-` extensions. */
  fields(): Node[] {
    return this.entries().filter(({ key }) => !key.startsWith('x-'));
  }

  /** Whatever it holds, with no complaint about its type. */
  children(): Node[] {
    const { value, source } = this;
    if (Array.isArray(value)) return value.map((item, index) => new Node(source, item, this, String(index)));
    return isJsonObject(value)
      ? Object.keys(value).map((key) => new Node(source, value[key], this, key))
      : [];
  }
}
