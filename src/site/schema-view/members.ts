import { isNever } from '../../schema/parts.ts';
import type { Direction, Schema } from '../../schema/schema.ts';
import type { Api } from '../../spec/model.ts';
import { shapeOf, soleRef } from './shape.ts';

/** One part of a schema that is a schema itself. */
export interface Member {
  /** A `field` has a real name. A `rule` is named by a phrase. The others are the choices of that keyword. */
  role: 'field' | 'rule' | 'oneOf' | 'anyOf';
  name: string;
  source: Schema;
  required?: boolean;
}

function fieldsOf({ properties = {}, required = [] }: Schema, api: Api, direction?: Direction): Member[] {
  const isAbsent = ({ readOnly, writeOnly }: Schema): boolean =>
    Boolean(direction === 'request' ? readOnly : direction === 'response' && writeOnly);
  const undeclared = required
    .filter((name) => !Object.hasOwn(properties, name))
    .map((name): [string, Schema] => [name, {}]);
  const fields = [...Object.entries(properties), ...undeclared]
    .filter(([, source]) => !isAbsent(shapeOf(source, api).schema))
    .map(([name, source]): Member => ({ role: 'field', name, source, required: required.includes(name) }));
  // Someone writing a request looks first for what it must have, and last for what is on its way out.
  const rank = ({ required, source }: Member): number =>
    required ? 0 : shapeOf(source, api).schema.deprecated ? 2 : 1;
  return direction === 'request' ? fields.sort((a, b) => rank(a) - rank(b)) : fields;
}

function rulesOf(schema: Schema): Member[] {
  const rule = (name: string, source: Schema | undefined): Member[] =>
    source && !isNever(source) && Object.keys(source).length > 0 ? [{ role: 'rule', name, source }] : [];
  const each = (record: Record<string, Schema> | undefined, name: (key: string) => string): Member[] =>
    Object.entries(record ?? {}).flatMap(([key, source]) => rule(name(key), source));
  return [
    (schema.prefixItems ?? []).map(
      (source, index): Member => ({ role: 'rule', name: `Item ${index + 1}`, source }),
    ),
    rule(schema.prefixItems ? 'Each further item' : 'Each item', schema.items),
    rule('Contains', schema.contains),
    rule('Any other item', schema.unevaluatedItems),
    each(schema.patternProperties, (pattern) => `Keys matching ${pattern}`),
    rule(schema.properties ? 'Any other key' : 'Any key', schema.additionalProperties),
    rule('Any remaining key', schema.unevaluatedProperties),
    rule('Each key’s name', schema.propertyNames),
    rule('Its decoded content', schema.contentSchema),
    each(schema.dependentSchemas, (name) => `When ${name} is present`),
    rule('If', schema.if),
    rule('Then', schema.then),
    rule('Otherwise', schema.else),
    rule('Must not match', schema.not),
    // What merging could not fold in, such as a second `oneOf`.
    (schema.allOf ?? []).flatMap((part) => rule('Also', part.pattern || part.multipleOf ? undefined : part)),
  ].flat();
}

/** The value of the field that tells a variant from its siblings. */
function tellingValue({ properties = {} }: Schema, api: Api, key: string | undefined): string | undefined {
  for (const [name, source] of Object.entries(properties)) {
    if (key !== undefined && name !== key) continue;
    const { schema } = shapeOf(source, api);
    const value = schema.const ?? (schema.enum?.length === 1 ? schema.enum[0] : undefined);
    if (typeof value === 'string') return value;
  }
  return undefined;
}

function variantName(source: Schema, parent: Schema, api: Api): string {
  const { schema, named, typeWords } = shapeOf(source, api);
  const { mapping = {}, propertyName } = parent.discriminator ?? {};
  const mapped = Object.keys(mapping).find((value) => mapping[value] === soleRef(source));
  const telling =
    propertyName === undefined ? undefined : (tellingValue(schema, api, propertyName) ?? mapped);
  const onlyRequires =
    Object.keys(schema).join() === 'required' ? `with ${schema.required?.join(', ')}` : undefined;
  const constant =
    schema.const === undefined || typeof schema.const === 'object' ? undefined : String(schema.const);
  const typeName = typeWords[0] + (named?.name ?? typeWords[1]);
  return (
    telling ??
    schema.title ??
    (named && typeName) ??
    tellingValue(schema, api, undefined) ??
    constant ??
    onlyRequires ??
    typeName
  );
}

function variantsOf(schema: Schema, api: Api, role: 'oneOf' | 'anyOf'): Member[] {
  const sources = (schema[role] ?? []).filter((source) => shapeOf(source, api).typeWords[1] !== 'null');
  const names = sources.map((source) => variantName(source, schema, api));
  return sources.map((source, index) => {
    const name = names[index] ?? '';
    const isRepeated = names.indexOf(name) !== names.lastIndexOf(name);
    return { role, name: isRepeated ? `${name} ${index + 1}` : name, source };
  });
}

/** The parts of a merged schema, leaving out fields that never travel in `direction`. */
export function membersOf(schema: Schema, api: Api, direction?: Direction): Member[] {
  return [
    ...fieldsOf(schema, api, direction),
    ...rulesOf(schema),
    ...variantsOf(schema, api, 'oneOf'),
    ...variantsOf(schema, api, 'anyOf'),
  ];
}
