import type { Pool, PoolClient } from 'pg';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { ADVISORY_LOCKS } from '../advisory-locks.ts';
import { LONG_TIME_LIMIT } from '../time-limit.ts';
import { BUILT_WITH, findStaleCollations, type StaleCollation } from './stale-collations.ts';

const PAUSE_AFTER_FAILURE_MS = 60 * 60_000;

/**
 * Rebuilds one index at a time, to keep locks short. The version is recorded last, so that an
 * interrupted rebuild runs again.
 */
async function rebuild(client: PoolClient, stale: StaleCollation): Promise<void> {
  const { version, indexes, refresh } = stale;
  console.error(`The database now sorts text by version ${version}. Rebuilding its indexes.`);
  for (const index of indexes) await client.query(`reindex index ${index}`);

  const note = refresh === null ? client.escapeLiteral(BUILT_WITH + version) : 'null';
  const comments = indexes.map((index) => `comment on index ${index} is ${note};`);
  await client.query(comments.join('') + (refresh ?? ''));
}

/**
 * Rebuilds the indexes whose collation has changed, as after an upgrade of PostgreSQL or the
 * system, and returns whether all are up to date. If several processes start together, one rebuilds
 * and the others wait. A failure is only logged, because the records are intact and must stay
 * accessible.
 */
export async function rebuildStaleIndexes(pool: Pool): Promise<boolean> {
  if ((await findStaleCollations(pool)).length === 0) return true;
  const client = await pool.connect();
  try {
    await client.query(`set statement_timeout = '${LONG_TIME_LIMIT}'`);
    await client.query('select pg_advisory_lock($1)', [ADVISORY_LOCKS.collations]);
    let isSound = true;
    for (const stale of await findStaleCollations(client)) {
      await rebuild(client, stale).catch((error: unknown) => {
        isSound = false;
        console.error(
          `An index could not be rebuilt (${errorMessage(error)}), ` +
            'so a list may be out of order or lack an item. Vitrine will try again.',
        );
      });
    }
    return isSound;
  } finally {
    // Closing the connection releases the lock.
    client.release(true);
  }
}

/** Checks the collations after reconnecting, because the database may have been upgraded meanwhile. */
export function watchCollations(pool: Pool): Disposable {
  let notBefore = 0;
  async function look(): Promise<void> {
    if (Date.now() < notBefore) return;
    notBefore = Infinity;
    // If the database has gone away again, the next connection triggers another check.
    const mayLookAgain = await rebuildStaleIndexes(pool).catch(() => true);
    notBefore = mayLookAgain ? 0 : Date.now() + PAUSE_AFTER_FAILURE_MS;
  }
  const onConnect = (): void => void look();
  pool.on('connect', onConnect);
  return { [Symbol.dispose]: () => void pool.off('connect', onConnect) };
}
