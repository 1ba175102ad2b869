import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { LIMITS } from '#lib/config/limits.ts';
import { getCustomField, isCustomPath } from '#lib/custom/custom-path.ts';
import { runSql, type Stop } from '#lib/db/run-sql.ts';
import { errorCode } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { findScope } from '#lib/filters/filter-scope.ts';
import { filterSchema } from '#lib/filters/item-filter.ts';
import { badCursor, decodeCursor, encodeCursor, type Position } from '#lib/paging/cursor.ts';
import { type PageRequest, pageSql } from '#lib/paging/page-sql.ts';
import { sortParameter } from '#lib/paging/sort.ts';
import { single, singleOr, wholeNumber } from '#lib/parameters/parameters.ts';
import { fieldsParameter } from '#lib/projections/fields-parameter.ts';
import { projectItems } from '#lib/projections/project-items.ts';
import { type DtoOf, LIST_FIELDS, type Projection } from '#lib/projections/projections.ts';
import { LARGEST_ID } from './item-id.ts';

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
    // Class 22 is a value that does not fit its type, and only a cursor's arrive unchecked.
    throw page.after !== undefined && errorCode(error)?.startsWith('22') ? badCursor() : error;
  }
}

/**
 * A page in three statements, whatever its size: the scope, the ids in order, and their fields.
 * Single custom values take one more.
 */
export async function listItems<Fields extends Projection>(
  em: EntityManager,
  slug: string,
  query: ListQuery,
  fields: Fields,
  stop?: Stop,
): Promise<ItemPage<DtoOf<Fields>>> {
  const { sort, limit, cursor, offset } = query;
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
