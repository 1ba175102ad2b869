import path from 'node:path';
import { postmaster } from '../support/database.ts';
import { expect, expectClean, test } from '../support/own-vitrine.ts';
import { launch, run } from '../support/vitrine.ts';
import {
  healthStatus,
  IMPORTED_ROWS,
  itemCounts,
  killPostgres,
  launchImport,
  whileStoringItems,
} from './harm.ts';
import { expectNothingLost, startWriters, WRITERS } from './writers.ts';

const ROUNDS = 3;
const NOT_ANSWERING = expect.stringContaining('The database is not answering');

test('killing the app amid edits and uploads loses nothing @short', async ({ start, dataDir }) => {
  const acknowledged = new Map();
  for (let round = 0; round < ROUNDS; round += 1) {
    const server = await start();
    const writers = startWriters(server.api, acknowledged);
    await writers.busy;
    // The last round is as near to a power cut as a test can come.
    if (round === ROUNDS - 1) await killPostgres(dataDir);
    await server.stop('SIGKILL');
    await writers.stopped;
  }
  await expectNothingLost(await start(), acknowledged);
  await expectClean(dataDir);
});

const POSTGRES_KILLS = {
  'all of PostgreSQL': killPostgres,
  'only its main process': async (dataDir) => process.kill((await postmaster(dataDir)).pid, 9),
};

for (const [victim, kill] of Object.entries(POSTGRES_KILLS)) {
  test(`killing ${victim} loses nothing, and needs no restart`, async ({ start, dataDir }) => {
    const server = await start();
    const acknowledged = new Map();
    // In all, more connections break than the pool has.
    for (let round = 0; round <= ROUNDS; round += 1) {
      const writers = startWriters(server.api, acknowledged);
      await writers.busy;
      await kill(dataDir);
      await writers.stopped;
      expect(writers.refusals).toEqual(Array(WRITERS).fill({ status: 503, detail: NOT_ANSWERING }));
      await expect.poll(() => healthStatus(server)).toBe(200);
    }
    await expectNothingLost(server, acknowledged);
    await expectClean(dataDir);
    expect((await server.stop()).status).toBe(0);
    expect(await postmaster(dataDir)).toBeUndefined();
  });
}

/** Kills the command, and then on a second run its database, each time in the midst of its work. */
async function interruptTwice(server, dataDir, launchCommand) {
  const before = await itemCounts(server);
  const killed = launchCommand();
  await whileStoringItems(dataDir);
  killed.child.kill('SIGKILL');
  await killed.ended;
  await expectClean(dataDir);
  expect(await itemCounts(server)).toEqual(before);

  const bereft = launchCommand();
  await whileStoringItems(dataDir);
  await killPostgres(dataDir);
  expect(await bereft.ended).toMatchObject({ status: 1, stderr: NOT_ANSWERING });
  await expect.poll(() => healthStatus(server)).toBe(200);
  await expectClean(dataDir);
  expect(await itemCounts(server)).toEqual(before);
}

test('an import that is killed leaves nothing @short', async ({ start, dataDir, folder }) => {
  const server = await start();
  await interruptTwice(server, dataDir, () => launchImport(dataDir, folder));
  expect((await launchImport(dataDir, folder).ended).status).toBe(0);
  expect(await itemCounts(server)).toEqual({ stamps: 0, coins: IMPORTED_ROWS });
});

test('a restore that is killed leaves the old data', async ({ start, dataDir, folder }) => {
  const [source, file] = [path.join(folder, 'source'), path.join(folder, 'coins.tar')];
  await launchImport(source, folder).ended;
  await run(source, ['backup', file]);
  const server = await start();
  await server.api('POST', '/collections/stamps/items', { name: 'Keepsake' });
  const launchRestore = () => launch(dataDir, ['restore', file, '--overwrite']);
  await interruptTwice(server, dataDir, launchRestore);

  // Whoever reads meanwhile sees the old data or the new, and never a part of either.
  const restoring = launchRestore();
  const seen = new Set();
  while (restoring.child.exitCode === null) seen.add(JSON.stringify(await itemCounts(server)));
  seen.add(JSON.stringify(await itemCounts(server)));
  expect([...seen]).toEqual(['{"stamps":1}', `{"coins":${IMPORTED_ROWS}}`]);
  await expectClean(dataDir);
});
