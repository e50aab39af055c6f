import { isJsonObject, type JsonObject, type JsonValue } from '../../json/value.ts';
import { nearest } from '../../problem/nearest.ts';
import { LIMITS } from '../../text/limits.ts';
import { Node } from './node.ts';
import { formatPointer, parsePointer } from './pointer.ts';
import type { Failure, Source } from './source.ts';

const MAX_GUESSES = 25;
const TOO_LONG: Failure = {
  cause: `is part of a chain of more than ${LIMITS.depth} references, which is the limit`,
  hint: 'Refer to the definition directly.',
};
export const LOOP: Failure = {
  cause: 'leads only to other references, which go round in a loop',
  hint: 'Give one of them a real definition.',
};

/** A property may be named `$ref`, but its value is then a schema and not text. */
export function refOf(value: JsonValue | undefined): string | undefined {
  return isJsonObject(value) && typeof value.$ref === 'string' ? value.$ref : undefined;
}

const guesses = new WeakMap<JsonObject, Map<string, string | undefined>>();

/** Comparing every missing name with every name that exists would be slow, so only the first get a guess. */
function guessKey(holder: JsonObject, key: string): string | undefined {
  const known = guesses.get(holder) ?? new Map<string, string | undefined>();
  guesses.set(holder, known);
  if (!known.has(key) && known.size < MAX_GUESSES) known.set(key, nearest(key, Object.keys(holder)));
  return known.get(key);
}

export function missingKey(holder: JsonValue | undefined, path: readonly string[], key: string): Failure {
  const meant = isJsonObject(holder) ? guessKey(holder, key) : undefined;
  return {
    cause: `points to nothing: there is no "${key}" in ${path.length > 0 ? formatPointer(path) : 'the file'}`,
    hint: meant ? `Did you mean "${meant}"?` : 'Correct the reference, or add what it names.',
  };
}

const found = new WeakMap<Source, Map<string, Node>>();

/** Must be called after the tree is edited. */
export function forgetTargets(source: Source): void {
  found.delete(source);
}

/** What a `#/…` reference points to. */
export function findTarget(source: Source, ref: string): Node | Failure {
  const cache = found.get(source) ?? new Map<string, Node>();
  found.set(source, cache);
  const known = cache.get(ref);
  if (known) return known;
  if (!ref.startsWith('#/')) return { cause: 'cannot be followed', hint: 'Correct the reference.' };
  let node = new Node(source);
  for (const key of parsePointer(ref.slice(1))) {
    const child = node.get(key);
    if (child.value === undefined) return missingKey(node.value, node.path, key);
    node = child;
  }
  cache.set(ref, node);
  return node;
}

/** One step along the `$ref` of `node`. */
export function targetOf(node: Node): Node | Failure {
  const failure = isJsonObject(node.value) ? node.source.failures.get(node.value) : undefined;
  return failure ?? findTarget(node.source, refOf(node.value) ?? '');
}

/** `node` and what it refers to, step by step. With a failure, the last node is the one at fault. */
export function traceReferences(node: Node): { chain: Node[]; failure?: Failure } {
  const chain = [node];
  const seen = new Set([node.value]);
  for (let last = node; refOf(last.value) !== undefined; ) {
    const next = targetOf(last);
    if (!(next instanceof Node)) return { chain, failure: next };
    if (seen.has(next.value)) return { chain, failure: LOOP };
    if (chain.length > LIMITS.depth) return { chain, failure: TOO_LONG };
    seen.add(next.value);
    chain.push(next);
    last = next;
  }
  return { chain };
}

/** The end of a chain of references, for looking ahead. Nothing is reported. */
export function peek(node: Node): Node {
  return refOf(node.value) === undefined ? node : (traceReferences(node).chain.at(-1) ?? node);
}

/** A reference as readers may see it, without the folders, host or credentials that precede its name. */
export function shortReference(ref: string): string {
  return ref.replace(/^[^#]*[/\\]/, '').replace(/\?[^#]*/, '');
}

/** `what` names the missing part for the reader, such as "A parameter". */
export function reportFailure(node: Node, failure: Failure, what: string): void {
  const ref = refOf(node.value) ?? '';
  const gap = `${what} is missing, because the reference to ${shortReference(ref)} could not be followed.`;
  node.get('$ref').warnFailure(failure, gap);
}

/** The objects that a Reference Object leads through, itself first. Empty, and reported, if it fails. */
export function follow(node: Node, what: string): Node[] {
  if (node.value === undefined) return [];
  const { chain, failure } = traceReferences(node);
  const last = chain.at(-1) ?? node;
  if (failure) reportFailure(last, failure, what);
  else if (!isJsonObject(last.value)) last.warnType('an object');
  else if (last.value.$ref !== undefined)
    last.get('$ref').warnType('text in quotes, since "#" starts a YAML comment');
  else return chain;
  return [];
}

/** What the references in a list point to. */
export function targetsIn(list: Node): Node[] {
  const references = list.children().filter((item) => refOf(item.value) !== undefined);
  return references.map(targetOf).filter((target) => target instanceof Node);
}
