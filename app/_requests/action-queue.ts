let lastInQueue: Promise<unknown> = Promise.resolve();

/**
 * Next sends a tab's server actions one at a time, and cannot abort them. This queue holds each
 * call until its turn, so that a superseded call can be dropped before it is sent.
 */
export function enqueueAction<Value>(
  send: () => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  const turn = lastInQueue.then(() => {
    signal?.throwIfAborted();
    return send();
  });
  lastInQueue = turn.catch(() => undefined);
  return turn;
}

const DRAWING_MS = 40;

/** Resolves once the actions that the current render asked for have been answered and drawn. */
export async function afterActions(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await lastInQueue;
  await new Promise((resolve) => setTimeout(resolve, DRAWING_MS));
}
