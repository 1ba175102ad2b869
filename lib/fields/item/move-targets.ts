import { type StoredField, storedField } from './find-field.ts';
import { DATE_NAMES, type StoredName } from './item-fields.ts';

/** What a custom field can be moved into, each with the built-in fields that hold its value. */
export const MOVE_TARGETS = {
  country: ['country'],
  topics: ['topics'],
  date: DATE_NAMES,
  price: ['price'],
  reference: ['reference'],
  summary: ['summary'],
} as const satisfies Record<string, readonly StoredName[]>;

export type MoveTarget = keyof typeof MOVE_TARGETS;

export const MOVE_TARGET_NAMES = Object.keys(MOVE_TARGETS) as MoveTarget[];

/** The built-in field that stands for the target, with its label and type. */
export function targetField(target: MoveTarget): StoredField {
  return storedField(MOVE_TARGETS[target][0]);
}
