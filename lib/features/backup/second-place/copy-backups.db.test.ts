import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { createCollection } from '#lib/writes/collections/edit-collection.ts';
import { addImage } from '#lib/writes/editing/edit-images.ts';
import { filledVitrine, openVitrine, restore, runBackupJobs } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { bucketBehindProxy } from '#testing/faulty-proxy.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { SHARED_KINDS } from '#testing/shared-places.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { picture } from '#testing/varied-catalogue.ts';
import {
  BACKUP_KIND_NAMES,
  BACKUP_KINDS,
  backupsIn,
  listBackups,
} from '../automatic/list-backups.ts';
import { saveBackup } from '../automatic/save-backup.ts';
import { rotateBackups } from '../schedule-backups.ts';
import { sweepImages } from '../sweep-images.ts';
import { copyBackups } from './copy-backups.ts';
import { openSecondPlace } from './second-place.ts';

const RED = originalKey(hash('sha256', await picture('red')));
const KEPT = BACKUP_KINDS['before-emptying'].keep;
const copiesIn = (secondPlace) => backupsIn(openSecondPlace(secondPlace).records);
const keysOf = (backups) => backups.map(({ key }) => key);

/** Makes and copies more backups of one kind than are kept. */
async function outliveOldBackups(vitrine) {
  for (let round = 0; round <= KEPT; round += 1) {
    await saveBackup(vitrine, 'before-emptying');
    await copyBackups(vitrine);
  }
}

describe.each(SHARED_KINDS)('a second place in a %s', (kind) => {
  it('is enough to bring everything back after the disk has died', async () => {
    const secondPlace = await sharedSetting(kind);
    const dead = await filledVitrine({ secondPlace });
    await runBackupJobs(dead);
    const before = await everyRecord(dead.pool);
    rmSync(dead.dataDir, { recursive: true });

    // A folder needs no setting: the pictures are beside the archive.
    const successor = await openVitrine(kind === 'bucket' ? { secondPlace } : {});
    const [{ file }] = await copiesIn(secondPlace);
    expect(await restore(successor, file)).toMatchObject({ missingImages: 0 });
    expect(await everyRecord(successor.pool)).toEqual(before);
    expect(await checkCatalogue(successor)).toEqual([]);
  });

  it('keeps a dead Vitrine’s backups, whatever its successor goes on to do', async () => {
    const secondPlace = await sharedSetting(kind);
    const dead = await filledVitrine({ secondPlace });
    await saveBackup(dead, 'before-emptying');
    await copyBackups(dead);
    const [{ file }] = await copiesIn(secondPlace);

    const successor = await openVitrine({ secondPlace });
    await createCollection(successor, { name: 'Trying it out' });
    await outliveOldBackups(successor);
    expect(await copiesIn(secondPlace)).toHaveLength(1 + KEPT);
    await restore(successor, file, { overwrite: true });
    expect(await everyRecord(successor.pool)).toEqual(await everyRecord(dead.pool));
    expect(await checkCatalogue(successor)).toEqual([]);
  });

  it('drops old copies, and the pictures that only they name', async () => {
    const secondPlace = await sharedSetting(kind);
    const vitrine = await filledVitrine({ secondPlace });
    const { images } = openSecondPlace(secondPlace);
    await saveBackup(vitrine, 'before-emptying');
    await copyBackups(vitrine);
    await vitrine.pool.query('delete from item_change; delete from item_image where item_id = 3');
    await sweepImages(vitrine);
    expect(await Array.fromAsync(images.keys())).toHaveLength(4);

    for (let round = 0; round < KEPT; round += 1) await saveBackup(vitrine, 'before-emptying');
    await runBackupJobs(vitrine);
    expect(keysOf(await copiesIn(secondPlace))).toEqual(keysOf(await listBackups(vitrine)));
    const { rows } = await vitrine.pool.query('select hash from image order by hash');
    expect(rows).toHaveLength(2);
    expect((await Array.fromAsync(images.keys())).sort()).toEqual(
      rows.map((row) => originalKey(row.hash)),
    );
  });

  it('can be the very place of the live files without harming them', async () => {
    const shared = await sharedSetting(kind);
    const vitrine = await filledVitrine({ shared, secondPlace: shared });
    await outliveOldBackups(vitrine);
    expect(await checkCatalogue(vitrine)).toEqual([]);
  });
});

