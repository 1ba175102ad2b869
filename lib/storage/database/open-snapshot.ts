import type { EntityManager } from '@mikro-orm/postgresql';
import type { AccessMode } from 'kysely';
import { allowLongStatements } from './time-limit.ts';

export interface Snapshot extends AsyncDisposable {
  /** Reads the database as it was at the first statement. */
  em: EntityManager;
}

/**
 * A transaction for work that cannot run inside a callback, such as a stream. It stores nothing, but
 * takes `read write` to have a temporary table.
 */
export async function openSnapshot(
  em: EntityManager,
  mode: AccessMode = 'read only',
): Promise<Snapshot> {
  const snapshot = em.fork();
  const begun = Promise.withResolvers<undefined>();
  const released = Promise.withResolvers<undefined>();
  const ended = snapshot
    .getKysely()
    .transaction()
    .setIsolationLevel('repeatable read')
    .setAccessMode(mode)
    .execute((transaction) => {
      snapshot.setTransactionContext(transaction);
      begun.resolve(undefined);
      return released.promise;
    });
  await Promise.race([begun.promise, ended]);

  async function release(): Promise<void> {
    released.resolve(undefined);
    // Nothing was written, so a failure to commit loses nothing.
    await ended.catch(() => undefined);
  }
  return { em: snapshot, [Symbol.asyncDispose]: release };
}

/** Like `openSnapshot`, with the long statement timeout. */
export async function openLongSnapshot(em: EntityManager, mode?: AccessMode): Promise<Snapshot> {
  await using onFailure = new AsyncDisposableStack();
  const snapshot = onFailure.use(await openSnapshot(em, mode));
  await allowLongStatements(snapshot.em);
  onFailure.move();
  return snapshot;
}
