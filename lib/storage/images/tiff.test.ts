import sharp from 'sharp';
import { expect, it } from 'vitest';
import { fileWith } from '#testing/import-files.ts';
import { tiffOf } from '#testing/tiff-of.ts';
import { decodeImage } from './decode-image.ts';
import { inspectTiff } from './inspect-tiff.ts';

const MEGABYTE = 2 ** 20;
const TAG = { subfileType: 254, subIfds: 330, layers: 37_724, printing: 50_341, dng: 50_706 };
const privateTags = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [65_000 + at, value]));
const layers = () => ({ [TAG.layers]: Buffer.alloc(28 * MEGABYTE) });

async function read(content) {
  const { mediaType, render } = await decodeImage(content, 'scan.tif');
  const [grey] = await sharp(await render('small', 0))
    .raw()
    .toBuffer();
  return { mediaType, grey };
}
const GREY_TIFF = { mediaType: 'image/tiff', grey: expect.closeTo(128, -1) };

it.each([
  ['28 MB of Photoshop layers', () => ({ tags: layers() })],
  ['such layers, from a Mac', () => ({ tags: layers(), isBigEndian: true })],
  ['such layers, as a BigTIFF', () => ({ tags: layers(), isBig: true })],
  ['60 MB in one compressed strip', () => ({ width: 8_000, height: 7_900 })],
  ['exactly 28 tags', () => ({ tags: { [TAG.subfileType]: 0, ...privateTags(18, 1) } })],
  ['a camera’s printing tag', () => ({ tags: { [TAG.printing]: Buffer.from('PrintIM\0') } })],
])('reads a TIFF with %s', async (_, shape) => {
  const tiff = tiffOf(shape());
  expect(await read(tiff)).toEqual(GREY_TIFF);
  expect(await read(fileWith(tiff))).toEqual(GREY_TIFF);
});

it('reads a TIFF whose first pixels spell the mark of a Canon raw file', async () => {
  const pixels = Buffer.alloc(40 * 30 * 3, 'CR');
  const picture = sharp(pixels, { raw: { width: 40, height: 30, channels: 3 } });
  const tiff = await picture.tiff({ compression: 'none' }).toBuffer();
  expect(tiff.toString('latin1', 8, 10)).toBe('CR');
  expect(await read(tiff)).toMatchObject({ mediaType: 'image/tiff' });
});

it.each([
  ['Nikon’s', { [TAG.subfileType]: 1, [TAG.subIfds]: 8, ...privateTags(17, 1) }],
  ['Adobe’s', { [TAG.dng]: 1 }],
])('does not take the preview in %s raw file for the photo', async (_, tags) => {
  await expect(read(tiffOf({ tags }))).rejects.toThrow('scan.tif is not a JPEG');
});

it.each([
  ['tags that claim the same bytes again and again', () => privateTags(3, Buffer.alloc(MEGABYTE))],
  ['a strip that unpacks to gigabytes', () => ({ 256: 15_000, 257: 15_000, 278: 15_000, 277: 8 })],
  ['a tile that unpacks to gigabytes', () => ({ 322: 65_536, 323: 65_536 })],
])('leaves the decoder its cap on memory for %s', async (_, tags) => {
  const tiff = tiffOf({ tags: tags() });
  expect(await inspectTiff(tiff, tiff.length)).toMatchObject({ isBounded: false });
});

it('says so when that cap is met', async () => {
  const tiff = tiffOf({ tags: { ...layers(), ...privateTags(3, Buffer.alloc(MEGABYTE)) } });
  await expect(read(tiff)).rejects.toThrow('scan.tif needs too much memory');
});

it.each([6, 20, 400])('refuses a TIFF that ends after %i bytes', async (length) => {
  await expect(read(tiffOf({}).subarray(0, length))).rejects.toMatchObject({ kind: 'invalid' });
});
