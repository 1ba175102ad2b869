import type { EntityManager } from '@mikro-orm/postgresql';
import { quoted } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';

/** A row that its key does not tell from an earlier row, or that fits several items. */
export interface KeyClash {
  key: string;
  row: number;
  name: string;
  earlier?: { row: number; name: string };
  /** The first few of the items with the key. */
  ids: number[];
  items: number;
}

export async function describeClash(em: EntityManager, clash: KeyClash): Promise<string> {
  const { key, row, name, earlier, ids, items } = clash;
  if (earlier) {
    const names =
      earlier.name === name
        ? `Both are ${named(name)}`
        : `They are ${named(earlier.name)} and ${named(name)}`;
    return `The key ${quoted(key)} is in both row ${earlier.row} and row ${row}. ${names}.`;
  }
  const stored = await projectItems(em, ids, ['name']);
  const names = ids.map((id) => `${named(stored.get(id)?.name ?? '')} (id ${id})`);
  const more = items > ids.length ? ` and ${items - ids.length} more` : '';
  return `Row ${row}: several items of the collection have the key ${quoted(key)}. They are ${names.join(', ')}${more}.`;
}
