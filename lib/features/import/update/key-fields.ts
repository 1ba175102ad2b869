import { hash } from 'node:crypto';
import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { customFieldKey } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, customPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { getScalarField, type ItemValues, valueOf } from '#lib/fields/item/find-field.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import { tidyScalarSql } from '#lib/storage/columns/tidy-sql.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { termKey } from '#lib/storage/terms/term-key.ts';
import type { ImportRow, ImportSource } from '../import-source.ts';
import { KEY_NAMES } from './update-rules.ts';

export type KeyName = (typeof KEY_NAMES)[number] | CustomPath;

export type KeyedRow = Pick<ImportRow, 'row' | 'id' | 'draft'>;

/** Stands between the parts of a key. */
const JOINT = '\u001F';

export function toKeyName(name: string, { fields = [], customFields }: ImportSource): KeyName {
  const key = isCustomPath(name) ? name : KEY_NAMES.find((each) => each === name);
  if (key === undefined) {
    const meant = customFields.find((field) => field.key === customFieldKey(name));
    const advice = meant ? ` For that field, use --key ${customPath(meant.key)}.` : '';
    const takes = `${KEY_NAMES.join(', ')} or custom.KEY`;
    throw new Problem('malformed', `--key takes ${takes}, not ${quoted(name)}.${advice}`);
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
function keyPart(item: ItemValues, name: KeyName): string {
  const text = keyText(item, name);
  return name === 'country' && text !== '' ? termKey(text) : text;
}

function keyPartSql(name: KeyName, { customFields }: ImportSource): Sql {
  if (name === 'id' || name === 'year') return sql`${sql.ref(`item.${name}`)}::text`;
  if (name === 'country') return sql`(select key from country where id = item.country_id)`;
  return tidyScalarSql(getScalarField(name, customFields));
}

/** A key of any length in a few bytes. Empty for a row that has no part of it. */
export function rowDigest({ id, draft }: KeyedRow, names: KeyName[]): string {
  const parts = names.map((name) => keyPart({ ...draft, id }, name));
  return parts.some((part) => part !== '') ? hash('md5', parts.join(JOINT)) : '';
}

/** The same for `item`. */
export function digestSql(names: KeyName[], source: ImportSource): Sql {
  const parts = names.map((name) => sql`coalesce(${keyPartSql(name, source)}, '')`);
  return sql`md5(array_to_string(array[${sql.join(parts)}], ${JOINT}))`;
}
