import { existsSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '#lib/config/limits.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { bodyRequest, stagingWith } from '#testing/staged-import.ts';
import { zipOf } from '#testing/zip-of.ts';
import { stageFile } from './stage-file.ts';
import { openStaged } from './staged-files.ts';
import { beginStaging, discardStaging, findStaging, uploadsFolder } from './staging.ts';
import { previewSchema } from './wizard-request.ts';

const PICTURE = { role: 'picture', name: 'a.jpg' } as const;

test('loose pictures and archives make one source, beside the latest table', async () => {
  const zip = await zipOf({ 'backs/a.jpg': 'back' });
  const staging = await stagingWith({
    'old.csv': '',
    'new.csv': '',
    'a.jpg': 'front',
    'b.zip': zip,
  });
  const { table, pictures } = await openStaged(staging);
  expect(table.name).toBe('new.csv');
  expect(pictures.paths).toEqual(['a.jpg', 'backs/a.jpg']);
  expect((await Promise.all(pictures.paths.map(pictures.read))).join()).toBe('front,back');
});

test('nothing that a browser sends chooses a path', async () => {
  const dataDir = scratchFolder();
  const climbing = { ...PICTURE, name: '../../../out.jpg' };
  await stageFile(await stagingWith({}, dataDir), climbing, bodyRequest('x'));
  expect(readdirSync(dataDir, { recursive: true }).join()).not.toContain('out.jpg');
  await expect(findStaging(dataDir, '..')).rejects.toMatchObject({ kind: 'not-found' });
  await expect(discardStaging(dataDir, '..')).rejects.toMatchObject({ kind: 'not-found' });
  expect(previewSchema.safeParse({ options: { imagesDir: dataDir } }).success).toBe(false);
});

test('an upload is cut off at its limit, and leaves nothing, though it states no length', async () => {
  const staging = await stagingWith({});
  const chunk = Buffer.alloc(LIMITS.imageBytes / 10);
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(chunk) });
  await expect(stageFile(staging, PICTURE, bodyRequest(endless))).rejects.toThrow('100 MB');
  expect(readdirSync(uploadsFolder(staging))).toEqual([]);
});

test('the uploads of one import have a limit together', async () => {
  const staging = await stagingWith({});
  const nearlyFull = JSON.stringify({ files: 1, bytes: LIMITS.pictureBytes - 3 });
  writeFileSync(path.join(uploadsFolder(staging), 'usage.json'), nearlyFull);
  await stageFile(staging, PICTURE, bodyRequest('12'));
  await expect(stageFile(staging, PICTURE, bodyRequest('34'))).rejects.toThrow('at most');
});

test('a damaged archive is refused as it arrives, under the name that the user knows', async () => {
  await expect(stagingWith({ 'photos.zip': 'x' })).rejects.toThrow('“photos.zip” is not a ZIP');
});

test('a new import sweeps away those that have not been used for a day', async () => {
  const dataDir = scratchFolder();
  const [stale, fresh] = [await stagingWith({}, dataDir), await stagingWith({}, dataDir)];
  const twoDaysAgo = new Date(Date.now() - 2 * 86_400_000);
  utimesSync(stale, twoDaysAgo, twoDaysAgo);
  await beginStaging(dataDir);
  expect([existsSync(stale), existsSync(fresh)]).toEqual([false, true]);
});
