import { newQueryId, type QueryId } from '#lib/basics/query-id.ts';

/** After this long, most reads have finished and the rest have reached the database. */
const POLL_EVERY_MS = 200;

/**
 * Next cannot abort an action, and sends no other until it is answered. So a read that is no
 * longer wanted is cancelled in the database, by its query id.
 */
export async function withQueryId<Value>(
  read: (queryId: QueryId) => Promise<Value>,
  signal: AbortSignal,
): Promise<Value> {
  const queryId = newQueryId();
  const polling = setInterval(() => {
    // Should this fail, the read merely runs to its end.
    if (signal.aborted) fetch(`/api/reads/${queryId}`, { method: 'DELETE' }).catch(() => undefined);
  }, POLL_EVERY_MS);
  try {
    return await read(queryId);
  } finally {
    clearInterval(polling);
  }
}
