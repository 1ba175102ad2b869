import { readdirSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { findCollection } from '#lib/reads/collections/get-collection.ts';
import { twoMachines } from '#testing/backups.ts';
import { listNames, plainImage, seed } from '#testing/seed.ts';
import { SHARED_KINDS } from '#testing/shared-places.ts';
import { stagingWith } from '#testing/staged-import.ts';
import { testStorage } from '#testing/test-storage.ts';
import { zipOf } from '#testing/zip-of.ts';
import { problemChunks } from './problem-file.ts';
import { followImport, runImport } from './run-import.ts';
import { cancelRun, claimRun, listRunningImports, reportRun } from './run-record.ts';
import { stagingStore } from './staged-files.ts';
import { discardStaging } from './staging.ts';

const LONG = { 'long.csv': `name\n${'Item\n'.repeat(300_000)}` };

const context = await testStorage();
const { em } = context;
const ignore = () => undefined;

function commit(id, request = {}, { on = context, report = ignore, signal } = {}) {
  return runImport(on, { id, actor: 'Test', request: { options: {}, ...request } }, report, signal);
}

test.each(SHARED_KINDS)(
  'imports what another machine put in the %s, and keeps only the list of problems',
  async (kind) => {
    const [one, other] = await twoMachines(kind);
    const id = await stagingWith(one, {
      'my_stamps.csv': 'Title,Photo\nA,a.png\nB,b.png\nC,c.png',
      'a.png': await plainImage().png().toBuffer(),
      'more.zip': await zipOf({ 'c.png': await plainImage(9, 9).png().toBuffer() }),
    });
    const result = await commit(id, {}, { on: other });
    expect(result).toMatchObject({
      slug: 'my-stamps',
      added: 3,
      images: 2,
      warnings: { count: 1 },
    });
    expect(await followImport(one.em, id, ignore)).toEqual(result);
    expect(await listNames(one.em, 'my-stamps')).toEqual(['A', 'B', 'C']);
    expect(await text(problemChunks(one, id))).toContain('3,"The picture ""b.png""');

    expect(await Array.fromAsync(stagingStore(one).keys())).toEqual([`${id}/problems.csv`]);
    expect(readdirSync(path.join(other.dataDir, 'scratch'))).toEqual([]);
    await expect(commit(id, {}, { on: one })).rejects.toThrow('no longer there');
  },
);

test('asks before it adds the same file twice, and keeps the file for the answer', async () => {
  const collection = await seed(context, []);
  await commit(await stagingWith(context, { 'a.csv': 'name\nA' }), { collection });
  const id = await stagingWith(context, { 'a.csv': 'name\nA' });
  const asked = { kind: 'conflict', fields: { again: expect.any(String) } };
  await expect(commit(id, { collection })).rejects.toMatchObject(asked);
  await commit(id, { collection, again: true });
  expect(await listNames(em, collection)).toEqual(['A', 'A']);
});

test('a cancel half-way stores nothing', async () => {
  const cancel = new AbortController();
  const watcher = { report: () => cancel.abort(), signal: cancel.signal };
  await expect(commit(await stagingWith(context, LONG), {}, watcher)).rejects.toThrow('stopped');
  expect(await findCollection(em, 'long')).toBeUndefined();
});

test('a follower sees the progress and can cancel, but can neither start nor discard it', async () => {
  const id = await stagingWith(context, LONG);
  await expect(followImport(em, id, ignore)).rejects.toThrow('has not been run');
  const running = commit(id).catch((error) => error);
  await expect.poll(() => listRunningImports(em)).toEqual([{ id, fileName: 'long.csv' }]);
  await expect(commit(id)).rejects.toThrow('is running');
  await expect(discardStaging(context, id)).rejects.toThrow('is running');

  const seen = Promise.withResolvers();
  const following = followImport(em, id, seen.resolve).catch((error) => error);
  expect(await seen.promise).toEqual({ done: expect.any(Number), total: 300_000 });
  await cancelRun(em, id);
  const stopped = { message: expect.stringContaining('Nothing was imported') };
  expect([await running, await following]).toMatchObject([stopped, stopped]);
  expect(await findCollection(em, 'long')).toBeUndefined();
});

test('an import whose server fell silent is told as cut off, and can be started again', async () => {
  const id = await stagingWith(context, { 'lost.csv': 'name\nA' });
  const silent = await claimRun(em, id);
  await context.pool.query(`update staged_import set heard_at = now() - interval '1 minute'`);
  await expect(followImport(em, id, ignore)).rejects.toThrow('server that ran this import');
  expect(await listRunningImports(em)).toEqual([]);

  const next = await claimRun(em, id);
  expect([await reportRun(em, silent), await reportRun(em, next)]).toEqual([false, true]);
});
