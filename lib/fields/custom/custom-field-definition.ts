import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { freeName } from '#lib/basics/text/free-name.ts';
import { firstCharacters } from '#lib/basics/text/shorten.ts';
import { CUSTOM_TYPE_NAMES, type CustomFieldType } from '#lib/fields/types/custom-types.ts';

export interface CustomFieldDefinition {
  /** Names the field in `custom.KEY`, and never changes. */
  key: string;
  label: string;
  type: CustomFieldType;
  /** The values a choice field offers; empty for other types. */
  choices: string[];
  /** Not stored: a page sets it for numbers that name things, which take no separators. */
  isIdentifier?: boolean;
}

/** A current field, or a removed one, whose key and values are kept. */
export type KnownField = CustomFieldDefinition & { isRemoved?: boolean };

/** A stored field, whose type the database holds as any text. */
export function toDefinition(
  stored: Omit<CustomFieldDefinition, 'type'> & { type: string },
): CustomFieldDefinition {
  const { key, label, choices } = stored;
  const type = CUSTOM_TYPE_NAMES.find((name) => name === stored.type);
  if (type !== undefined) return { key, label, type, choices };
  throw new Problem(
    'unavailable',
    `The field ${quoted(label)} is of the type ${quoted(stored.type)}, which takes a newer Vitrine.`,
  );
}

const KEY_LENGTH = 60;

/** Leaves room for a number within the length of a key. */
const STEM_LENGTH = 55;

/** The key for a new field, made from its label: `Face value (€)` gives `face_value`. */
export function customFieldKey(label: string): string {
  const words = label
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['field'];
  return firstCharacters(words.join('_'), KEY_LENGTH);
}

/** `grade`, or `grade_2` if another field has that key. */
export function freeFieldKey(key: string, taken: ReadonlySet<string>): string {
  return freeName(key, taken, (number) => `${firstCharacters(key, STEM_LENGTH)}_${number}`);
}
