import type { EntityManager } from '@mikro-orm/postgresql';
import { type RawBuilder, sql } from 'kysely';
import { newQueryId, type QueryId } from '#lib/basics/query-id.ts';

/** A piece of SQL whose values travel as bound parameters. */
export type Sql = RawBuilder<unknown>;

/** How a read can be stopped: by a signal in this process, or by `cancelRead` in any. */
export type Stop = AbortSignal | QueryId;

/** Tags a statement, so that a late cancel cannot hit the connection's next statement. */
function tagOf(queryId: QueryId): string {
  return `/* ${queryId} */`;
}

/** Kysely's own cancel opens a connection and logs an error each time. */
export async function cancelRead(em: EntityManager, queryId: QueryId): Promise<void> {
  await runSql(
    em.fork(),
    sql`select pg_cancel_backend(pid) from pg_stat_activity
        where state = 'active' and starts_with(query, ${tagOf(queryId)})`,
  );
}

/** Runs the statement in the manager's transaction, if any. */
export async function runSql<Row>(
  em: EntityManager,
  statement: RawBuilder<Row>,
  stop?: Stop,
): Promise<Row[]> {
  if (stop === undefined) return (await statement.execute(em.getKysely())).rows;
  if (typeof stop === 'string') return runSql(em, sql<Row>`${sql.raw(tagOf(stop))} ${statement}`);
  stop.throwIfAborted();

  const queryId = newQueryId();
  // Should this fail, the statement merely runs to its end.
  const cancel = (): void => void cancelRead(em, queryId).catch(() => undefined);
  stop.addEventListener('abort', cancel);
  try {
    return await runSql(em, statement, queryId);
  } catch (error) {
    throw stop.aborted ? stop.reason : error;
  } finally {
    stop.removeEventListener('abort', cancel);
  }
}

/** Runs a statement that always gives exactly one row. */
export async function runSqlRow<Row>(
  em: EntityManager,
  statement: RawBuilder<Row>,
  signal?: AbortSignal,
): Promise<Row> {
  const [row] = await runSql(em, statement, signal);
  if (row === undefined) throw new Error('The statement gave no row.');
  return row;
}

export function allOf(conditions: Sql[]): Sql {
  return conditions.length === 0 ? sql`true` : sql`(${sql.join(conditions, sql` and `)})`;
}

export function anyOf(conditions: Sql[]): Sql {
  return conditions.length === 0 ? sql`false` : sql`(${sql.join(conditions, sql` or `)})`;
}
