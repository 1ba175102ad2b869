import type { Chance } from '../drawing/chance.ts';
import { waveLines } from '../drawing/engraving.ts';
import { ORIGIN } from '../drawing/geometry.ts';
import { arcLettering, lettering } from '../drawing/lettering.ts';
import { circle, group, path, type Size, stroked } from '../drawing/svg.ts';

const INK = '#17151c';

/** A town cancel struck across a corner, where it leaves the subject in view. */
export function postmark(town: string, stamp: Size, chance: Chance): string {
  const x = stamp.width * chance(0.8, 0.88);
  const y = stamp.height * chance(0.7, 0.8);
  const letters = { typeface: 'sans', size: 32, tracking: 0.25 } as const;
  const bars = { x: -470, y: 30, width: 270, height: 70 };
  return group(
    { transform: `translate(${x} ${y}) rotate(${chance(-32, -12)})`, fill: INK, opacity: 0.58 },
    circle(ORIGIN, 142, { ...stroked(INK, 6), 'stroke-dasharray': '210 5 90 3 320 9' }),
    circle(ORIGIN, 84, stroked(INK, 3)),
    arcLettering(town, { ...letters, radius: 113, side: 'top', maxWidth: 380 }),
    arcLettering('• • •', { ...letters, radius: 113, side: 'bottom' }),
    lettering('POST', ORIGIN, letters),
    path(waveLines(bars, 26, 108, 16), stroked(INK, 4.5)),
  );
}
