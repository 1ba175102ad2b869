import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { dependencyFile } from '#lib/basics/process/app-files.ts';

// Alegreya is by Juan Pablo del Peral, and Oswald by Vernon Adams and others. Both are under the
// SIL Open Font License 1.1. Their packages hold one file for each script.
const TYPEFACES = {
  serif: { family: 'alegreya', weight: 700, subsets: ['latin', 'greek', 'cyrillic'] },
  sans: { family: 'oswald', weight: 500, subsets: ['latin', 'cyrillic'] },
};

export type Typeface = keyof typeof TYPEFACES;

export interface Glyph {
  /** An SVG path on the baseline, whose capitals are 1 unit tall. */
  shape: string;
  advance: number;
}

const fontsByFile = new Map<string, Font>();
const glyphsByKey = new Map<string, Glyph>();

function openFont(file: string): Font {
  const font = fontsByFile.get(file) ?? create(readFileSync(dependencyFile(file)));
  if (!('layout' in font)) throw new Error(`${file} is a font collection, not a font`);
  fontsByFile.set(file, font);
  return font;
}

function fontWith(character: string, typeface: Typeface): Font {
  const { family, weight, subsets } = TYPEFACES[typeface];
  for (const subset of subsets) {
    const font = openFont(`@fontsource/${family}/files/${family}-${subset}-${weight}-normal.woff`);
    if (font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) return font;
  }
  throw new Error(`The ${typeface} typeface has no glyph for "${character}"`);
}

function traceGlyph(character: string, typeface: Typeface): Glyph {
  const font = fontWith(character, typeface);
  // Lining figures stand as tall as the capitals beside them.
  const [glyph] = font.layout(character, ['lnum']).glyphs;
  if (!glyph) throw new Error(`"${character}" draws nothing in the ${typeface} typeface`);
  const scale = 1 / font.capHeight;
  return {
    shape: `<path transform="scale(${scale} ${-scale})" d="${glyph.path.toSVG()}"/>`,
    advance: glyph.advanceWidth * scale,
  };
}

/** Letters are drawn as outlines, because a server may have no fonts of its own. */
export function glyphFor(character: string, typeface: Typeface): Glyph {
  const key = `${typeface}:${character}`;
  const glyph = glyphsByKey.get(key) ?? traceGlyph(character, typeface);
  glyphsByKey.set(key, glyph);
  return glyph;
}
