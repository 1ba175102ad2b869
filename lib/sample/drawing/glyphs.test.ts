import { expect, it } from 'vitest';
import { glyphFor } from './glyphs.ts';

it.each(['A', 'Ø', 'Θ', 'Ъ', '½'])(
  'finds an outline for %s in the file of its script',
  (letter) => {
    expect(glyphFor(letter, 'serif').shape).toMatch(/ d="M.+Z"/);
  },
);

it('refuses a character that the typeface lacks, instead of drawing a blank', () => {
  expect(() => glyphFor('銖', 'serif')).toThrow('The serif typeface has no glyph for "銖"');
});
