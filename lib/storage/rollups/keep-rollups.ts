import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { kysely } from '#lib/storage/database/kysely.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';

/**
 * Triggers update the roll-ups after each statement, which locks their rows until the commit. This
 * defers the update to the end of the work, so that a long import does not block an edit. Needs a
 * transaction.
 */
export async function deferringRollups<Result>(
  em: EntityManager,
  work: () => Promise<Result>,
): Promise<Result> {
  await runSql(em, sql`set local vitrine.settle_later = on`);
  const result = await work();
  await runSql(em, sql`select settle_tallies(), set_config('vitrine.settle_later', 'off', true)`);
  return result;
}

/**
 * Rebuilds the summary rows and roll-ups from the items, while writers wait. Needs a transaction.
 */
export async function rebuildRollups(em: EntityManager): Promise<void> {
  await runSql(em, sql`lock table item, country in share mode`);
  await deferringRollups(em, async () => {
    await runSql(
      em,
      sql`select refresh_briefs(array(select id from item union select id from item_brief))`,
    );
    await kysely(em).deleteFrom('tally').execute();
    await kysely(em).deleteFrom('tally_change').execute();
    await runSql(
      em,
      sql`insert into tally_change select change.* from item_brief, change_of(item_brief, 1) as change`,
    );
  });
}
