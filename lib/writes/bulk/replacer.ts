import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { checkValuesOf } from '#lib/fields/item/check-values.ts';
import { type StoredField, withValue } from '#lib/fields/item/find-field.ts';
import { type ItemInput, itemInputSchema } from '#lib/fields/item/item-input.ts';
import { textFields } from '#lib/fields/item/text-fields.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';
import { builtInSql } from '#lib/storage/columns/field-columns.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { Replacement } from './bulk-request.ts';

export interface ReplacedText {
  id: number;
  name: string;
  before: string;
  after: string;
}

export interface Replacer {
  field: StoredField;
  /** True of an `item` whose text would change. */
  changes: Sql;
  /** Selects a `ReplacedText` from `item`. */
  columns: Sql;
  /** The values to store. Throws a Problem if the field cannot hold the new text. */
  check: (text: ReplacedText) => ItemInput;
}

function patternOf({ find, matchesCase, isWholeValue }: Replacement): string {
  const literal = find.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');
  return `${matchesCase ? '' : '(?i)'}${isWholeValue ? `^${literal}$` : literal}`;
}

/** The preview and the change share this, so they cannot disagree. */
export function replacerFor(collection: CollectionDto, replacement: Replacement): Replacer {
  const { customFields } = collection;
  const field = textFields(customFields).find(({ name }) => name === replacement.field);
  if (field === undefined) {
    throw new Problem('invalid', `There is no text field ${quoted(replacement.field)}.`);
  }
  const { name } = field;
  const stored = isCustomPath(name)
    ? sql`(item.custom ->> ${customKey(name)}::text)`
    : builtInSql(name);
  // The database's own locale may know the case of ASCII letters only.
  const before = sql`(${stored} collate natural_order)`;
  const pattern = patternOf(replacement);
  const after = sql`regexp_replace(${before}, ${pattern}, ${replacement.replaceWith.replaceAll('\\', '\\\\')}, 'g')`;
  const schema = itemInputSchema(collection);
  return {
    field,
    changes: sql`${before} ~ ${pattern} and ${after} <> ${before}`,
    // Twice the limit is enough to tell that a text is too long.
    columns: sql`item.id, item.name, ${before} as before, left(${after}, ${2 * LIMITS.textLength}) as after`,
    check: (text) =>
      checkValuesOf({ name: text.name, customFields }, schema, withValue(name, text.after)),
  };
}
