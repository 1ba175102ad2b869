import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { corpusPath } from '#testing/corpus.ts';
import { decodeImage } from './decode-image.ts';

async function thumbnail(...file) {
  const image = await decodeImage(readFileSync(corpusPath('images', ...file)), file.at(-1));
  return sharp(await image.render('small', 0));
}

it.each([3, 5, 6, 8])('turns EXIF orientation %i upright and unmirrored', async (orientation) => {
  const pixels = async (number) =>
    (await thumbnail('orientation', `Landscape_${number}.jpg`)).greyscale().raw().toBuffer();
  const [upright, turned] = [await pixels(1), await pixels(orientation)];
  const difference = upright.reduce((sum, value, at) => sum + Math.abs(value - turned[at]), 0);
  expect(turned.length).toBe(upright.length);
  // Only the digit in the middle differs. Mirrored, the scene is off by more than 50 levels.
  expect(difference / upright.length).toBeLessThan(8);
});

it.each(readdirSync(corpusPath('images/formats')))('makes a thumbnail of %s', async (file) => {
  const { format, width, height } = await (await thumbnail('formats', file)).metadata();
  expect(format).toBe('webp');
  expect(Math.max(width, height)).toBeLessThanOrEqual(160);
  if (/iphone|kimono/.test(file)) expect(height).toBeGreaterThan(width);
});