it('sends each picture once, before any backup that names it, and backups of every kind', async () => {
  const { proxy, shared: secondPlace } = await bucketBehindProxy();
  const vitrine = await filledVitrine({ secondPlace });
  const sent = [];
  proxy.fault = ({ method, url }) =>
    void (method === 'PUT' && sent.push(url.includes('/images/') ? 'picture' : 'backup'));

  for (const kind of BACKUP_KIND_NAMES) await saveBackup(vitrine, kind);
  await copyBackups(vitrine);
  await copyBackups(vitrine);
  expect(sent.splice(0)).toEqual([
    ...Array(4).fill('picture'),
    ...BACKUP_KIND_NAMES.map(() => 'backup'),
  ]);

  await addImage(vitrine, 2, await picture('pink'), 'pink.png');
  await saveBackup(vitrine, 'daily');
  await copyBackups(vitrine);
  expect(sent).toEqual(['picture', 'backup']);
});

it('shows no backup whose pictures did not arrive, and goes on from there', async () => {
  const { proxy, shared: secondPlace } = await bucketBehindProxy();
  const vitrine = await filledVitrine({ secondPlace });
  proxy.fault = ({ url }) => url.includes(RED) && 404;
  await expect(runBackupJobs(vitrine)).rejects.toThrow('status 404');
  expect(await copiesIn(secondPlace)).toEqual([]);

  proxy.fault = () => undefined;
  await copyBackups(vitrine);
  expect(await copiesIn(secondPlace)).toHaveLength(2);
});

it('mends a picture that was lost here, when an automatic backup is restored', async () => {
  const vitrine = await filledVitrine({ secondPlace: await sharedSetting('folder') });
  await runBackupJobs(vitrine);
  await vitrine.files.write(RED, Buffer.from('rot'));
  const [{ file }] = await listBackups(vitrine);
  await restore(vitrine, file, { overwrite: true });
  expect(await checkCatalogue(vitrine)).toEqual([]);
});

it('does not restore a picture that has rotted there', async () => {
  const secondPlace = await sharedSetting('folder');
  await runBackupJobs(await filledVitrine({ secondPlace }));
  await openSecondPlace(secondPlace).images.write(RED, Buffer.from('rot'));
  const [{ file }] = await copiesIn(secondPlace);
  await expect(restore(await openVitrine(), file)).rejects.toThrow('needs 1 picture');
});

it('refuses to copy a damaged backup', async () => {
  const secondPlace = await sharedSetting('folder');
  const vitrine = await filledVitrine({ secondPlace });
  const file = await saveBackup(vitrine, 'daily');
  truncateSync(file, statSync(file).size - 2_000);
  await expect(copyBackups(vitrine)).rejects.toThrow(/Cannot copy .*cut short/);
  expect(await copiesIn(secondPlace)).toEqual([]);
});

it('neither makes a missing folder, nor fills the mount point of a disk that has gone', async () => {
  const secondPlace = { kind: 'folder', path: path.join(scratchFolder(), 'usb') };
  const vitrine = await filledVitrine({ secondPlace });
  await rotateBackups(vitrine);
  await expect(copyBackups(vitrine)).rejects.toThrow('correct VITRINE_BACKUP_DIR');

  mkdirSync(secondPlace.path);
  await copyBackups(vitrine);
  expect(statSync(openSecondPlace(secondPlace).address).mode & 0o077).toBe(0);
  renameSync(secondPlace.path, `${secondPlace.path}-away`);
  mkdirSync(secondPlace.path);
  await expect(copyBackups(vitrine)).rejects.toThrow('mount its disk');
  expect(readdirSync(secondPlace.path)).toEqual([]);
});
