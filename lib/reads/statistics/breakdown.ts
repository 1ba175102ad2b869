import type { EntityManager } from '@mikro-orm/postgresql';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { openSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { findGroups } from './aggregate-items.ts';
import { type Figure, figuresOf } from './figures.ts';
import type { GroupField } from './group-fields.ts';
import type { GroupSortStep } from './group-sort.ts';
import { type GroupKey, groupsSql } from './groups-sql.ts';
import { readGroups } from './read-groups.ts';
import type { StatsGroup, StatsResult } from './stats-result.ts';
import { findStatsScope } from './stats-scope.ts';
import { type StatsView, viewSort } from './stats-view.ts';

const ROWS_A_PAGE = 20;
const COLUMNS_A_PAGE = 24;

/** A page of groups: the rows of a table, or the columns of a pivot. */
export interface Axis extends StatsResult {
  groupBy: GroupField[];
  sort: GroupSortStep[];
  page: number;
  pageSize: number;
}

/** What the builder shows. Every total is worked out from the items, never added up from groups. */
export interface Breakdown {
  /** The measures as columns, with money in one for each currency. */
  figures: Figure[];
  total: StatsGroup;
  rows: Axis;
  pivot?: { columns: Axis; cells: StatsGroup[] };
}

/** A pivot pages its rows and its columns separately, and loads only the cells on both pages. */
export async function loadBreakdown(
  manager: EntityManager,
  slug: string,
  view: ItemFilter & StatsView,
  signal?: AbortSignal,
): Promise<Breakdown> {
  const { groupBy, measure } = view;
  // One snapshot, so that the cells, the totals and the list of currencies agree.
  await using snapshot = await openSnapshot(manager);
  const { em } = snapshot;
  const scope = await findStatsScope(em, slug, view, signal);

  async function findAxis(
    fields: GroupField[],
    page: number,
    pageSize: number,
    groupSort = view.groupSort,
  ): Promise<[Axis, GroupKey[]]> {
    const sort = viewSort({ groupBy: fields, measure, groupSort });
    const query = {
      groupBy: fields,
      measure,
      sort,
      limit: pageSize,
      offset: (page - 1) * pageSize,
    };
    const { rows, ...result } = await findGroups(em, scope, query, signal);
    return [
      { ...result, groupBy: fields, sort, page, pageSize },
      rows.map((row) => row.key0 ?? null),
    ];
  }

  const isPivot = groupBy.length === 2 && view.layout === 'pivot';
  const [totals] = await findAxis([], 1, 1);
  const [rows, rowKeys] = await findAxis(
    isPivot ? groupBy.slice(0, 1) : groupBy,
    view.page,
    ROWS_A_PAGE,
  );
  const list = {
    figures: figuresOf(measure, scope.currenciesOf),
    total: totals.groups[0] ?? {},
    rows,
  };
  if (!isPivot) return list;

  const [columns, columnKeys] = await findAxis(
    groupBy.slice(1),
    view.columnPage,
    COLUMNS_A_PAGE,
    [],
  );
  const both = { groupBy, measure, sort: [] };
  const cells = await runSql(em, groupsSql(both, scope, [rowKeys, columnKeys]), signal);
  return { ...list, pivot: { columns, cells: readGroups(cells, both, scope) } };
}
