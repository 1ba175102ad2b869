'use server';

import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { queryIdSchema } from '#lib/basics/query-id.ts';
import { readItemId } from '#lib/fields/item/item-id.ts';
import { DETAIL_FIELDS, type DetailItem, type TableItem } from '#lib/fields/item/projections.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { type ItemPage, itemsSchema, listItems } from '#lib/reads/items/list-items.ts';
import { getLaidOutCollection, type LaidOutCollection } from '#lib/reads/layouts/get-layout.ts';
import { runAction } from '#lib/server/run-action.ts';
import { editCollection } from '#lib/writes/collections/edit-collection.ts';
import { type LayoutChange, layoutChangeSchema } from '#lib/writes/collections/edit-layout.ts';
import type { Done } from '#lib/writes/operations/operate.ts';

/** `query` is a query string, as the items route takes. */
export async function loadRows(
  slug: string,
  query: string,
  queryId?: string,
): Promise<Outcome<ItemPage<TableItem>>> {
  return runAction('viewer', async ({ em }) => {
    const { fields, ...page } = parseQuery(itemsSchema, checkInput(z.string(), query));
    const stop = checkInput(queryIdSchema.optional(), queryId);
    return (await listItems(em, slug, page, ['id', ...fields], stop)) as ItemPage<TableItem>;
  });
}

export async function loadDetail(slug: string, id: string): Promise<Outcome<DetailItem>> {
  return runAction('viewer', ({ em }) =>
    getItem(em, { id: readItemId(id), slug: checkInput(z.string(), slug) }, DETAIL_FIELDS),
  );
}

export async function loadAutomaticLayout(
  slug: string,
): Promise<Outcome<Pick<LaidOutCollection, 'automatic' | 'isNew'>>> {
  return runAction('viewer', async ({ em }) => {
    const { automatic, isNew } = await getLaidOutCollection(em, slug);
    return { automatic, isNew };
  });
}

export async function saveLayout(slug: string, layout: LayoutChange): Promise<Outcome<Done>> {
  return runAction('editor', (context) =>
    editCollection(context, slug, { layout: checkInput(layoutChangeSchema, layout) }),
  );
}
