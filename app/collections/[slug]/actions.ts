'use server';

import { ticketSchema } from '#lib/db/ticket.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { getItem } from '#lib/items/get-item.ts';
import { readItemId } from '#lib/items/item-id.ts';
import { type ItemPage, itemsSchema, listItems } from '#lib/items/list-items.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import { parseQuery } from '#lib/parameters/parameters.ts';
import { DETAIL_FIELDS, type DetailItem, type TableItem } from '#lib/projections/projections.ts';
import { runAction } from '#lib/server/run-action.ts';

/** `query` is a query string, as the items route takes. */
export async function loadRows(
  slug: string,
  query: string,
  ticket?: string,
): Promise<Outcome<ItemPage<TableItem>>> {
  return runAction('viewer', async ({ em }) => {
    const { fields, ...page } = parseQuery(itemsSchema, query);
    const stop = checkInput(ticketSchema.optional(), ticket);
    return (await listItems(em, slug, page, ['id', ...fields], stop)) as ItemPage<TableItem>;
  });
}

export async function loadDetail(slug: string, id: string): Promise<Outcome<DetailItem>> {
  return runAction('viewer', ({ em }) => getItem(em, { id: readItemId(id), slug }, DETAIL_FIELDS));
}
