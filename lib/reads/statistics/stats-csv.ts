import type { EntityManager } from '@mikro-orm/postgresql';
import { CSV_START, type CsvCell, csvLine } from '#lib/basics/text/csv-line.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { isMoneyValue } from '#lib/fields/custom/custom-value.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import { openCursor } from '#lib/storage/database/open-cursor.ts';
import { openLongSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { figureLabel, figuresOf, figureValue } from './figures.ts';
import { groupFieldLabel, groupValue, type GroupValue } from './group-fields.ts';
import { groupsSql } from './groups-sql.ts';
import { readGroups } from './read-groups.ts';
import type { Grouping, GroupingQuery } from './stats-query.ts';
import type { StatsGroup } from './stats-result.ts';
import { findStatsScope, type StatsScope } from './stats-scope.ts';

const BATCH_GROUPS = 1_000;

interface Column {
  header: string;
  cell: (group: StatsGroup) => CsvCell;
}

function toCell(value: GroupValue, isNumber: boolean): CsvCell {
  if (typeof value === 'boolean' || isMoneyValue(value)) return plainText(value);
  return isNumber && typeof value === 'string' ? { decimal: value } : value;
}

function columnsOf({ groupBy, measure }: Grouping, scope: StatsScope): Column[] {
  const { customFields, currenciesOf } = scope;
  const fields = groupBy.map((field): Column => {
    const isNumber =
      isCustomPath(field) && getScalarField(field, customFields).type.compares === 'number';
    return {
      header: groupFieldLabel(field, customFields),
      cell: (group) => toCell(groupValue(group, field), isNumber),
    };
  });
  const figures = figuresOf(measure, currenciesOf).map((figure): Column => ({
    header: figureLabel(figure, customFields),
    cell: (group) => toCell(figureValue(group, figure), true),
  }));
  return [...fields, ...figures];
}

/**
 * Every group on a line, with money in a column for each currency and "not set" as an empty cell. A
 * bad query throws before the first chunk. A connection is held until the generator ends or is
 * closed.
 */
export async function* statsCsv(
  em: EntityManager,
  slug: string,
  query: GroupingQuery,
): AsyncGenerator<Buffer, void> {
  await using snapshot = await openLongSnapshot(em);
  const scope = await findStatsScope(snapshot.em, slug, query);
  const batches = await openCursor(snapshot.em, groupsSql(query, scope), BATCH_GROUPS);

  const columns = columnsOf(query, scope);
  yield Buffer.from(CSV_START + csvLine(columns.map(({ header }) => header)));
  for await (const rows of batches) {
    const groups = readGroups(rows, query, scope);
    const lines = groups.map((group) => csvLine(columns.map(({ cell }) => cell(group))));
    yield Buffer.from(lines.join(''));
  }
}
