'use server';

import { getItem } from '#lib/items/get-item.ts';
import { readItemId } from '#lib/items/item-id.ts';
import { type ItemPage, listItems, listSchema } from '#lib/items/list-items.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import { parseQuery } from '#lib/parameters/parameters.ts';
import {
  DETAIL_FIELDS,
  type DetailItem,
  TABLE_FIELDS,
  type TableItem,
} from '#lib/projections/projections.ts';
import { runAction } from '#lib/server/run-action.ts';

/** `query` is a query string, as the items route takes. */
export async function loadRows(slug: string, query: string): Promise<Outcome<ItemPage<TableItem>>> {
  return runAction(({ em }) => listItems(em, slug, parseQuery(listSchema, query), TABLE_FIELDS));
}

export async function loadDetail(slug: string, id: string): Promise<Outcome<DetailItem>> {
  return runAction(({ em }) => getItem(em, { id: readItemId(id), slug }, DETAIL_FIELDS));
}
