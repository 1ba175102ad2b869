import { randomUUID } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/postgresql';
import { type RawBuilder, sql } from 'kysely';

/** A piece of SQL whose values travel as bound parameters. */
export type Sql = RawBuilder<unknown>;

/** Runs the statement in the manager's transaction, if any. The signal cancels it on the server. */
export async function runSql<Row>(
  em: EntityManager,
  statement: RawBuilder<Row>,
  signal?: AbortSignal,
): Promise<Row[]> {
  if (signal === undefined) return (await statement.execute(em.getKysely())).rows;
  signal.throwIfAborted();

  // Found again by its tag, so that a late cancel cannot hit the connection's next statement.
  // Kysely's own cancel opens a connection and logs an error each time.
  const tag = `/* ${randomUUID()} */`;
  function cancel(): void {
    const cancelling = sql`
      select pg_cancel_backend(pid) from pg_stat_activity
      where state = 'active' and starts_with(query, ${tag})`;
    // Should this fail, the statement merely runs to its end.
    runSql(em.fork(), cancelling).catch(() => undefined);
  }
  signal.addEventListener('abort', cancel);
  try {
    return await runSql(em, sql<Row>`${sql.raw(tag)} ${statement}`);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    signal.removeEventListener('abort', cancel);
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
