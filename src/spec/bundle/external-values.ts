import { tryParseJson } from '../../json/text.ts';
import { isJsonObject } from '../../json/value.ts';
import type { Part } from '../source/walk.ts';
import type { Files } from './files.ts';
import { joinUrl } from './identifiers.ts';

/** A relative path to a text file. An absolute URL stays a link, and an image cannot be shown as code. */
const TEXT_FILE = /^(?![a-z][\w+.-]*:|\/).*\.(?:jsonl?|ndjson|xml|ya?ml|txt|[ct]sv|html?|md|graphql)$/i;

/** Turns each example's `externalValue` into a `value`, where it names a file that a `$ref` could name. */
export async function readExternalValues(parts: Part[], files: Files): Promise<void> {
  for (const { node } of parts.filter(({ shape }) => shape === 'example')) {
    const [example, field] = [node.value, node.get('externalValue')];
    if (!isJsonObject(example) || typeof field.value !== 'string' || !TEXT_FILE.test(field.value)) continue;
    const url = joinUrl(field.value, node.source.originOf(field.path).file.url);
    if (!url || node.getAny('value', 'dataValue', 'serializedValue').exists) continue;
    const file = await files.open(url, true);
    if ('cause' in file) {
      field.warnFailure(file);
      continue;
    }
    const data = /\.json$/i.test(url) ? tryParseJson(file.text) : undefined;
    example.value = data === undefined ? file.text : data;
    delete example.externalValue;
  }
}
