import type { EntityManager } from '@mikro-orm/postgresql';
import { LIMITS } from '#lib/basics/limits.ts';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import { loadPrintout, type Printout } from './load-printout.ts';
import type { PrintQuery } from './print-query.ts';

const INVENTORY_FIELDS = [
  'id',
  'smallImage',
  'name',
  'reference',
  'dateText',
  'year',
  'yearEnd',
  'country',
  'quantity',
  'price',
  'value',
] as const satisfies Projection;

export type InventoryItem = DtoOf<typeof INVENTORY_FIELDS>;

export interface Inventory extends Printout<InventoryItem> {
  /** An ISO timestamp. */
  madeAt: string;
}

export async function loadInventory(
  em: EntityManager,
  slug: string,
  query: PrintQuery,
): Promise<Inventory> {
  const layout = { fields: INVENTORY_FIELDS, size: LIMITS.printedItems, skipped: 0 };
  return { ...(await loadPrintout(em, slug, query, layout)), madeAt: new Date().toISOString() };
}
