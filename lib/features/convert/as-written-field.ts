import { sql } from 'kysely';
import { LIMITS } from '#lib/basics/limits.ts';
import { firstCharacters } from '#lib/basics/text/shorten.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { keyAmong, rivalOf } from '#lib/fields/custom/define-field.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { Fields } from '#lib/writes/custom-fields/edit-fields.ts';
import { ensureCustomFields } from '#lib/writes/custom-fields/ensure-fields.ts';

function numberedLabel(label: string, number: number): string {
  const suffix = number === 1 ? ' (as written)' : ` (as written ${number})`;
  return firstCharacters(label, LIMITS.labelLength - suffix.length) + suffix;
}

/**
 * A text field for the items' values that do not fit. An import or an earlier conversion may have
 * made one, which serves unless one of the items has a value in it.
 */
export async function ensureAsWrittenField(
  { operation, collectionId, stored }: Fields,
  label: string,
  ids: number[],
): Promise<CustomFieldDefinition> {
  for (let number = 1; ; number += 1) {
    const wanted = { label: numberedLabel(label, number), type: 'text' as const, choices: [] };
    if (rivalOf(wanted, stored) !== undefined) continue;
    const field = { ...wanted, key: keyAmong(wanted, stored) };
    const holders = await runSql(
      operation.em,
      sql`select from item where id = any(${ids}) and custom ? ${field.key} limit 1`,
    );
    if (holders.length > 0) continue;
    await ensureCustomFields(operation, collectionId, [field]);
    return field;
  }
}
