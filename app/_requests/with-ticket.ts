import { newTicket, type Ticket } from '#lib/db/ticket.ts';

/** Most reads are over by then, and the others have reached the database. */
const LOOK_EVERY_MS = 200;

/**
 * Next cannot abort an action, and holds the next one until it is answered. So a read that is no
 * longer wanted is cancelled in the database, by its ticket.
 */
export async function withTicket<Value>(
  read: (ticket: Ticket) => Promise<Value>,
  signal: AbortSignal,
): Promise<Value> {
  const ticket = newTicket();
  const looking = setInterval(() => {
    // Should this fail, the read merely runs to its end.
    if (signal.aborted) fetch(`/api/reads/${ticket}`, { method: 'DELETE' }).catch(() => undefined);
  }, LOOK_EVERY_MS);
  try {
    return await read(ticket);
  } finally {
    clearInterval(looking);
  }
}
