import type { JsonValue } from '../json/value.ts';
import type { Schema, SchemaType } from './schema.ts';

export function typeOfValue(value: JsonValue): SchemaType {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return 'string';
  return typeof value === 'boolean' ? 'boolean' : 'object';
}

/** The only values that a schema allows, if it lists them. */
export function valuesOf(schema: Schema): JsonValue[] | undefined {
  return schema.const === undefined ? schema.enum : [schema.const];
}
