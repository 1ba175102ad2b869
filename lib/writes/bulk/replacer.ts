import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { checkValuesOf } from '#lib/fields/item/check-values.ts';
import { type StoredField, withValue } from '#lib/fields/item/find-field.ts';
import { type ItemInput, itemInputSchema } from '#lib/fields/item/item-input.ts';
import { textFields } from '#lib/fields/item/text-fields.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';
import { builtInSql } from '#lib/storage/columns/field-columns.ts';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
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
  /** The field's text on `item`. */
  text: Sql;
  /** Whether a text would change. */
  changes: (text: Sql) => Sql;
  read: (em: EntityManager, ids: number[]) => Promise<ReplacedText[]>;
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
  const text = sql`(${stored} collate natural_order)`;
  const { find, replaceWith } = replacement;
  const pattern = patternOf(replacement);
  const replaced = (before: Sql): Sql =>
    sql`regexp_replace(${before}, ${pattern}, ${replaceWith.replaceAll('\\', '\\\\')}, 'g')`;
  const schema = itemInputSchema(collection);
  return {
    field,
    text,
    // Replacing is slow, and a match stays as it is only if it differs from the new text in case at most.
    changes: (before) =>
      foldTerm(find) === foldTerm(replaceWith)
        ? sql`${before} ~ ${pattern} and ${replaced(before)} <> ${before}`
        : sql`${before} ~ ${pattern}`,
    read: (em, ids) =>
      kysely(em)
        .selectFrom('item')
        .select(['id', 'name', text.$castTo<string>().as('before')])
        // Twice the limit is enough to tell that a text is too long.
        .select(sql<string>`left(${replaced(text)}, ${2 * LIMITS.textLength})`.as('after'))
        .where('id', '=', anyId(ids))
        .orderBy('id')
        .execute(),
    check: (item) =>
      checkValuesOf({ name: item.name, customFields }, schema, withValue(name, item.after)),
  };
}
