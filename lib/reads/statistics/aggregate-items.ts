import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { openSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { GroupField } from './group-fields.ts';
import { type GroupRow, groupsSql } from './groups-sql.ts';
import type { Measure } from './measures.ts';
import { readGroups } from './read-groups.ts';
import type { Grouping } from './stats-query.ts';
import type { GroupOf, StatsResult } from './stats-result.ts';
import { findStatsScope, type StatsScope } from './stats-scope.ts';

interface Page {
  limit: number;
  offset: number;
}

/** A page of groups, with the rows that they were read from. */
export async function findGroups(
  em: EntityManager,
  scope: StatsScope,
  query: Grouping & Page,
  signal?: AbortSignal,
): Promise<StatsResult & { rows: GroupRow[] }> {
  const ordered = groupsSql(query, scope);
  const findRows = ({ limit, offset }: Page): Promise<GroupRow[]> =>
    runSql(em, sql<GroupRow>`${ordered} limit ${limit} offset ${offset}`, signal);

  const rows = await findRows(query);
  // The total comes with each row, so a page past the end fetches the first row to learn it.
  const isPastEnd = rows.length === 0 && query.offset > 0;
  const [first] = isPastEnd ? await findRows({ limit: 1, offset: 0 }) : rows;
  return { rows, groups: readGroups(rows, query, scope), totalGroups: first?.totalGroups ?? 0 };
}

/** The aggregate projection. Its rows are typed by the fields and measures that it is given. */
export async function aggregateItems<Field extends GroupField, Measured extends Measure>(
  em: EntityManager,
  slug: string,
  query: ItemFilter & Grouping<Field, Measured> & Page,
  signal?: AbortSignal,
): Promise<StatsResult<GroupOf<Field, Measured>>> {
  // Without a snapshot, a price in a new currency stored between two statements would be left out.
  await using snapshot = await openSnapshot(em);
  const scope = await findStatsScope(snapshot.em, slug, query, signal);
  const { groups, totalGroups } = await findGroups(snapshot.em, scope, query, signal);
  return { groups: groups as GroupOf<Field, Measured>[], totalGroups };
}
