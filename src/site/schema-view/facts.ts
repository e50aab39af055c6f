import { stringifyJson } from '../../json/text.ts';
import type { JsonValue } from '../../json/value.ts';
import { type Content, type Html, html } from '../../markup/html.ts';
import { isNever } from '../../schema/parts.ts';
import type { Schema } from '../../schema/schema.ts';

type Bound = number | bigint | undefined;

/** Longer examples are in the request and response samples, where they can be read. */
const MAX_EXAMPLE_LENGTH = 80;

export function valueCode(value: JsonValue): Html {
  const isPlainWord = typeof value === 'string' && /^\S(?:.*\S)?$/.test(value);
  return html`<code>${isPlainWord ? value : stringifyJson(value)}</code>`;
}

function countRange(
  min: number | undefined,
  max: number | undefined,
  one: string,
  many = `${one}s`,
): string | undefined {
  const noun = (max ?? min) === 1 ? one : many;
  if (max === undefined) return min ? `At least ${min} ${noun}` : undefined;
  if (min === max) return `Exactly ${max} ${noun}`;
  return min ? `${min} to ${max} ${noun}` : `At most ${max} ${noun}`;
}

function numberRange({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Schema): (string | false)[] {
  const bound = (words: string, value: Bound): string | false => value !== undefined && `${words} ${value}`;
  const inclusive =
    minimum !== undefined && maximum !== undefined
      ? [`From ${minimum} to ${maximum}`]
      : [bound('At least', minimum), bound('At most', maximum)];
  return [...inclusive, bound('More than', exclusiveMinimum), bound('Less than', exclusiveMaximum)];
}

export function isClosed({ additionalProperties, unevaluatedProperties }: Schema): boolean {
  return [additionalProperties, unevaluatedProperties].some(isNever);
}

/** What a merged schema demands of a value, each as a short phrase. */
export function constraintsOf(schema: Schema): Content[] {
  const dependencies = Object.entries(schema.dependentRequired ?? {});
  return [
    schema.const !== undefined && html`Always ${valueCode(schema.const)}`,
    ...numberRange(schema),
    schema.multipleOf !== undefined && `A multiple of ${schema.multipleOf}`,
    countRange(schema.minLength, schema.maxLength, 'character'),
    schema.pattern !== undefined && html`Matches <code>${schema.pattern}</code>`,
    schema.contentMediaType && html`Holds <code>${schema.contentMediaType}</code>`,
    schema.contentEncoding && html`Encoded as <code>${schema.contentEncoding}</code>`,
    countRange(schema.minItems, schema.maxItems, 'item'),
    schema.uniqueItems && 'Unique items',
    schema.contains && countRange(schema.minContains, schema.maxContains, 'matching item'),
    [schema.items, schema.unevaluatedItems].some(isNever) && 'No further items',
    countRange(schema.minProperties, schema.maxProperties, 'field'),
    ...dependencies.map(
      ([name, needed]) => html`<code>${name}</code> requires <code>${needed.join(', ')}</code>`,
    ),
    ...(schema.allOf ?? []).flatMap(constraintsOf),
  ].filter(Boolean);
}

export function defaultFact({ default: value }: Schema): Content {
  return value !== undefined && html`Default ${valueCode(value)}`;
}

export function isShort(example: JsonValue): boolean {
  return example !== null && stringifyJson(example).length <= MAX_EXAMPLE_LENGTH;
}

export function exampleFact(examples: JsonValue[]): Content {
  const values = examples.map((example) => html` ${valueCode(example)}`);
  return values.length > 0 && [values.length === 1 ? 'Example' : 'Examples', values];
}
