import { isNever } from '../../schema/parts.ts';
import type { Schema, SchemaType } from '../../schema/schema.ts';
import { typeOfValue, valuesOf } from '../../schema/values.ts';

/** `any` stands for a schema that leaves the type open. */
export type ValueType = SchemaType | 'any';

export function covers(wide: ValueType, narrow: ValueType): boolean {
  return wide === 'any' || wide === narrow || (wide === 'number' && narrow === 'integer');
}

/** Types of one family can be compared keyword by keyword. */
export function familyOf(type: ValueType): ValueType {
  return type === 'integer' ? 'number' : type;
}

/** The types that a schema states, or else plainly means: authors often leave out `type: object`. */
export function typesOf(schema: Schema): ValueType[] {
  if (isNever(schema)) return [];
  const stated = schema.type ?? valuesOf(schema)?.map(typeOfValue);
  if (stated) return [...new Set(stated)].filter((type) => type !== 'integer' || !stated.includes('number'));
  if (schema.properties ?? schema.required ?? schema.additionalProperties) return ['object'];
  return [(schema.items ?? schema.prefixItems) ? 'array' : 'any'];
}
