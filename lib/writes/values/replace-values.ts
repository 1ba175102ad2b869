import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import { isAmongSql } from '#lib/storage/columns/scalar-sql.ts';
import { fieldOf, type Fields } from '#lib/writes/custom-fields/edit-fields.ts';
import { setValues } from '#lib/writes/editing/edit-item.ts';
import { groupByValue, patchGroups } from '#lib/writes/editing/value-groups.ts';
import { lockItems } from '#lib/writes/operations/change-items.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import { rewriteViews } from '#lib/writes/terms/view-terms.ts';

export interface Replacement {
  /** Exactly as they are spelled. */
  from: string[];
  /** Null deletes them. */
  to: string | null;
}

function replaceAmong(texts: string[], { from, to }: Replacement): string[] {
  return texts.flatMap((text) => (from.includes(text) ? (to ?? []) : text));
}

function replaceIn(value: CustomValue, replacement: Replacement): CustomValue | null {
  if (!Array.isArray(value)) return replacement.to;
  const values = distinctTerms(replaceAmong(value, replacement));
  return values.length === 0 ? null : values;
}

/** No two choices may differ only in case, so one that is like the new name takes its spelling. */
function withLikeChoices({ choices }: ScalarField, { from, to }: Replacement): Replacement {
  const like = choices.filter((choice) => to !== null && foldTerm(choice) === foldTerm(to));
  return { from: [...from, ...like], to };
}

/** Replaces values on the items, the trash included, and returns the ids of those that changed. */
export async function replaceValues(
  fields: Fields,
  slug: string,
  field: ScalarField,
  given: Replacement,
): Promise<number[]> {
  const { operation, collectionId } = fields;
  const { name } = field;
  const replacement = withLikeChoices(field, given);
  const holders = sql`collection_id = ${collectionId} and ${isAmongSql(field, replacement.from)}`;
  const ids = await lockItems(operation.em, holders);
  if (ids.length === 0)
    throw new Problem('not-found', `No item has the value ${quoted(given.from.join(', '))}.`);
  if (!isCustomPath(name)) return setValues(operation, collectionId, ids, { [name]: given.to });

  const key = customKey(name);
  await changeRecord(
    operation,
    { table: 'custom_field', id: fieldOf(fields, key).id },
    { choices: distinctTerms(replaceAmong(field.choices, replacement)) },
  );
  // A view of a deleted value keeps its filter. Without it, the view would show every item.
  if (given.to !== null) {
    await rewriteViews(operation, slug, (view) => ({
      ...view,
      custom: view.custom.map(([path, texts]) => [
        path,
        path === name ? [...new Set(replaceAmong(texts, replacement))] : texts,
      ]),
    }));
  }
  const groups = await groupByValue(operation.em, sql`id = any(${ids})`, key);
  return patchGroups(
    operation,
    groups.map((group) => ({
      ids: group.ids,
      columns: { custom: { [key]: replaceIn(group.value, replacement) } },
    })),
  );
}
