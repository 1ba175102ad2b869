import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { LIMITS } from '#lib/basics/limits.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import { NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { type ItemSource, itemSource } from '#lib/reads/filters/item-source.ts';
import { eachTextSql } from '#lib/storage/columns/scalar-sql.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { getWordsField, isTermField, type TidyField } from './tidy-fields.ts';

export interface ValueCount {
  value: string;
  /** Of the items outside the trash. */
  count: number;
  /** A country's ISO code. */
  code?: string | null;
}

function termCounts(kind: TermKind, { from, where, weight, eachTopicId }: ItemSource): Sql {
  const [id, code] = kind === 'country' ? [sql`country_id`, sql`, code`] : [eachTopicId, sql``];
  return sql`
    select name as value, count ${code}
    from (select ${id} as id, sum(${weight})::int as count from ${from} where ${where} group by 1) as used
    join ${sql.table(kind)} using (id)`;
}

/** Longer texts are prose, and not values that recur. */
function textCounts(field: ScalarField, { from, where }: ItemSource): Sql {
  return sql`
    select value, count(*)::int as count
    from (select ${eachTextSql(field)} as value from ${from} where ${where}) as held
    where length(value) <= ${LIMITS.lineLength}
    group by 1`;
}

/** Every spelling that is in use, the commonest first. */
export async function countValues(
  em: EntityManager,
  slug: string,
  field: TidyField,
  signal?: AbortSignal,
): Promise<ValueCount[]> {
  const scope = await findScope(em, slug, NO_FILTER);
  const counts = isTermField(field)
    ? termCounts(field, itemSource(NO_FILTER, scope, [field]))
    : textCounts(getWordsField(field, scope.customFields), itemSource(NO_FILTER, scope, ['item']));
  return runSql(
    em,
    sql<ValueCount>`select * from (${counts}) as counted order by count desc, value collate "C"`,
    signal,
  );
}
