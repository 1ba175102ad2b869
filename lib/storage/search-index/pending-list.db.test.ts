import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import { announceImport } from '#lib/storage/database/running-import.ts';
import { operate } from '#lib/writes/operations/operate.ts';
import { testStorage } from '#testing/test-storage.ts';
import { enlargePendingList } from './pending-list.ts';

const context = await testStorage();

async function limitIn(em) {
  return (await runSqlRow(em, sql`show gin_pending_list_limit`)).gin_pending_list_limit;
}

async function limitOfAnEdit() {
  return (await operate(context, async ({ em }) => ({ summary: await limitIn(em) }))).summary;
}

it('leaves the merging of a large pending list to the import that gathers it', async () => {
  const [importing, ending] = [Promise.withResolvers(), Promise.withResolvers()];
  const imported = operate(context, async ({ em }) => {
    await announceImport(em);
    await enlargePendingList(em);
    importing.resolve(await limitIn(em));
    await ending.promise;
    return {};
  });
  const limits = [await importing.promise, await limitOfAnEdit()];
  ending.resolve();
  await imported;
  expect([...limits, await limitOfAnEdit()]).toEqual(['48MB', '1GB', '4MB']);
});
