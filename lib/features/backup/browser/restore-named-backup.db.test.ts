import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { backUp, filledVitrine, openVitrine, twoMachines } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { backupStore, DAY_MS, listBackups } from '../automatic/list-backups.ts';
import { saveBackup } from '../automatic/save-backup.ts';
import { RESTORE_STEPS } from '../restore-progress.ts';
import { rotateBackups } from '../schedule-backups.ts';
import { previewRestore } from './preview-restore.ts';
import { restoreNamedBackup } from './restore-named-backup.ts';
import { discardUpload, storeUpload } from './uploaded-backups.ts';

afterEach(() => vi.useRealTimers());

const RED = originalKey(hash('sha256', await picture('red')));
const upload = (vitrine, body) =>
  storeUpload(vitrine, new Request('http://127.0.0.1/', { method: 'POST', body }));
const keptBy = (vitrine) => Array.fromAsync(backupStore(vitrine).keys());

async function backedUpVitrine() {
  const vitrine = await filledVitrine();
  await saveBackup(vitrine, 'daily');
  await addItem(vitrine, 'stamps', { name: 'Later' });
  return { vitrine, name: (await listBackups(vitrine))[0].key };
}

it('restores on one machine what was uploaded to another, and reports every step', async () => {
  const source = await filledVitrine();
  const [one, other] = await twoMachines('bucket');
  const name = await upload(one, readFileSync(await backUp(source)));
  expect(await previewRestore(other, name)).toMatchObject({
    now: { collections: 0, items: 0, images: 0, accounts: 0 },
    backup: { collections: 2, items: 4, images: 4, accounts: 1 },
  });

  const reached = new Map();
  const onProgress = ({ step, done, total }) => reached.set(step, done / total);
  const outcome = await restoreNamedBackup(other, name, { onProgress });
  expect(outcome).toEqual({ isRestored: true, missingImages: 0, lostImages: 0, hadRecords: false });
  expect([...reached.keys()]).toEqual(Object.keys(RESTORE_STEPS));
  expect(Object.fromEntries(reached)).toMatchObject({ verify: 1, images: 1, records: 1, index: 1 });
  expect(await everyRecord(one.pool)).toEqual(await everyRecord(source.pool));
  expect(await keptBy(one)).toEqual([]);
});

it('counts the trash on both sides of the preview', async () => {
  const { vitrine, name } = await backedUpVitrine();
  const { now, backup } = await previewRestore(vitrine, name);
  expect(now).toEqual({ ...backup, items: backup.items + 1 });
});

it('names the steps that a restore would take back', async () => {
  const { vitrine, name } = await backedUpVitrine();
  const { laterSteps } = await previewRestore(vitrine, name);
  expect(laterSteps).toEqual({ count: 1, newest: ['Added “Later”'] });
});

it('asks before it goes on without pictures', async () => {
  const { vitrine, name } = await backedUpVitrine();
  await vitrine.files.remove(RED);
  const before = await everyRecord(vitrine.pool);
  expect(await restoreNamedBackup(vitrine, name)).toEqual({ isRestored: false, missingImages: 1 });
  expect([await everyRecord(vitrine.pool), await keptBy(vitrine)]).toEqual([before, [name]]);

  const outcome = await restoreNamedBackup(vitrine, name, { allowMissingImages: true });
  expect(outcome).toMatchObject({ isRestored: true, missingImages: 1, hadRecords: true });
});

it.each(Object.keys(RESTORE_STEPS))('changes nothing if the page is left at %s', async (last) => {
  const { vitrine, name } = await backedUpVitrine();
  const before = await everyRecord(vitrine.pool);
  const leaving = new AbortController();
  const onProgress = ({ step }) => step === last && leaving.abort();
  const restoring = restoreNamedBackup(vitrine, name, { onProgress, signal: leaving.signal });
  await expect(restoring).rejects.toThrow(/aborted/);
  expect(await everyRecord(vitrine.pool)).toEqual(before);
});

it('takes no path for a name, and discards only uploads', async () => {
  const { vitrine, name } = await backedUpVitrine();
  for (const other of [`../backups/${name}`, backupStore(vitrine).locate(name)]) {
    await expect(previewRestore(vitrine, other)).rejects.toMatchObject({ kind: 'not-found' });
  }
  await discardUpload(vitrine, name);
  expect(await keptBy(vitrine)).toEqual([name]);
});

it('keeps no upload that is not a backup, and none for more than a day', async () => {
  const vitrine = await openVitrine();
  await expect(upload(vitrine, await picture('red'))).rejects.toThrow('not a Vitrine backup');
  const name = await upload(vitrine, readFileSync(await backUp(vitrine)));
  await rotateBackups(vitrine);
  expect(await keptBy(vitrine)).toEqual([name]);
  vi.setSystemTime(Date.now() + 1.1 * DAY_MS);
  await rotateBackups(vitrine);
  expect(await keptBy(vitrine)).toEqual([]);
});
