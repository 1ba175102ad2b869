import { existsSync, renameSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listBackups } from '#lib/backup/automatic/list-backups.ts';
import { openStorage } from '#lib/db/open-storage.ts';
import { openCatalogue } from '#lib/db/storage.ts';
import { addStamps, picture } from '#testing/varied-catalogue.ts';
import { expect, expectClean, test } from './support/own-vitrine.ts';
import { run } from './support/vitrine.ts';

async function storeStamps(dataDir) {
  await using storage = await openStorage({ dataDir, databaseUrl: undefined });
  await addStamps(openCatalogue(storage));
}

test('a running server gives a backup, and takes it back', async ({ start, dataDir, folder }) => {
  await storeStamps(dataDir);
  const { url, api } = await start();
  await expect.poll(() => listBackups({ dataDir })).toMatchObject([{ kind: 'daily' }]);
  const before = await api('GET', '/items/1');

  const download = await fetch(`${url}/api/v1/backup`);
  expect(download.headers.get('content-disposition')).toMatch(/attachment.*vitrine-.*\.tar/);
  const file = path.join(folder, 'downloaded.tar');
  writeFileSync(file, await download.bytes());
  await api('PATCH', '/items/1', { name: 'A mistake', version: before.body.version });

  const refused = await run(dataDir, ['restore', file]);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('--overwrite') });
  const restored = await run(dataDir, ['restore', file, '--overwrite']);
  expect(restored).toMatchObject({ status: 0, stdout: expect.stringContaining('3 items and 4') });
  expect(await api('GET', '/items/1')).toEqual(before);
  expect((await fetch(url + before.body.image.url)).status).toBe(200);
  await expectClean(dataDir);
});

test('a backup that is cut short is refused before anything is touched', async ({
  dataDir,
  folder,
}) => {
  const file = path.join(folder, 'all.tar');
  expect((await run(process.env.E2E_DATA_DIR, ['backup', file])).status).toBe(0);
  expect(statSync(file).mode & 0o077).toBe(0);
  truncateSync(file, statSync(file).size - 2_000);
  const refused = await run(dataDir, ['restore', file]);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('cut short') });
  expect(existsSync(dataDir)).toBe(false);
});

test('a missing image folder is a clear error, and is not made again', async ({
  start,
  dataDir,
  folder,
}) => {
  await storeStamps(dataDir);
  const { url, api } = await start();
  const { image } = (await api('GET', '/items/1')).body;
  const [images, away] = [path.join(dataDir, 'images'), path.join(folder, 'away')];
  renameSync(images, away);

  const missing = expect.stringMatching(/image folder .* is missing/);
  const upload = async () => api('POST', '/items/2/images', await picture('pink'));
  expect(await upload()).toMatchObject({ status: 503, body: { detail: missing } });
  expect((await fetch(url + image.url)).status).toBe(503);
  expect((await api('GET', '/backup')).status).toBe(503);
  expect((await api('GET', '/items/2')).body.images).toEqual([]);
  for (const command of ['serve', 'check']) {
    expect(await run(dataDir, [command])).toMatchObject({ status: 1, stderr: missing });
  }
  expect(existsSync(images)).toBe(false);

  renameSync(away, images);
  expect((await upload()).status).toBe(201);
  await expectClean(dataDir);
});
