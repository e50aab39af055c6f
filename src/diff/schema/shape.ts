import type { JsonValue } from '../../json/value.ts';
import { intersect } from '../../schema/intersect.ts';
import type { Schema } from '../../schema/schema.ts';
import { typeOfValue, valuesOf } from '../../schema/values.ts';
import type { Api } from '../../spec/model.ts';
import { type Alternative, alternativesOf } from './alternatives.ts';
import { limitsOf } from './limits.ts';
import { createPartReader, type Part, saysSomething } from './parts.ts';
import { covers, typesOf, type ValueType } from './value-types.ts';

/** A schema in the one form to which all its spellings come: null or not, and a list of single types. */
export interface Shape {
  /** The same for the same parts, within one API. */
  key: string;
  parts: Part[];
  nullable: boolean;
  variants: Variant[];
}

export interface Variant extends Alternative {
  /** The same for the same parts and type, within one API. */
  key: string;
  type: ValueType;
  /** Its parts, merged. */
  schema: Schema;
  values?: JsonValue[];
  /** Gives the shapes of its children. */
  shapeOf: ShapeReader;
}

export type ShapeReader = (schema: Schema) => Shape;

/** The schema that stands in for one that is not given. */
export const ANYTHING: Schema = {};

function keyOf(parts: Part[]): string {
  return parts.map((part) => part.id).join();
}

function splitByType(alternative: Alternative, shapeOf: ShapeReader): Variant[] {
  const schema = alternative.parts.map((part) => part.own).reduce(intersect, {});
  // The unions on the way to a named schema add nothing to it, so it is compared once for them all.
  const key = keyOf(
    alternative.parts.filter((part) => part.owner ?? (part.own.discriminator || saysSomething(part))),
  );
  const types = typesOf(schema);
  const isMixed = types.filter((type) => type !== 'null').length > 1;
  return types.map((type) => {
    const values = valuesOf(schema)?.filter((value) =>
      isMixed ? covers(type, typeOfValue(value)) : value !== null,
    );
    return { ...alternative, key: `${type} ${key}`, type, schema, values, shapeOf };
  });
}

/** A union of constants is an enum, and an enum beside its bare type only suggests values. */
function foldEnums(variants: Variant[]): Variant[] {
  const [first, ...others] = variants.filter((variant) => variant.values);
  if (!first) return variants;
  const open = variants.filter((variant) => !variant.values);
  if (open.some((variant) => !variant.schema.format && limitsOf(variant).size === 0)) return open;
  if (others.length === 0) return variants;
  const enums = [first, ...others];
  const parts = [...new Set(enums.flatMap((variant) => variant.parts))];
  const shared = first.parts.filter((part) => others.every((other) => other.parts.includes(part)));
  const schema = shared.map((part) => part.own).reduce(intersect, {});
  const values = enums.flatMap((variant) => variant.values ?? []);
  return [
    ...open,
    { ...first, key: `enum ${first.type} ${keyOf(parts)}`, parts, branch: [], schema, values },
  ];
}

export function createShapeReader(api: Api): ShapeReader {
  const read = createPartReader(api);
  const byParts = new Map<string, Shape>();
  const bySchema = new WeakMap<Schema, Shape>();

  function build(parts: Part[]): Shape {
    const all = alternativesOf(parts, read, api.schemas).flatMap((found) => splitByType(found, shapeOf));
    const byType = Map.groupBy(
      new Map(all.map((variant) => [variant.key, variant])).values(),
      ({ type }) => type,
    );
    const nullable = byType.delete('null');
    const shape = { key: keyOf(parts), parts, nullable, variants: [...byType.values()].flatMap(foldEnums) };
    byParts.set(shape.key, shape);
    return shape;
  }

  function shapeOf(schema: Schema): Shape {
    let shape = bySchema.get(schema);
    if (!shape) {
      const parts = read(schema);
      shape = byParts.get(keyOf(parts)) ?? build(parts);
      bySchema.set(schema, shape);
    }
    return shape;
  }

  return shapeOf;
}

/** The outermost named schema among some parts. */
export function nameOf(parts: Part[]): string | undefined {
  return parts.findLast((part) => part.owner !== undefined)?.owner;
}
