import type { AutoPath, Loaded } from '@mikro-orm/core';
import type { z } from 'zod';
import type { Item } from '#entities/item.ts';
import type { FieldType, StoredType } from '#lib/fields/types/field-type.ts';

/** Where a value comes from. */
export interface Source<Value = unknown> {
  /** The MikroORM partial-loading paths that the value is made from. */
  loads: readonly string[];
  read: (item: never) => Value;
}

/** `read` is typed by `loads`, so reading a property that the field does not load cannot compile. */
export function from<const Path extends string, Value>(
  loads: readonly AutoPath<Item, Path>[],
  read: (item: Loaded<Item, never, Path>) => Value,
): Source<Value> {
  return { loads, read };
}

export interface Declaration<Type extends FieldType = FieldType, Value = unknown> {
  label: string;
  type: Type;
  isOptional: boolean;
  source: Source<Value>;
}

export interface StoredDeclaration<
  Type extends StoredType = StoredType,
  Value = unknown,
> extends Declaration<Type, Value> {
  /** The value of a new item. */
  initial: Value;
  choices: string[];
}

type ValueOf<Type extends FieldType> = z.output<Type['shape']>;

/** The entity's properties that have this type, and are nullable exactly if it includes null. */
type PropertyFor<Value> = {
  [Name in keyof Item]-?: [Exclude<Item[Name], undefined>] extends [Value]
    ? null extends Value
      ? null extends Item[Name]
        ? Name
        : never
      : Name
    : never;
}[keyof Item & string];

/** A field that users write. It is optional unless it has an initial value. */
export function stored<Type extends StoredType, Initial extends ValueOf<Type> | null = null>(
  source: NoInfer<PropertyFor<ValueOf<Type> | Initial> | Source<ValueOf<Type> | Initial>>,
  field: { type: Type; label: string; initial?: Initial; choices?: string[] },
): StoredDeclaration<Type, ValueOf<Type> | Initial> {
  const { type, label, initial = null, choices = [] } = field;
  const property = (name: keyof Item & string): Source => ({
    loads: [name],
    read: (item: Item) => item[name] ?? null,
  });
  const declared = { type, label, initial, choices, isOptional: initial === null };
  return {
    ...declared,
    source: typeof source === 'object' ? source : property(source),
  } as StoredDeclaration<Type, ValueOf<Type> | Initial>;
}

/** A field that Vitrine sets or works out. If it can be blank, it must say so. */
export function readOnly<Type extends FieldType, Value extends ValueOf<Type> | null>(
  source: Source<Value>,
  field: { type: Type; label: string } & (null extends Value
    ? { isOptional: true }
    : { isOptional?: false }),
): Declaration<Type, Value> {
  return { isOptional: false, ...field, source };
}
