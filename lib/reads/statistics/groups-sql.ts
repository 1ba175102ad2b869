import { type RawBuilder, sql } from 'kysely';
import { allOf, anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import { groupFieldSql } from './group-field-sql.ts';
import { getSortTarget, type SortTarget } from './group-sort.ts';
import { measuredSql, tablesForMeasure, measureSql, type MeasureText } from './measure-sql.ts';
import { moneyFieldOf } from './measures.ts';
import type { Grouping } from './stats-query.ts';
import { moneyCurrencySql, type StatsScope } from './stats-scope.ts';

/** What items were grouped under, such as a topic's id. */
export type GroupKey = string | number | null;

/** The columns are numbered, because a custom field's key is the user's text. */
export interface GroupRow {
  totalGroups: number;
  [key: `key${number}`]: GroupKey;
  [value: `value${number}`]: string | number | null;
  [measure: `measure${number}`]: MeasureText;
}

const column = (
  name: 'key' | 'value' | 'measured' | 'currency' | 'measure' | 'term' | 'list',
  place: number,
): Sql => sql.ref(`${name}${place}`);

function isAmong(key: Sql, keys: GroupKey[]): Sql {
  const isBlank = keys.includes(null) ? [sql`${key} is null`] : [];
  return anyOf([sql`${key} = any(${keys})`, ...isBlank]);
}

/** A row for each group. Only topics and lists repeat an item, and then once under each value. */
function groupedSql(grouping: Grouping, scope: StatsScope, among: GroupKey[][]): Sql {
  const keys = grouping.groupBy.map((_, place) => column('key', place));
  const fields = grouping.groupBy.map((field) => groupFieldSql(field, scope.customFields));
  const source = scope.sourceOf([
    ...fields.map(({ needs }) => needs),
    ...grouping.measure.flatMap(tablesForMeasure),
  ]);
  // Two sets in one select list would be paired off, and not multiplied.
  const lists = fields.flatMap(({ key, isList }, place) =>
    isList ? sql`lateral (select ${key(source)} as value) as ${column('list', place)}` : [],
  );
  const itemColumns = [
    ...fields.map(
      ({ key, isList }, place) =>
        sql`${isList ? sql`${column('list', place)}.value` : key(source)} as ${keys[place]}`,
    ),
    ...grouping.measure.map(
      (measure, place) =>
        sql`${measuredSql(measure, source, scope)} as ${column('measured', place)}`,
    ),
    ...grouping.measure.flatMap((measure, place) => {
      const field = moneyFieldOf(measure, scope.customFields);
      return field
        ? sql`${moneyCurrencySql(field, scope.customFields)} as ${column('currency', place)}`
        : [];
    }),
    sql`${source.weight} as weight`,
  ];
  const measures = grouping.measure.map((measure, place) => {
    const measured = { value: column('measured', place), currency: column('currency', place) };
    return sql`${measureSql(measure, measured, scope)} as ${column('measure', place)}`;
  });
  // Not `group by ()`, which PostgreSQL cannot share among its workers.
  const groups = keys.length === 0 ? sql`` : sql`group by ${sql.join(keys)}`;
  return sql`
    select ${sql.join([...keys, ...measures, sql`sum(weight) as items`])}
    from (select ${sql.join(itemColumns)} from ${sql.join([source.from, ...lists])} where ${source.where}) as item
    where ${allOf(among.map((wanted, place) => isAmong(column('key', place), wanted)))}
    ${groups}`;
}

/** Amounts in different currencies are never compared: money sorts by one currency after another. */
function measureOrder(
  { measure, currency }: Exclude<SortTarget, { field: unknown }>,
  grouping: Grouping,
  { currenciesOf }: StatsScope,
): Sql[] {
  if (measure === 'count') return [sql`grouped.items`];
  const value = sql`grouped.${column('measure', grouping.measure.indexOf(measure))}`;
  const currencies = currenciesOf(measure);
  if (currencies === undefined) return [value];
  return currencies.flatMap((each, place) =>
    currency === undefined || currency === each ? [sql`${value}[${sql.lit(place + 1)}]`] : [],
  );
}

/** All groups in order. `among` lists the keys to keep, for the first field and for the second. */
export function groupsSql(
  grouping: Grouping,
  scope: StatsScope,
  among: GroupKey[][] = [],
): RawBuilder<GroupRow> {
  const fields = grouping.groupBy.map((field, place) => {
    const { term, order } = groupFieldSql(field, scope.customFields);
    const [key, named] = [column('key', place), column('term', place)];
    const value = term === undefined ? key : sql`${named}.name`;
    return {
      field,
      key,
      selected: sql`${key}, ${value} as ${column('value', place)}`,
      join: term ? sql`left join ${sql.table(term)} as ${named} on ${named}.id = ${key}` : sql``,
      order: order(value),
    };
  });
  // The driver would read an array of decimals as floats.
  const measures = grouping.measure.map(
    (measure, place) =>
      sql`${column('measure', place)}::${sql.raw(scope.currenciesOf(measure) ? 'text[]' : 'text')}`,
  );
  const chosenOrder = grouping.sort.flatMap((step) => {
    const target = getSortTarget(step.field, grouping);
    const values =
      'field' in target
        ? fields.filter(({ field }) => field === target.field).map(({ order }) => order)
        : measureOrder(target, grouping, scope);
    return values.map((value) => (step.descending ? sql`${value} desc nulls last` : value));
  });
  // Long texts can tie, so the keys come last, and paging neither skips nor repeats.
  const order = [...chosenOrder, ...fields.flatMap(({ order, key }) => [order, key])];
  const total = sql`(count(*) over ())::int as "totalGroups"`;
  const joins = fields.map(({ join }) => join);

  return sql<GroupRow>`
    select ${sql.join([...fields.map(({ selected }) => selected), ...measures, total])}
    from (${groupedSql(grouping, scope, among)}) as grouped ${sql.join(joins, sql` `)}
    ${order.length === 0 ? sql`` : sql`order by ${sql.join(order)}`}`;
}
