import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { picture } from '#testing/varied-catalogue.ts';
import { expect, expectClean, test as base } from '../support/own-vitrine.ts';
import { run } from '../support/vitrine.ts';
import { healthStatus, itemCounts, launchImport } from './harm.ts';
import { expectNothingLost, startWriters, WRITERS } from './writers.ts';

const DISK_FULL = expect.stringContaining('The disk is full');
const DISK_MEGABYTES = 160;

const test = base.extend({
  async disk({ folder }, use) {
    const disk = path.join(folder, 'disk');
    mkdirSync(disk);
    const mounting = spawnSync('mount', [
      '-t',
      'tmpfs',
      `-osize=${DISK_MEGABYTES}m`,
      'tmpfs',
      disk,
    ]);
    expect(mounting.status, 'this test mounts a small tmpfs, which takes root on Linux').toBe(0);
    await use(disk);
    execFileSync('umount', ['--lazy', disk]);
  },
});

/** Leaves no room on the disk, and returns the function that makes room again. */
function fill(disk) {
  const ballast = path.join(disk, 'ballast');
  expect(() => writeFileSync(ballast, Buffer.alloc(DISK_MEGABYTES * 2 ** 20 + 1))).toThrow(
    'ENOSPC',
  );
  return () => rmSync(ballast);
}

test('a full disk under the images refuses an upload, a backup and a restore', async ({
  disk,
  start,
  dataDir,
}) => {
  mkdirSync(dataDir);
  symlinkSync(disk, path.join(dataDir, 'images'));
  const server = await start();
  const { id } = (await server.api('POST', '/collections/stamps/items', { name: 'Bare' })).body;
  const upload = async () => server.api('POST', `/items/${id}/images`, await picture('pink'));
  const makeRoom = fill(disk);

  expect(await upload()).toMatchObject({ status: 503, body: { detail: DISK_FULL } });
  expect((await server.api('GET', `/items/${id}`)).body).toMatchObject({ version: 1, images: [] });
  const commands = [
    ['backup', path.join(disk, 'all.tar')],
    ['restore', 'testing/cases/schemas/0003-accounts/backup.tar', '--overwrite'],
  ];
  for (const command of commands) {
    expect(await run(dataDir, command)).toMatchObject({ status: 1, stderr: DISK_FULL });
  }
  const entries = readdirSync(disk, { recursive: true, withFileTypes: true });
  expect(entries.filter((entry) => entry.isFile()).map(({ name }) => name)).toEqual(['ballast']);
  expect(await itemCounts(server)).toEqual({ stamps: 1 });

  makeRoom();
  expect((await upload()).status).toBe(201);
  await expectClean(dataDir);
});

test('a full disk under the database loses nothing, and needs no restart', async ({
  disk,
  start,
  folder,
}) => {
  const server = await start(disk);
  const writers = startWriters(server.api);
  await writers.busy;
  const makeRoom = fill(disk);
  await writers.stopped;
  expect(writers.refusals.map(({ status }) => status)).toEqual(Array(WRITERS).fill(503));
  expect(writers.refusals).toContainEqual({ status: 503, detail: DISK_FULL });
  expect(await launchImport(disk, folder).ended).toMatchObject({ status: 1, stderr: DISK_FULL });

  makeRoom();
  await expect.poll(() => healthStatus(server)).toBe(200);
  await expectNothingLost(server, writers.acknowledged);
  expect(await itemCounts(server)).not.toHaveProperty('coins');
  await expectClean(disk);
});
