import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar/core';
import { expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { openArchive } from './open-archive.ts';
import { packTar } from './tar.ts';
import { verifyArchive } from './verify-archive.ts';

const SOUND = 'testing/cases/schemas/0003-accounts/backup.tar';
const ITEMS = 'records/item/000001.jsonl.gz';

async function verify(bytes) {
  const file = path.join(scratchFolder(), 'backup.tar');
  writeFileSync(file, bytes);
  await using archive = await openArchive(file);
  return await verifyArchive(archive);
}

/** A valid archive with the first matching file changed, or removed if `change` returns undefined. */
async function changed(start, change) {
  await using archive = await openArchive(SOUND);
  const files = [];
  for await (const { name, read } of archive.entries()) files.push({ name, bytes: await read() });
  const target = files.find(({ name }) => name.startsWith(start));
  target.bytes = change(target.bytes);
  return Buffer.concat(await Array.fromAsync(packTar(files.filter(({ bytes }) => bytes))));
}

function withManifest(values) {
  return changed('manifest', (bytes) =>
    Buffer.from(JSON.stringify({ ...JSON.parse(bytes), ...values })),
  );
}

it('accepts a sound archive', async () => {
  expect((await verify(await changed(ITEMS, (bytes) => bytes))).lostImages.size).toBe(0);
});

it('refuses an archive that is cut short, wherever the cut is', async () => {
  const whole = readFileSync(SOUND);
  for (let length = 512; length < whole.length; length += 256) {
    await expect(verify(whole.subarray(0, length)), `${length}`).rejects.toThrow('cut short');
  }
});

it.each([
  ['an empty file', () => '', 'not a Vitrine backup'],
  ['a spreadsheet', () => 'name,year\n'.repeat(100), 'not a Vitrine backup'],
  ['another tar archive', () => changed('manifest', () => undefined), 'not a Vitrine backup'],
  ['a newer format', () => withManifest({ formatVersion: 2, tables: 0 }), 'Vitrine (format 2)'],
  ['a newer schema', () => withManifest({ migration: '9999-future' }), 'newer Vitrine (schema'],
  ['a changed manifest', () => withManifest({}), '"manifest.json" does not match its checksum'],
  [
    'a table that is not ours',
    () => withManifest({ tables: { neighbour: { rows: 0, sequences: {} } } }),
    'no table "neighbour"',
  ],
  ['changed records', () => changed(ITEMS, () => gzipSync('{}\n')), 'does not match its checksum'],
  ['garbled records', () => changed(ITEMS, (bytes) => bytes.fill(7, 50)), 'cannot be unpacked'],
  ['absent records', () => changed(ITEMS, () => undefined), `"${ITEMS}" is not in it`],
  ['a changed picture', () => changed('images', (bytes) => bytes.fill(7, 50)), 'does not match'],
  ['an absent picture', () => changed('images', () => undefined), 'has 3 pictures instead of 4'],
  ['no checksums', () => changed('SHA256SUMS', () => undefined), 'cut short'],
])('refuses %s, with the reason', async (_, make, reason) => {
  await expect(verify(await make())).rejects.toThrow(reason);
});

it('refuses a small archive that unpacks to a huge size', async () => {
  const megabyte = gzipSync(Buffer.alloc(2 ** 20));
  const bomb = await changed(ITEMS, () => Buffer.concat(Array(4_000).fill(megabyte)));
  await expect(verify(bomb)).rejects.toThrow('unpacks to more than the limit of 256 MB');
});

it('refuses a file that claims a huge size', async () => {
  const block = Buffer.alloc(512);
  const size = LIMITS.backupEntryBytes + 1;
  new Header({ path: 'manifest.json', type: 'File', size }).encode(block);
  await expect(verify(block)).rejects.toThrow('more than the limit of 256 MB');
});
