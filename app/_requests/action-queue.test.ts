import { expect, it } from 'vitest';
import { enqueueAction } from './action-queue.ts';

it('drops a call that is superseded while it waits, and goes on after a failure', async () => {
  const sent = [];
  const send = (name) => async () => sent.push(name);
  const slow = Promise.withResolvers();
  const superseded = new AbortController();
  const calls = Promise.allSettled([
    enqueueAction(() => slow.promise),
    enqueueAction(send('old'), superseded.signal),
    enqueueAction(send('new')),
  ]);
  superseded.abort();
  slow.reject(new Error('failed'));

  expect((await calls).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(sent).toEqual(['new']);
});
