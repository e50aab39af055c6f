import { getOwn } from '../../json/value.ts';
import { mergeSchema } from '../../schema/merge.ts';
import { isNever } from '../../schema/parts.ts';
import type { Schema } from '../../schema/schema.ts';
import { subtypesOf } from '../../schema/subtypes.ts';
import { typeOfValue, valuesOf } from '../../schema/values.ts';
import type { Api, NamedSchema } from '../../spec/model.ts';
import { memoise } from '../memoise.ts';

/** A schema as a reader thinks of it: references followed, `or null` set aside, and arrays and maps seen through. */
export interface Shape {
  /** The value's own keywords, merged. */
  schema: Schema;
  /** What has the fields: the innermost items of an array or values of a map, or else `schema`. */
  core: Schema;
  /** The schema with a page of its own that `core` is. */
  named?: NamedSchema;
  /** Such as `array of string or null`. The name, if any, goes between the two. */
  typeWords: [before: string, core: string, after: string];
}

const MAX_WRAPPING = 8;
const ANNOTATIONS = new Set([
  'description',
  'title',
  'deprecated',
  'readOnly',
  'writeOnly',
  'examples',
  'default',
  'type',
  'xml',
]);

const PART_KEYWORDS = [
  'properties',
  'required',
  'patternProperties',
  'propertyNames',
  'dependentSchemas',
  'prefixItems',
  'contains',
  'oneOf',
  'anyOf',
  'if',
  'not',
];

const namedByRef = memoise((api: Api) => new Map(api.namedSchemas.map((named) => [named.ref, named])));

function isOnlyAnnotated(schema: Schema, except?: string): boolean {
  return Object.keys(schema).every((key) => key === except || ANNOTATIONS.has(key));
}

/** The reference that a schema amounts to, also where `allOf` only wraps it to add a description. */
export function soleRef(schema: Schema): string | undefined {
  if (schema.$ref !== undefined) return isOnlyAnnotated(schema, '$ref') ? schema.$ref : undefined;
  const [member, ...others] = (schema.allOf ?? []).filter((part) => !isOnlyAnnotated(part));
  return member && others.length === 0 && isOnlyAnnotated(schema, 'allOf') ? soleRef(member) : undefined;
}

function isNull({ type }: Schema): boolean {
  return type?.length === 1 && type[0] === 'null';
}

function typesOf(schema: Schema): string[] {
  if (schema.type) return schema.type.filter((type) => type !== 'null');
  if (schema.properties ?? schema.additionalProperties ?? schema.patternProperties) return ['object'];
  if (schema.items ?? schema.prefixItems) return ['array'];
  return [...new Set(valuesOf(schema)?.map(typeOfValue))].filter((type) => type !== 'null');
}

/** By a merged base. It is made once, since trees find cycles by identity. */
const withSubtypes = memoise((base: Schema): Schema => {
  const refs = new Set(Object.values(base.discriminator?.mapping ?? {}));
  return { ...base, oneOf: [...refs].map(($ref) => ({ $ref })) };
});

/** Merges a schema, and reduces a choice between one thing and null to that thing. */
function resolve(source: Schema, api: Api, depth = 0): { schema: Schema; ref?: string; isNullable: boolean } {
  const schema = mergeSchema(source, api.schemas);
  const { oneOf, anyOf, ...rest } = schema;
  const variants = oneOf && anyOf ? [] : (oneOf ?? anyOf ?? []);
  const others = variants.filter((variant) => !isNull(mergeSchema(variant, api.schemas)));
  const isNullable = others.length < variants.length || (schema.type?.includes('null') ?? false);
  const [only] = others;
  if (subtypesOf(source, api.schemas).length > 0)
    return { schema: withSubtypes(schema), ref: soleRef(source), isNullable };
  if (!only || others.length > 1 || depth > MAX_WRAPPING) return { schema, ref: soleRef(source), isNullable };
  const inner = resolve({ ...rest, allOf: [only] }, api, depth + 1);
  return {
    schema: inner.schema,
    ref: soleRef(source) ?? inner.ref,
    isNullable: isNullable || inner.isNullable,
  };
}

/** A schema's own types, else those of its variants. */
function possibleTypes(schema: Schema, api: Api, depth = 0): string[] {
  const own = typesOf(schema);
  if (own.length > 0 || depth > 2) return own;
  const variants = schema.oneOf ?? schema.anyOf ?? [];
  return [
    ...new Set(
      variants.flatMap((variant) => possibleTypes(mergeSchema(variant, api.schemas), api, depth + 1)),
    ),
  ];
}

function coreWords(schema: Schema, api: Api): string {
  if (schema.$ref !== undefined && !getOwn(api.schemas, schema.$ref)) return 'unknown';
  if (isNever(schema)) return 'not allowed';
  if (isNull(schema)) return 'null';
  if (schema.format === 'binary') return 'file';
  return (possibleTypes(schema, api).join(' or ') || 'any') + (schema.format ? ` (${schema.format})` : '');
}

/** An array or a map that says nothing of its parts but one schema for them all. */
function containerOf(schema: Schema): [words: string, inner: Schema] | undefined {
  const type = typesOf(schema).join();
  const inner = type === 'array' ? schema.items : type === 'object' ? schema.additionalProperties : undefined;
  if (!inner || isNever(inner) || PART_KEYWORDS.some((keyword) => keyword in schema)) return undefined;
  if (type === 'array') return ['array of ', inner];
  return Object.keys(inner).length > 0 ? ['map of ', inner] : undefined;
}

function computeShape(source: Schema, api: Api): Shape {
  const outer = resolve(source, api);
  let { schema: core, ref } = outer;
  let before = '';
  for (let depth = 0; depth < MAX_WRAPPING; depth++) {
    const [words, inner] = containerOf(core) ?? [];
    if (!inner) break;
    const item = resolve(inner, api);
    ({ schema: core, ref } = item);
    before += item.isNullable && !isNull(core) ? `${words}nullable ` : words;
  }
  const after = outer.isNullable && !isNull(outer.schema) ? ' or null' : '';
  const named = ref === undefined ? undefined : namedByRef(api).get(ref);
  return { schema: outer.schema, core, named, typeWords: [before, coreWords(core, api), after] };
}

const shapes = memoise((api: Api) => memoise((source: Schema) => computeShape(source, api)));

export function shapeOf(source: Schema, api: Api): Shape {
  return shapes(api)(source);
}
