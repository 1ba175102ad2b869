import type { EntityManager } from '@mikro-orm/postgresql';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { itemDraft, type ItemDraft } from '#lib/fields/item/item-draft.ts';
import { DATE_NAMES, STORED_NAMES } from '#lib/fields/item/item-fields.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { findPlainRows } from '#lib/reads/projections/load-items.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { columnsOf } from '#lib/storage/columns/field-columns.ts';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
import type { ImportRow } from '../import-source.ts';
import { changedValues, partsOf, type ValueName } from './changed-values.ts';
import { type Edit, editedValues } from './edited-values.ts';

export interface HashedPicture {
  hash: string;
  fileName: string;
}

export interface MatchedRow extends Pick<ImportRow, 'row' | 'draft' | 'unstated' | 'exported'> {
  id: number;
  pictures: HashedPicture[];
}

export interface ValueChange {
  field: ValueName | 'images';
  /** What to write. Empty for the pictures. */
  values: [ValueName, unknown][];
  /** The value that it would replace was edited in Vitrine. */
  isEdited: boolean;
}

export interface ComparedRow {
  id: number;
  row: number;
  /** The item's name, and the fields that the file has. */
  stored: ItemDraft;
  changes: ValueChange[];
  /** Pictures are only ever added. */
  newPictures: HashedPicture[];
}

export function toInput(changes: ValueChange[]): Required<Pick<ItemInput, 'custom'>> & ItemInput {
  const values = changes.flatMap((change) => change.values);
  const own = values.filter(([name]) => !isCustomPath(name));
  const custom = values.flatMap(([name, value]) =>
    isCustomPath(name) ? [[customKey(name), value]] : [],
  );
  return {
    ...Object.fromEntries(own),
    custom: Object.fromEntries(custom) as NonNullable<ItemInput['custom']>,
  };
}

async function heldPictures(em: EntityManager, rows: MatchedRow[]): Promise<Set<string>> {
  const ids = rows.filter(({ pictures }) => pictures.length > 0).map(({ id }) => id);
  if (ids.length === 0) return new Set();
  // No field of an item gives the hashes of its pictures.
  const held = await kysely(em)
    .selectFrom('item_image')
    .innerJoin('image', 'image.id', 'image_id')
    .select(['item_id', 'hash'])
    .where('item_id', '=', anyId(ids))
    .execute();
  return new Set(held.map(({ item_id: id, hash }) => `${id} ${hash}`));
}

/** An export already has the edits that were made before it, so a cell that differs is a later one. */
function isEdited(field: ValueChange['field'], edits: Edit[], { exported }: MatchedRow): boolean {
  const columns =
    field === 'images' || isCustomPath(field) ? [field] : partsOf(field).flatMap(columnsOf);
  const since = exported?.changedAt?.getTime() ?? -Infinity;
  return edits.some(
    ({ column, editedAt }) => columns.includes(column) && !(Date.parse(editedAt) <= since),
  );
}

/** What each row would change in its item. The preview and the import both go by this. */
export async function compareRows(
  em: EntityManager,
  fields: string[],
  rows: MatchedRow[],
): Promise<ComparedRow[]> {
  const builtIn = STORED_NAMES.filter((name) => fields.includes(name));
  const names = [...builtIn, ...fields.filter(isCustomPath)];
  const loaded = [...new Set(['name', 'custom', ...DATE_NAMES, ...builtIn] as const)];
  const items = await projectItems(
    em,
    rows.map(({ id }) => id),
    loaded,
    findPlainRows,
  );
  const held = await heldPictures(em, rows);

  const compared = rows.flatMap((row) => {
    const item = items.get(row.id);
    if (item === undefined) return [];
    const stored = itemDraft(item);
    const newPictures = row.pictures.filter(({ hash }) => !held.has(`${row.id} ${hash}`));
    const changed: [ValueChange['field'], ValueChange['values']][] = changedValues(
      stored,
      row,
      names,
    );
    if (newPictures.length > 0) changed.push(['images', []]);
    return { row, stored, changed, newPictures };
  });
  const changedIds = compared.filter(({ changed }) => changed.length > 0).map(({ row }) => row.id);
  const edits = await editedValues(em, changedIds);

  return compared.map(({ row, stored, changed, newPictures }) => ({
    id: row.id,
    row: row.row,
    stored,
    newPictures,
    changes: changed.map(([field, values]) => ({
      field,
      values,
      isEdited: isEdited(field, edits.get(row.id) ?? [], row),
    })),
  }));
}
