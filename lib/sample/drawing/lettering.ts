import { degrees } from './geometry.ts';
import { glyphFor, type Typeface } from './glyphs.ts';
import { group, type Point } from './svg.ts';

export const ILLUSTRATION_MARK = 'ILLUSTRATION';
export const MARK_STYLE: LetterStyle = { typeface: 'sans', size: 12, tracking: 0.4 };

export interface LetterStyle {
  /** The height of a capital. Text that would pass `maxWidth` is drawn smaller. */
  size: number;
  maxWidth?: number;
  fill?: string;
  typeface?: Typeface;
  /** Extra space between letters, as a share of their height. */
  tracking?: number;
}

export interface LineStyle extends LetterStyle {
  align?: keyof typeof SHARE_BEFORE_ANCHOR;
}

export interface ArcStyle extends LetterStyle {
  /** From the origin to the middle of the letters. */
  radius: number;
  side: 'top' | 'bottom';
}

interface SetLine {
  letters: { shape: string; start: number; advance: number }[];
  /** In capital heights, like the letters' own measures. */
  length: number;
  size: number;
}

const SHARE_BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

function setLine(text: string, style: LetterStyle): SetLine {
  const { typeface = 'serif', tracking = 0.1, maxWidth = Infinity } = style;
  const letters: SetLine['letters'] = [];
  let start = 0;
  for (const character of text) {
    const glyph = glyphFor(character, typeface);
    letters.push({ ...glyph, start });
    start += glyph.advance + tracking;
  }
  const length = Math.max(start - tracking, 0);
  return { letters, length, size: Math.min(style.size, maxWidth / length) };
}

/** A straight line of text, centred vertically on the anchor. */
export function lettering(text: string, anchor: Point, style: LineStyle): string {
  const { letters, length, size } = setLine(text, style);
  const left = anchor.x - length * size * SHARE_BEFORE_ANCHOR[style.align ?? 'middle'];
  const transform = `translate(${left} ${anchor.y + size / 2}) scale(${size})`;
  const placed = letters.map(({ shape, start }) =>
    group({ transform: `translate(${start})` }, shape),
  );
  return group({ transform, fill: style.fill }, ...placed);
}

/** Text on a circle around the origin, upright at the top or at the bottom. */
export function arcLettering(text: string, style: ArcStyle): string {
  const { letters, length, size } = setLine(text, style);
  const direction = style.side === 'top' ? 1 : -1;
  const placed = letters.map(({ shape, start, advance }) => {
    const distance = (start + advance / 2 - length / 2) * size;
    const turn = `rotate(${degrees((direction * distance) / style.radius)})`;
    const lift = `translate(${(-advance * size) / 2} ${size / 2 - direction * style.radius})`;
    return group({ transform: `${turn} ${lift} scale(${size})` }, shape);
  });
  return group({ fill: style.fill }, ...placed);
}
