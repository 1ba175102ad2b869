import sharp from 'sharp';
import { expect, it } from 'vitest';
import { inkTone } from './ink-tone.ts';

const ring = (colour, width) =>
  `<circle cx="24" cy="24" r="20" fill="none" stroke="${colour}" stroke-width="${width}"/>`;
const disc = (colour, radius) => `<circle cx="24" cy="24" r="${radius}" fill="${colour}"/>`;

it.each([
  ['black lines', ring('black', 2), 'dark'],
  ['hairlines', ring('black', 0.1), 'dark'],
  ['navy lines with a red dot', ring('navy', 2) + disc('red', 4), 'dark'],
  ['a black silhouette', disc('black', 24), 'dark'],
  ['white lines', ring('white', 2), 'light'],
  ['orange lines', ring('orange', 2), undefined],
  ['a dark coin with a lighter relief', disc('#321', 24) + disc('#975', 12), undefined],
  ['a print on white paper', disc('white', 24) + disc('teal', 12), undefined],
  ['a black photo', '<rect width="48" height="48"/>', undefined],
  ['nothing', '', undefined],
])('finds the tone that would hide %s', async (_, shapes, tone) => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="48" height="48">${shapes}</svg>`;
  expect(inkTone(await sharp(Buffer.from(svg)).raw().toBuffer())).toBe(tone);
});
