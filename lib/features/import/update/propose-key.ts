import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { LastImport } from '#entities/collection.ts';
import { Item } from '#entities/item.ts';
import { customPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ItemValues } from '#lib/fields/item/find-field.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { findPlainRows } from '#lib/reads/projections/load-items.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
import type { ImportDestination, ImportSource } from '../import-source.ts';
import { findKey, type FoundKey } from './find-key.ts';
import { type KeyName, keyText } from './key-fields.ts';
import { KEY_NAMES } from './update-rules.ts';

const SAMPLE_ROWS = 10_000;
const MOST_ITEMS = 30_000;
const LONGEST_PART = 200;
const IDENTIFYING: KeyName[] = ['name', 'country', 'year'];

export interface KeyProposal extends FoundKey<string> {
  /** The number of rows that were looked at. */
  rows: number;
}

type Parts = Partial<Record<KeyName, string>>;

function keyParts(item: ItemValues, names: KeyName[]): Parts {
  return Object.fromEntries(
    names.map((name) => [name, keyText(item, name).slice(0, LONGEST_PART)]),
  );
}

function possibleNames(
  { fields = [] }: ImportSource,
  { customFields }: ImportDestination,
): KeyName[] {
  const custom = customFields
    .filter(({ type, isRemoved }) => !isRemoved && CUSTOM_TYPES[type].structure === 'scalar')
    .map(({ key }) => customPath(key));
  return [...KEY_NAMES, ...custom].filter((name) => name === 'id' || fields.includes(name));
}

async function sampleRows(source: ImportSource, names: KeyName[]): Promise<Parts[]> {
  const rows: Parts[] = [];
  for await (const { id, exported, draft } of source.rows()) {
    if (rows.push(keyParts({ ...draft, id: id ?? exported?.id }, names)) === SAMPLE_ROWS) break;
  }
  return rows;
}

/** The items that share an id, a name or a reference with one of the rows. */
async function likelyItems(
  em: EntityManager,
  collectionId: number,
  rows: Parts[],
  names: KeyName[],
): Promise<Parts[]> {
  const valuesOf = (name: KeyName): string[] =>
    [...new Set(rows.map((row) => row[name] ?? ''))].filter(Boolean);
  // The ORM is slow to process such long lists.
  const found = await kysely(em)
    .selectFrom('item')
    .select('id')
    .where('collection_id', '=', collectionId)
    .where('deleted_at', 'is', null)
    .where((eb) =>
      eb.or([
        eb('id', '=', anyId(valuesOf('id').map(Number))),
        eb('name', 'in', sql<string>`(select unnest(${valuesOf('name')}::text[]))`),
        eb('reference', 'in', sql<string>`(select unnest(${valuesOf('reference')}::text[]))`),
      ]),
    )
    .orderBy('id')
    .limit(MOST_ITEMS)
    .execute();
  const items = await projectItems(
    em,
    found.map(({ id }) => id),
    [...KEY_NAMES, 'custom'],
    findPlainRows,
  );
  return Array.from(items.values(), (item) => keyParts(item, names));
}

/** A price changes from one export to the next, and a long text is too easily edited. */
function isSteady(values: string[]): boolean {
  return !values.some((text) => text.length === LONGEST_PART || /^\d+\.\d+$/.test(text));
}

/** The key by which to update, if most of the file's first rows are in the collection already. */
export async function proposeKey(
  em: EntityManager,
  collection: ImportDestination,
  source: ImportSource,
): Promise<KeyProposal | undefined> {
  if (!(await em.findOne(Item, { collection: collection.id, deletedAt: null }, { fields: ['id'] })))
    return undefined;
  const names = possibleNames(source, collection);
  const rows = await sampleRows(source, names);
  const items = await likelyItems(em, collection.id, rows, names);
  if (items.length < rows.length / 2) return undefined;

  const candidates = names
    .map((name) => ({
      name,
      values: [...rows, ...items].map((parts) => parts[name] ?? ''),
      identifies: IDENTIFYING.includes(name),
    }))
    .filter(({ name, values }) => !isCustomPath(name) || isSteady(values));
  const found = findKey(candidates, rows.length);
  return found.matched >= Math.max(1, rows.length / 2)
    ? { ...found, rows: rows.length }
    : undefined;
}

/** The key of the last import, if it had one and the file has its fields. */
export function rememberedKey(
  { lastImport }: ImportDestination,
  { fields = [], choices }: ImportSource,
): Pick<LastImport, 'key' | 'pairInOrder'> | undefined {
  const { key = [], pairInOrder = false } = lastImport ?? {};
  const isInFile = (name: string): boolean =>
    (name === 'id' ? (choices?.headers ?? []) : fields).includes(name);
  return key.length > 0 && key.every(isInFile) ? { key, pairInOrder } : undefined;
}
