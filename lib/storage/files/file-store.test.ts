import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { beforeEach, describe, expect, it } from 'vitest';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { SHARED_KINDS } from '#testing/shared-places.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { openStore } from './open-store.ts';

const MB = 2 ** 20;
const MISSING = { code: 'ENOENT' };

async function* inPieces(bytes, afterwards = () => undefined) {
  for (let start = 0; start < bytes.length; start += MB) yield bytes.subarray(start, start + MB);
  afterwards();
}

describe.each(SHARED_KINDS)('a store in a %s', (kind) => {
  let location;
  let files;
  const keys = async (folder) => (await Array.fromAsync(files.keys(folder))).sort();
  beforeEach(async () => {
    location = { dataDir: scratchFolder(), shared: await sharedSetting(kind) };
    files = openStore(location, 'images');
  });

  // Around the sizes at which a bucket is read and written in parts.
  it.each([0, 1, 4 * MB, 10 * MB + 1])('gives back %i bytes in every way', async (size) => {
    const bytes = randomBytes(size);
    await files.write('a/whole', bytes);
    await files.write('a/streamed', inPieces(bytes));
    for (const key of ['a/whole', 'a/streamed']) {
      expect(await files.has(key)).toBe(true);
      expect(bytes.equals(await files.read(key))).toBe(true);
      expect(bytes.equals(await buffer(files.stream(key)))).toBe(true);
      expect(bytes.equals(readFileSync(await files.onDisk(key, scratchFolder())))).toBe(true);
    }
  });

  it('reads at any position, and no further than the end', async () => {
    await files.write('a', Buffer.from('0123456789'));
    await using file = await files.open('a');
    const text = async (position, length) => (await file.readAt(position, length)).toString();
    expect(file.size).toBe(10);
    expect([await text(2, 3), await text(8, 5)]).toEqual(['234', '89']);
    expect([await text(4, 0), await text(10, 5)]).toEqual(['', '']);
  });

  it('says that a file is not there', async () => {
    expect(await files.has('none')).toBe(false);
    expect(await files.read('none')).toBeUndefined();
    await expect(buffer(files.stream('none'))).rejects.toMatchObject(MISSING);
    await expect(files.open('none')).rejects.toMatchObject(MISSING);
    await expect(files.onDisk('none', scratchFolder())).rejects.toMatchObject(MISSING);
    await files.remove('none');
    await files.removeFolder('none');
    expect(await keys()).toEqual([]);
  });

  it.each([1, 11 * MB])('keeps the old file if the new fails after %i bytes', async (size) => {
    await files.write('a', Buffer.from('old'));
    const failure = new Error('The source broke.');
    const breaking = inPieces(Buffer.alloc(size), () => {
      throw failure;
    });
    await expect(files.write('a', breaking)).rejects.toBe(failure);
    expect([await keys(), String(await files.read('a'))]).toEqual([['a'], 'old']);
  });

  it('writes nothing once it is cancelled', async () => {
    const writing = files.write('a', inPieces(Buffer.alloc(1)), AbortSignal.abort());
    await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
    expect(await keys()).toEqual([]);
  });

  it('lists and removes by folder, and keeps to its own area', async () => {
    const backups = openStore(location, 'backups');
    await backups.write('a/1', Buffer.from('x'));
    for (const key of ['a/1', 'a/b/2', 'ab/3', 'c']) await files.write(key, Buffer.from('x'));
    expect(await keys('a')).toEqual(['a/1', 'a/b/2']);
    await files.removeFolder('a');
    await files.remove('c');
    expect(await keys()).toEqual(['ab/3']);
    expect(await backups.has('a/1')).toBe(true);
  });
});
