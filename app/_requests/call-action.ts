import { unstable_isUnrecognizedActionError } from 'next/navigation';
import { type Outcome, unwrap } from '#lib/basics/errors/outcome.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { enqueueAction } from './action-queue.ts';
import { serverUnreachable } from './call-route.ts';
import { sessionEnded } from './session-end.ts';

/** Calls a server action, and turns every way that it can fail into a Problem. */
export async function callAction<Value>(
  action: () => Promise<Outcome<Value>>,
  signal?: AbortSignal,
): Promise<Value> {
  const outcome = await enqueueAction(action, signal).catch((error: unknown) => {
    throw unstable_isUnrecognizedActionError(error)
      ? new Problem(
          'unexpected',
          'Vitrine has been updated since this page was opened. Reload it: an item’s form keeps what you typed.',
        )
      : serverUnreachable(error);
  });
  if (!outcome.ok && outcome.kind === 'signed-out') throw sessionEnded();
  return unwrap(outcome);
}
