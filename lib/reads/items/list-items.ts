import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { single, singleOr, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { fieldsParameter } from '#lib/fields/item/fields-parameter.ts';
import { LARGEST_ID } from '#lib/fields/item/item-id.ts';
import { type DtoOf, LIST_FIELDS, type Projection } from '#lib/fields/item/projections.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { badCursor, decodeCursor, encodeCursor, type Position } from '#lib/reads/paging/cursor.ts';
import { type PageRequest, pageSql } from '#lib/reads/paging/page-sql.ts';
import { effectiveSort, sortParameter } from '#lib/reads/paging/sort.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { runSql, type Stop } from '#lib/storage/database/run-sql.ts';

export const listSchema = filterSchema.extend({
  sort: sortParameter,
  limit: singleOr(wholeNumber(1, LIMITS.pageSize), 50),
  cursor: single(z.string()),
  offset: single(wholeNumber(0, LARGEST_ID)),
});

export const itemsSchema = listSchema.extend({ fields: fieldsParameter(LIST_FIELDS) });

export type ListQuery = z.output<typeof listSchema>;

export interface ItemPage<Dto> {
  items: Dto[];
  /** Null on the last page. */
  nextCursor: string | null;
}

async function findPositions(
  em: EntityManager,
  page: PageRequest,
  stop?: Stop,
): Promise<Position[]> {
  try {
    return (await runSql(em, pageSql(page), stop)).map(({ position }) => position);
  } catch (error) {
    // Error class 22 means that a value does not fit its type. Only a cursor's values are
    // unchecked.
    throw page.after !== undefined && errorCode(error)?.startsWith('22') ? badCursor() : error;
  }
}

/**
 * Takes three statements, whatever the page's size: one each for the filter's ids, the page's ids
 * in order, and their fields. Asking for `custom.KEY` fields takes one more.
 */
export async function listItems<Fields extends Projection>(
  em: EntityManager,
  slug: string,
  query: ListQuery,
  fields: Fields,
  stop?: Stop,
): Promise<ItemPage<DtoOf<Fields>>> {
  const { limit, cursor, offset } = query;
  const sort = effectiveSort(query.sort, query.q);
  if (cursor !== undefined && offset !== undefined) {
    throw new Problem('malformed', 'Give the parameter "cursor" or "offset", not both.');
  }
  const after = cursor === undefined ? undefined : decodeCursor(sort, cursor);
  const scope = await findScope(em, slug, query);

  for (const path of fields.filter(isCustomPath)) getCustomField(scope.customFields, path);

  // One row more than the page holds tells whether another page follows.
  const found = await findPositions(
    em,
    {
      filter: query,
      scope,
      sort,
      after,
      offset: offset ?? 0,
      limit: limit + 1,
    },
    stop,
  );
  const positions = found.slice(0, limit);
  const last = found.length > limit ? positions.at(-1) : undefined;

  const ids = positions.map((position) => Number(position.at(-1)));
  const items = await projectItems(em, ids, fields);
  return {
    items: ids.flatMap((id) => items.get(id) ?? []),
    nextCursor: last === undefined ? null : encodeCursor(sort, last),
  };
}
