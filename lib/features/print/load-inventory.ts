import type { EntityManager } from '@mikro-orm/postgresql';
import { LIMITS } from '#lib/basics/limits.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { isBlank, valueOf } from '#lib/fields/item/find-field.ts';
import type { ChosenItem, Projection } from '#lib/fields/item/projections.ts';
import { getLaidOutCollection } from '#lib/reads/layouts/get-layout.ts';
import { layoutOf } from '#lib/reads/layouts/shown-view.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { loadPrintout, type Printout } from './load-printout.ts';
import type { PrintQuery } from './print-query.ts';

/** An insurer needs these whatever the layout, as far as the items have them. */
const OPENING: ColumnName[] = ['smallImage', 'name', 'reference'];
const CLOSING: ColumnName[] = ['quantity', 'price', 'value'];
/** Too long for a row on paper. */
const NEVER: ColumnName[] = ['description'];
/** What fits across a sheet. */
const MOST_COLUMNS = 8;

export interface Inventory extends Printout<ChosenItem> {
  columns: ColumnName[];
  customFields: CustomFieldDefinition[];
  /** An ISO timestamp. */
  madeAt: string;
}

function fills(item: ChosenItem, name: ColumnName): boolean {
  if (name === 'quantity') return item.quantity !== 1 || item.price !== null;
  return !isBlank(valueOf(item, name) ?? (name === 'year' ? item.dateText : null));
}

function fillSheet(laidOut: ColumnName[], items: ChosenItem[]): ColumnName[] {
  const isUsed = (name: ColumnName): boolean =>
    name === 'name' || items.some((item) => fills(item, name));
  const [opening, closing] = [OPENING.filter(isUsed), CLOSING.filter(isUsed)];
  const room = MOST_COLUMNS - opening.length - closing.length;
  // The summary takes the most room, and so is the first to give way.
  const others = laidOut.filter(isUsed);
  const fitting = others.length > room ? others.filter((name) => name !== 'summary') : others;
  return [...opening, ...fitting.slice(0, room), ...closing];
}

export async function loadInventory(
  em: EntityManager,
  slug: string,
  query: PrintQuery,
): Promise<Inventory> {
  const collection = await getLaidOutCollection(em, slug);
  const laidOut = layoutOf(collection)
    .columns.map(({ name }) => name)
    .filter((name) => ![...OPENING, ...CLOSING, ...NEVER].includes(name))
    .slice(0, MOST_COLUMNS);
  const dated: Projection = laidOut.includes('year') ? ['dateText', 'yearEnd'] : [];
  const fields: Projection = [
    ...new Set(['id' as const, ...OPENING, ...laidOut, ...dated, ...CLOSING]),
  ];
  const division = { size: LIMITS.printedItems, skipped: 0 };
  const printout = await loadPrintout(em, slug, query, { fields, ...division });
  return {
    ...printout,
    columns: fillSheet(laidOut, printout.items),
    customFields: collection.customFields,
    madeAt: new Date().toISOString(),
  };
}
