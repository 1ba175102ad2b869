import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { getScalarField, type ItemValues, valueOf } from '#lib/fields/item/find-field.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import { tidyScalarSql } from '#lib/storage/columns/tidy-sql.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { termKey } from '#lib/storage/terms/term-key.ts';
import type { ImportSource } from '../import-source.ts';
import { KEY_NAMES } from './update-rules.ts';

export type KeyName = (typeof KEY_NAMES)[number] | CustomPath;

export function toKeyName(name: string, { fields = [] }: Pick<ImportSource, 'fields'>): KeyName {
  const key = isCustomPath(name) ? name : KEY_NAMES.find((each) => each === name);
  if (key === undefined) {
    throw new Problem(
      'malformed',
      `--key takes ${KEY_NAMES.join(', ')} or custom.KEY, not ${quoted(name)}.`,
    );
  }
  if (key === 'id' || fields.includes(key)) return key;
  throw new Problem(
    'invalid',
    `No column of the file is read as ${key}. Name it with --map ${key}=COLUMN.`,
  );
}

/** The part of a key for a person to read. Empty if it is blank. */
export function keyText(item: ItemValues, name: KeyName): string {
  const value = valueOf(item, name) as CustomValue | number | null;
  if (value === null) return '';
  return typeof value === 'object' ? plainText(value) : String(value).trim();
}

/** The part of a key as it is compared, and as `keyPartSql` spells it. */
export function keyPart(item: ItemValues, name: KeyName): string {
  const text = keyText(item, name);
  return name === 'country' && text !== '' ? termKey(text) : text;
}

export function keyPartSql(name: KeyName, { customFields }: ImportSource): Sql {
  if (name === 'id' || name === 'year') return sql`${sql.ref(`item.${name}`)}::text`;
  if (name === 'country') return sql`(select key from country where id = item.country_id)`;
  return tidyScalarSql(getScalarField(name, customFields));
}
