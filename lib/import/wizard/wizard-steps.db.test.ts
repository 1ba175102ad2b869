import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { findCollection } from '#lib/collections/get-collection.ts';
import { listNames, plainImage, seed } from '#testing/seed.ts';
import { stagingWith } from '#testing/staged-import.ts';
import { testStorage } from '#testing/test-storage.ts';
import { problemChunks } from './problem-file.ts';
import { commitApart } from './wizard-steps.ts';

const catalogue = await testStorage();
const { em } = catalogue;

function commit(staging, request = {}, cancel = new AbortController(), report = () => undefined) {
  const job = { staging, actor: 'Test', request: { options: {}, ...request } };
  return commitApart(catalogue, job, report, cancel.signal);
}

test('imports into a new collection, and keeps only the list of problems', async () => {
  const staging = await stagingWith({
    'my_stamps.csv': 'Title,Photo\nA,a.png\nB,b.png',
    'a.png': await plainImage().png().toBuffer(),
  });
  const result = await commit(staging);
  expect(result).toMatchObject({ slug: 'my-stamps', added: 2, images: 1, warnings: { count: 1 } });
  expect(await listNames(em, 'my-stamps')).toEqual(['A', 'B']);
  expect(readdirSync(staging)).toEqual(['problems.csv']);
  expect(await text(problemChunks(staging))).toContain('3,"The picture ""b.png""');
});

test('asks before it adds the same file twice, and keeps the file for the answer', async () => {
  const collection = await seed(catalogue, []);
  await commit(await stagingWith({ 'a.csv': 'name\nA' }), { collection });
  const staging = await stagingWith({ 'a.csv': 'name\nA' });
  const asked = { kind: 'conflict', fields: { again: expect.any(String) } };
  await expect(commit(staging, { collection })).rejects.toMatchObject(asked);
  await commit(staging, { collection, again: true });
  expect(await listNames(em, collection)).toEqual(['A', 'A']);
});

test('a cancel half-way stores nothing', async () => {
  const staging = await stagingWith({ 'long.csv': `name\n${'Item\n'.repeat(300_000)}` });
  const cancel = new AbortController();
  await expect(commit(staging, {}, cancel, () => cancel.abort())).rejects.toThrow();
  expect(await findCollection(em, 'long')).toBeUndefined();
});
