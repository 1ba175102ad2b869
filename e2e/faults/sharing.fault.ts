import path from 'node:path';
import { startCluster, stopCluster } from '#lib/storage/database/embedded/cluster.ts';
import { findPrograms } from '#lib/storage/database/embedded/programs.ts';
import { databaseUrl, postmaster } from '../support/database.ts';
import { expect, expectClean, test } from '../support/own-vitrine.ts';
import { run } from '../support/vitrine.ts';
import {
  healthStatus,
  IMPORTED_ROWS,
  itemCounts,
  launchImport,
  whileStoringItems,
} from './harm.ts';
import { expectNothingLost, startWriters, WRITERS } from './writers.ts';

test('two servers that start together share one new data folder', async ({ start, dataDir }) => {
  // Builds the application, if need be, before the two could race to.
  await (await start(`${dataDir}-other`)).stop();
  const [first, second] = await Promise.all([start(), start()]);
  await first.api('POST', '/collections/stamps/items', { name: 'Shared' });

  const third = await run(dataDir, ['serve', '--port', new URL(first.url).port]);
  expect(third).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') });
  const { pid } = await postmaster(dataDir);
  await first.stop();
  expect(await itemCounts(second)).toEqual({ stamps: 1 });
  expect((await postmaster(dataDir)).pid).toBe(pid);
  await second.stop();
  expect(await postmaster(dataDir)).toBeUndefined();
});

test('a command outlives the server that started its database', async ({
  start,
  dataDir,
  folder,
}) => {
  const server = await start();
  const importing = launchImport(dataDir, folder);
  await whileStoringItems(dataDir);
  // Held still, so that it cannot end before the server does.
  importing.child.kill('SIGSTOP');
  await server.stop();
  importing.child.kill('SIGCONT');
  expect((await importing.ended).status).toBe(0);
  expect(await postmaster(dataDir)).toBeUndefined();
  expect(await itemCounts(await start())).toEqual({ stamps: 0, coins: IMPORTED_ROWS });
});

test('a database of the user’s goes away and comes back @short', async ({
  start,
  dataDir,
  folder,
}) => {
  await expectClean(dataDir);
  const [programs, cluster] = [await findPrograms(), path.join(dataDir, 'postgres')];
  await startCluster(programs, cluster);
  const { port } = await postmaster(dataDir);
  const server = await start(path.join(folder, 'app'), {
    DATABASE_URL: await databaseUrl(dataDir),
  });
  const writers = startWriters(server.api);
  await writers.busy;

  await stopCluster(programs, cluster);
  await writers.stopped;
  expect(writers.refusals.map(({ status }) => status)).toEqual(Array(WRITERS).fill(503));
  expect(await healthStatus(server)).toBe(503);
  const page = await fetch(`${server.url}/collections/stamps`);
  expect(await page.text()).toContain('The database is not answering');

  await startCluster(programs, cluster, port);
  expect(await healthStatus(server)).toBe(200);
  await expectNothingLost(server, writers.acknowledged);
});

test('downloads that are given up hold on to nothing', async ({ start, dataDir, folder }) => {
  const server = await start();
  await launchImport(dataDir, folder).ended;
  for (let download = 0; download < 20; download += 1) {
    const response = await fetch(`${server.url}/api/v1/backup`);
    expect(response.status).toBe(200);
    await response.body.cancel();
  }
  // A restore waits for every backup to end.
  const frozen = 'testing/cases/schemas/0003-accounts/backup.tar';
  expect((await run(dataDir, ['restore', frozen, '--overwrite'])).status).toBe(0);
});
