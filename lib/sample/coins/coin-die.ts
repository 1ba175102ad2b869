import { ORIGIN, times } from '../drawing/geometry.ts';
import { arcLettering, lettering } from '../drawing/lettering.ts';
import { motif } from '../drawing/motif.ts';
import { group, path } from '../drawing/svg.ts';
import type { CoinDesign, CoinFace } from './coin-design.ts';

export const CORE_RADIUS = 222;

/** The die is printed in several colours, to raise it from the field. */
const PAINT = 'currentColor';

function wreath(radius: number): string {
  const leaves = times(10, (index) => {
    const transform = `rotate(${-168 + index * 15}) translate(0 ${-radius})`;
    return path('M0 0Q14 -30 50 -24Q34 2 0 0ZM0 2Q10 32 46 32Q34 4 0 2Z', { transform });
  });
  const branch = leaves.join('');
  return branch + group({ transform: 'scale(-1 1)' }, branch);
}

function centreLines(lines: string[], room: number): string {
  const [first = '', ...others] = lines;
  const headline = Math.min(room * 0.52, (room * 0.95) / Math.max(first.length, 1));
  const size = room * 0.12;
  const pitch = size * 1.55;
  const top = -(headline + others.length * pitch) / 2;
  const rest = others.map((line, index) => {
    const y = top + headline + (index + 1) * pitch - size / 2;
    return lettering(line, { x: 0, y }, { size, maxWidth: room * 0.86 });
  });
  const style = { size: headline, maxWidth: room, tracking: 0.03 };
  return lettering(first, { x: 0, y: top + headline / 2 }, style) + rest.join('');
}

function legends({ top = '', bottom = '' }: CoinFace, radius: number, size: number): string {
  // The two legends share the circle in proportion to their lengths, with a gap on each side.
  const perLetter = (radius * 5.3) / Math.max(top.length + bottom.length, 1);
  const style = { radius, size, tracking: 0.16 };
  return (
    arcLettering(top, { ...style, side: 'top', maxWidth: perLetter * Math.max(top.length, 1) }) +
    arcLettering(bottom, {
      ...style,
      side: 'bottom',
      maxWidth: perLetter * Math.max(bottom.length, 1),
    })
  );
}

/** The width left for the subject inside the legends, the wreath or the core. */
function subjectRoom(design: CoinDesign, face: CoinFace): number {
  if (design.hole === 'square') return 600;
  const isLettered = face.top !== undefined || face.bottom !== undefined;
  if (face.wreath) return isLettered ? 250 : 310;
  if (design.core) return 340;
  if (design.shape !== undefined) return isLettered ? 344 : 440;
  return isLettered ? 380 : 460;
}

/** Everything that stands in relief on one face, centred on the origin. */
export function coinDie(design: CoinDesign, face: CoinFace): string {
  const room = subjectRoom(design, face);
  const legendRadius = design.shape === undefined ? 270 : 250;
  return group(
    { fill: PAINT },
    legends(face, legendRadius, design.shape === 'flan' ? 46 : 42),
    face.wreath ? wreath(room * 0.73) : '',
    face.motif ? motif(face.motif, { centre: ORIGIN, size: room, paint: PAINT }) : '',
    face.lines ? centreLines(face.lines, room) : '',
  );
}
