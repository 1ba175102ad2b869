import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '#testing/import-files.ts';
import { writeOutput } from './write-output.ts';

async function* chunks(failure = undefined) {
  yield 'new';
  if (failure) throw failure;
}

test('replaces a file only with a whole one', async () => {
  const folder = folderWith({ 'out.csv': 'old' });
  const file = path.join(folder, 'out.csv');
  await expect(writeOutput(chunks(new Error('Lost')), file)).rejects.toThrow('Lost');
  expect(readdirSync(folder)).toEqual(['out.csv']);
  expect(readFileSync(file, 'utf8')).toBe('old');

  await writeOutput(chunks(), file);
  expect(readFileSync(file, 'utf8')).toBe('new');
});

test('names a file that cannot be written', async () => {
  const file = path.join(folderWith({}), 'no-folder', 'out.csv');
  await expect(writeOutput(chunks(), file)).rejects.toThrow(`Cannot write ${file} (ENOENT).`);
});
