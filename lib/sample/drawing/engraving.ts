import { FULL_TURN, ORIGIN, polar, polygon, radialOutline, times } from './geometry.ts';
import { type Box, circle, stroked } from './svg.ts';

/** Level lines, the engraver's way to print a tint with one ink. */
export function ruledLines(box: Box, gap: number): string {
  return times(box.height / gap + 1, (row) => `M${box.x} ${box.y + row * gap}h${box.width}`).join(
    '',
  );
}

/** Rows of waves. A negative swing mirrors them. */
export function waveLines(box: Box, gap: number, wavelength: number, swing: number): string {
  const half = wavelength / 2;
  const wave = `q${half / 2} ${swing} ${half} 0${`t${half} 0`.repeat(Math.ceil(box.width / half))}`;
  return times(box.height / gap + 1, (row) => `M${box.x} ${box.y + row * gap}${wave}`).join('');
}

/** Crossing diagonals. They overrun the box, so the caller clips them. */
export function latticeLines(box: Box, gap: number): string {
  const { y, width, height } = box;
  const lines = times((width + height) / gap + 1, (index) => {
    const x = box.x + index * gap;
    return `M${x} ${y}l${-height} ${height}M${x - height} ${y}l${height} ${height}`;
  });
  return lines.join('');
}

/** A band of interlaced waves around the origin, as a rose engine cuts them. */
export function guilloche(inner: number, outer: number, lobes: number, strands = 4): string {
  const middle = (inner + outer) / 2;
  const swing = (outer - inner) / 2;
  const curves = times(strands, (strand) => {
    const phase = (strand * FULL_TURN) / strands;
    return radialOutline((angle) => middle + swing * Math.sin(lobes * angle + phase), lobes * 12);
  });
  return curves.join('');
}

/** Wedges that spread from the origin. */
export function sunburst(radius: number, rays: number): string {
  const step = FULL_TURN / rays;
  const wedges = times(rays, (ray) =>
    polygon([ORIGIN, polar(radius, ray * step), polar(radius, (ray + 0.5) * step)]),
  );
  return wedges.join('');
}

/** A ring of beads around the origin, drawn as one dotted line because that is quick. */
export function beadedRing(radius: number, beadSize: number, colour: string): string {
  const circumference = FULL_TURN * radius;
  const beads = Math.round(circumference / (beadSize * 1.45));
  return circle(ORIGIN, radius, {
    ...stroked(colour, beadSize),
    'stroke-linecap': 'round',
    'stroke-dasharray': `0 ${circumference / beads}`,
  });
}
