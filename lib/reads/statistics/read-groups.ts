import { groupFieldSql } from './group-field-sql.ts';
import type { GroupRow } from './groups-sql.ts';
import { readMeasure } from './measure-sql.ts';
import { resultColumn } from './measures.ts';
import type { Grouping } from './stats-query.ts';
import type { StatsGroup } from './stats-result.ts';
import type { StatsScope } from './stats-scope.ts';

/** The column `custom.grade` becomes `custom: {grade}`. */
function nested(columns: [name: string, value: unknown][]): StatsGroup {
  const group: Record<string, unknown> = {};
  for (const [path, value] of columns) {
    const [name = path, key] = path.split(/\.(.+)/);
    group[name] = key === undefined ? value : { ...(group[name] as object), [key]: value };
  }
  return group;
}

/** Gives the numbered columns their names and types. */
export function readGroups(rows: GroupRow[], grouping: Grouping, scope: StatsScope): StatsGroup[] {
  const fields = grouping.groupBy.map((field, place) => {
    const { read } = groupFieldSql(field, scope.customFields);
    return (row: GroupRow): [string, unknown] => {
      const value = row[`value${place}`] ?? null;
      return [field, value === null ? null : read(String(value))];
    };
  });
  const measures = grouping.measure.map((measure, place) => {
    const name = resultColumn(measure);
    return (row: GroupRow): [string, unknown] => [
      name,
      readMeasure(measure, row[`measure${place}`] ?? null, scope.currenciesOf(measure) ?? []),
    ];
  });
  const columns = [...fields, ...measures];
  return rows.map((row) => nested(columns.map((read) => read(row))));
}
