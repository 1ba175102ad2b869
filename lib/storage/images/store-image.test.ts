import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { folderStore } from '#lib/storage/files/folder-store.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { plainImage } from '#testing/seed.ts';
import { originalKey } from './image-keys.ts';
import { readRendition } from './read-rendition.ts';
import { storeImageFiles } from './store-image.ts';

/** 400 × 200, red on the left and blue on the right. */
async function twoColours() {
  const input = await plainImage(200, 200, 'red').png().toBuffer();
  return sharp(
    await plainImage(400, 200, 'blue')
      .composite([{ input, left: 0, top: 0 }])
      .png()
      .toBuffer(),
  );
}

async function describeRendition(files, hash, name) {
  const picture = sharp(await readRendition(files, hash, name));
  const { width, height, exif, space } = await picture.metadata();
  const [red, , blue] = await picture.raw().toBuffer();
  return { width, height, exif, space, corner: red > blue ? 'red' : 'blue' };
}

it.each(['jpeg', 'png', 'webp', 'gif', 'avif', 'tiff'])('knows %s by its bytes', async (format) => {
  const files = folderStore(scratchFolder());
  const bytes = await plainImage().toFormat(format).toBuffer();
  const stored = await storeImageFiles(files, bytes, 'misnamed.txt');
  expect(stored).toMatchObject({ mediaType: `image/${format}`, width: 40, height: 30 });
  expect(await files.read(originalKey(stored.hash))).toEqual(bytes);
});

it('derives upright sRGB copies without metadata', async () => {
  const files = folderStore(scratchFolder());
  const photo = await (
    await twoColours()
  )
    .withExif({ IFD3: { GPSLatitudeRef: 'N' } })
    .withMetadata({ orientation: 8 })
    .jpeg()
    .toBuffer();
  const { hash, width, height } = await storeImageFiles(files, photo, 'photo.jpg');
  expect([width, height]).toEqual([200, 400]);
  expect(await describeRendition(files, hash, 'small.webp')).toEqual({
    width: 80,
    height: 160,
    exif: undefined,
    space: 'srgb',
    corner: 'blue',
  });
  expect(await describeRendition(files, hash, 'small-90.webp')).toMatchObject({
    width: 160,
    height: 80,
    corner: 'red',
  });
});

it('makes a lost copy again from the original', async () => {
  const folder = scratchFolder();
  const files = folderStore(folder);
  const { hash } = await storeImageFiles(files, await plainImage().png().toBuffer(), 'a.png');
  const before = await readRendition(files, hash, 'screen.webp');
  rmSync(path.join(folder, 'derived'), { recursive: true });
  expect(await readRendition(files, hash, 'screen.webp')).toEqual(before);
});

it('makes the medium copy when it is asked for, with or without a screen copy', async () => {
  const folder = scratchFolder();
  const files = folderStore(folder);
  const photo = await (await twoColours()).resize(2000).png().toBuffer();
  const { hash } = await storeImageFiles(files, photo, 'a.png');
  const turned = { width: 320, height: 640, corner: 'blue' };
  expect(await describeRendition(files, hash, 'medium-270.webp')).toMatchObject(turned);
  rmSync(path.join(folder, 'derived'), { recursive: true });
  expect(await describeRendition(files, hash, 'medium-270.webp')).toMatchObject(turned);
});

async function claimingSize(side) {
  const png = await plainImage().png().toBuffer();
  png.writeUInt32BE(side, 16);
  png.writeUInt32BE(side, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

async function cutShort(format) {
  const noise = { type: 'gaussian', mean: 128, sigma: 60 };
  const image = sharp({ create: { width: 300, height: 300, channels: 3, noise } });
  const whole = await image.toFormat(format).toBuffer();
  return whole.subarray(0, whole.length / 2);
}

it.each([
  ['an empty file', () => Buffer.alloc(0), 'is not a JPEG'],
  ['a drawing', () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'is not a JPEG'],
  ['half a JPEG', () => cutShort('jpeg'), 'is damaged or cut short'],
  ['half a PNG', () => cutShort('png'), 'is damaged or cut short'],
  ['too many pixels', () => claimingSize(15_812), 'has more than the limit of 250 megapixels'],
  ['too many bytes', () => Buffer.alloc(100 * 2 ** 20 + 1), 'is larger than the limit of 100 MB'],
])('refuses %s by name, and keeps nothing', async (_, make, reason) => {
  const folder = scratchFolder();
  const storing = storeImageFiles(folderStore(folder), await make(), 'scan.jpg');
  await expect(storing).rejects.toThrow(`scan.jpg ${reason}`);
  expect(readdirSync(folder)).toEqual([]);
});

it.each([
  ['../..', 'small.webp'],
  ['0'.repeat(64), 'small.webp'],
  ['0'.repeat(64), 'constructor.webp'],
])('finds no image at %s/%s', async (hash, name) => {
  const reading = readRendition(folderStore(scratchFolder()), hash, name);
  await expect(reading).rejects.toMatchObject({ kind: 'not-found' });
});
