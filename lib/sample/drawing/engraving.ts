import { FULL_TURN, ORIGIN, polar, polygon, radialOutline, times } from './geometry.ts';
import { type Box, circle, element, group, path, type Size, stroked } from './svg.ts';

/** Level lines, the engraver's way to print a tint with one ink. On whole pixels, for speed. */
export function ruling(box: Box, colour: string, opacity: number): string {
  const gap = 6;
  const [x, y, width] = [Math.round(box.x), Math.round(box.y), Math.round(box.width)];
  const lines = times(box.height / gap + 1, (row) => `M${x} ${y + row * gap}h${width}v2H${x}Z`);
  return path(lines.join(''), { fill: colour, 'fill-opacity': opacity });
}

/** Rows of waves. */
export function waveLines(box: Box, gap: number, wavelength: number, swing: number): string {
  const half = wavelength / 2;
  const wave = `q${half / 2} ${swing} ${half} 0${`t${half} 0`.repeat(Math.ceil(box.width / half))}`;
  return times(box.height / gap + 1, (row) => `M${box.x} ${box.y + row * gap}${wave}`).join('');
}

const WEAVES = {
  lattice: { width: 12, height: 12, lines: 'M0 0L12 12M12 0L0 12' },
  turning: {
    width: 44,
    height: 14,
    lines: 'M0 0q11 16 22 0t22 0M0 0q11 -16 22 0t22 0M0 14q11 16 22 0t22 0M0 14q11 -16 22 0t22 0',
  },
} satisfies Record<string, Size & { lines: string }>;

/**
 * Defines a paint of fine crossing lines, used as `url(#lattice)` or `url(#turning)`.
 * Repeating one tile is several times quicker than stroking every line.
 */
export function weave(id: keyof typeof WEAVES, ground: string, thread: string): string {
  const { width, height, lines } = WEAVES[id];
  return element(
    'pattern',
    { id, width, height, patternUnits: 'userSpaceOnUse' },
    element('rect', { width, height, fill: ground }),
    path(lines, stroked(thread, 1.3)),
  );
}

/** A band of interlaced waves around the origin, as a rose engine cuts them. */
export function guilloche(inner: number, outer: number, lobes: number, colour: string): string {
  const strands = 3;
  const middle = (inner + outer) / 2;
  const swing = (outer - inner) / 2;
  const curves = times(strands, (strand) => {
    const phase = (strand * FULL_TURN) / strands;
    const radiusAt = (angle: number): number => middle + swing * Math.sin(lobes * angle + phase);
    return path(radialOutline(radiusAt, lobes * 12));
  });
  return group({ ...stroked(colour, 1.7), 'stroke-linejoin': 'bevel' }, ...curves);
}

/** Wedges that spread from the origin. */
export function sunburst(radius: number, rays: number): string {
  const step = FULL_TURN / rays;
  const wedges = times(rays, (ray) =>
    polygon([ORIGIN, polar(radius, ray * step), polar(radius, (ray + 0.5) * step)]),
  );
  return wedges.join('');
}

/** A ring of beads around the origin. */
export function beadedRing(radius: number, beadSize: number, colour: string): string {
  const count = Math.round((FULL_TURN * radius) / (beadSize * 1.7));
  const beads = times(count, (index) =>
    circle(polar(radius, (index * FULL_TURN) / count), beadSize / 2),
  );
  return group({ fill: colour }, ...beads);
}
