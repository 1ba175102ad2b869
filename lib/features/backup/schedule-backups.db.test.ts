import { hash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { emptyTrash } from '#lib/features/empty-trash/empty-trash.ts';
import { reviewTrash } from '#lib/features/empty-trash/review-trash.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { filledVitrine, openVitrine, restore } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { destroyAllTrashed } from '#testing/trash.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { backupStore, listBackups } from './automatic/list-backups.ts';
import { rotateBackups } from './schedule-backups.ts';

afterEach(() => vi.useRealTimers());

/** Runs the scheduled jobs three times on each of these days of January. */
async function passDays(vitrine, first, last) {
  for (let day = first; day <= last; day += 1) {
    for (const hour of [1, 2, 3]) {
      vi.setSystemTime(Date.UTC(2101, 0, day, hour));
      await rotateBackups(vitrine);
    }
  }
}

async function daysKept(vitrine, wanted) {
  const backups = (await listBackups(vitrine)).filter(({ kind }) => kind === wanted);
  return backups.map(({ madeAt }) => madeAt.getUTCDate());
}

it('makes none of an empty database', async () => {
  const vitrine = await openVitrine();
  await rotateBackups(vitrine);
  expect(await listBackups(vitrine)).toEqual([]);
});

it('keeps seven days and four weeks, and the pictures that they need for as long', async () => {
  const vitrine = await filledVitrine();
  const trashedPicture = originalKey(hash('sha256', await picture('green')));
  await passDays(vitrine, 1, 1);
  await destroyAllTrashed(vitrine);

  await passDays(vitrine, 2, 28);
  expect(await vitrine.files.has(trashedPicture)).toBe(true);
  await passDays(vitrine, 29, 30);
  expect(await vitrine.files.has(trashedPicture)).toBe(false);
  expect(await daysKept(vitrine, 'daily')).toEqual([30, 29, 28, 27, 26, 25, 24]);
  expect(await daysKept(vitrine, 'weekly')).toEqual([29, 22, 15, 8]);
  expect(await checkCatalogue(vitrine)).toEqual([]);
});

it('keeps the backup of an emptied trash for four weeks, and then lets its pictures go', async () => {
  const vitrine = await filledVitrine();
  const trashedPicture = originalKey(hash('sha256', await picture('green')));
  vi.setSystemTime(Date.UTC(2101, 0, 1));
  await emptyTrash(vitrine, (await reviewTrash(vitrine.em)).contents);

  await passDays(vitrine, 28, 28);
  expect(await vitrine.files.has(trashedPicture)).toBe(true);
  await passDays(vitrine, 29, 29);
  expect(await vitrine.files.has(trashedPicture)).toBe(false);
  expect(await daysKept(vitrine, 'before-emptying')).toEqual([]);
});

it('brings back an emptied trash, pictures and all', async () => {
  const vitrine = await filledVitrine();
  const before = await everyRecord(vitrine.pool);
  await rotateBackups(vitrine);
  await destroyAllTrashed(vitrine);
  expect(await checkCatalogue(vitrine)).toEqual([]);

  const [{ file }] = await listBackups(vitrine);
  await restore(vitrine, file, { overwrite: true });
  expect(await everyRecord(vitrine.pool)).toEqual(before);
  expect(await checkCatalogue(vitrine)).toEqual([]);
});

it('clears what a kill left half written, and nothing of the user’s', async () => {
  const vitrine = await filledVitrine();
  const folder = backupStore(vitrine).locate('');
  const files = ['2100-01-01T000000.000Z-daily.tar.partial-1', 'my-daily.tar'];
  mkdirSync(folder);
  for (const name of files) writeFileSync(path.join(folder, name), '');
  await passDays(vitrine, 1, 1);
  expect(files.filter((name) => existsSync(path.join(folder, name)))).toEqual(['my-daily.tar']);
});
