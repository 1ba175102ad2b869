import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { bodyRequest, stagingWith } from '#testing/staged-import.ts';
import { testStorage } from '#testing/test-storage.ts';
import { zipOf } from '#testing/zip-of.ts';
import { stageFile } from './stage-file.ts';
import { openStaged, stagingStore } from './staged-files.ts';
import { beginStaging, discardStaging, findStaging } from './staging.ts';
import { previewSchema } from './wizard-request.ts';
import { withStaging } from './wizard-steps.ts';

const PICTURE = { role: 'picture', name: 'a.jpg' } as const;
const GONE = { kind: 'not-found' };

const context = await testStorage();
const { em, pool, dataDir } = context;
const files = stagingStore(context);
const filesOf = (id) => Array.fromAsync(files.keys(id));

test('loose pictures and archives make one source, beside the latest table', async () => {
  const id = await stagingWith(context, {
    'old.csv': '',
    'new.csv': '',
    'a.jpg': 'front',
    'b.zip': await zipOf({ 'backs/a.jpg': 'back' }),
  });
  const { table, pictures } = await withStaging(context, id, openStaged);
  expect(table.name).toBe('new.csv');
  expect(pictures.paths).toEqual(['a.jpg', 'backs/a.jpg']);
  expect((await Promise.all(pictures.paths.map(pictures.read))).join()).toBe('front,back');
});

test('the paths in an archive are kept exactly', async () => {
  const paths = [' spaced.jpg', 'two\nlines.jpg', 'a,"b"?.jpg', 'NULL'];
  const archive = await zipOf(Object.fromEntries(paths.map((name) => [name, 'x'])));
  const id = await stagingWith(context, { 'a.csv': '', 'b.zip': archive });
  expect((await withStaging(context, id, openStaged)).pictures.paths).toEqual(paths);
});

test('nothing that a browser sends chooses a path', async () => {
  const climbing = { ...PICTURE, name: '../../../out.jpg' };
  await stageFile(context, await beginStaging(context), climbing, bodyRequest('x'));
  expect(readdirSync(dataDir, { recursive: true }).join()).not.toContain('out.jpg');
  await expect(findStaging(em, '..')).rejects.toMatchObject(GONE);
  await expect(discardStaging(context, '..')).rejects.toMatchObject(GONE);
  expect(previewSchema.safeParse({ options: { imagesDir: dataDir } }).success).toBe(false);
});

test('an upload is cut off at its limit, and leaves nothing, though it states no length', async () => {
  const id = await beginStaging(context);
  const chunk = Buffer.alloc(LIMITS.imageBytes / 10);
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(chunk) });
  await expect(stageFile(context, id, PICTURE, bodyRequest(endless))).rejects.toThrow('100 MB');
  expect(await filesOf(id)).toEqual([]);
});

test('the uploads of one import have a limit together, even if they arrive at once', async () => {
  const id = await beginStaging(context);
  const nearlyFull = [LIMITS.pictureBytes - 3, id];
  await pool.query('update staged_import set byte_count = $1 where id = $2', nearlyFull);
  const uploads = await Promise.allSettled(
    ['12', '34'].map((body) => stageFile(context, id, PICTURE, bodyRequest(body))),
  );
  const refusals = uploads.flatMap(({ reason }) => reason?.message ?? []);
  expect(refusals).toEqual([expect.stringContaining('at most')]);
  expect(await filesOf(id)).toHaveLength(1);
});

test('a damaged archive is refused as it arrives, under the name that the user knows', async () => {
  const staging = stagingWith(context, { 'photos.zip': 'x' });
  await expect(staging).rejects.toThrow('“photos.zip” is not a ZIP');
});

test('a new import sweeps away those not used for a day, and files that none owns', async () => {
  const stale = await stagingWith(context, { 'a.csv': '' });
  const fresh = await stagingWith(context, { 'a.csv': '' });
  const [forgotten, foreign] = [randomUUID(), 'notes'];
  for (const folder of [forgotten, foreign]) await files.write(`${folder}/a`, Buffer.from('x'));
  const ageing = `update staged_import set used_at = now() - interval '2 days' where id = $1`;
  await pool.query(ageing, [stale]);

  await beginStaging(context);
  const left = await Promise.all([stale, fresh, forgotten, foreign].map(filesOf));
  expect(left.map(({ length }) => length)).toEqual([0, 1, 0, 1]);
  await expect(findStaging(em, stale)).rejects.toMatchObject(GONE);
});
