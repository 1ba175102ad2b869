import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { runSqlRow } from '#lib/db/run-sql.ts';
import { announceImport } from '#lib/db/running-import.ts';
import { operate } from '#lib/history/operate.ts';
import { testStorage } from '#testing/test-storage.ts';
import { indexInLargeLots } from './word-lots.ts';

const catalogue = await testStorage();

async function limitIn(em) {
  return (await runSqlRow(em, sql`show gin_pending_list_limit`)).gin_pending_list_limit;
}

async function limitOfAnEdit() {
  return (await operate(catalogue, async ({ em }) => ({ summary: await limitIn(em) }))).summary;
}

it('leaves the merging of a large lot to the import that gathers it', async () => {
  const [importing, ending] = [Promise.withResolvers(), Promise.withResolvers()];
  const imported = operate(catalogue, async ({ em }) => {
    await announceImport(em);
    await indexInLargeLots(em);
    importing.resolve(await limitIn(em));
    await ending.promise;
    return {};
  });
  const limits = [await importing.promise, await limitOfAnEdit()];
  ending.resolve();
  await imported;
  expect([...limits, await limitOfAnEdit()]).toEqual(['48MB', '1GB', '4MB']);
});
