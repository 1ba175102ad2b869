import type { Chance } from '../drawing/chance.ts';
import { coordinates, polygon, times } from '../drawing/geometry.ts';
import type { Point } from '../drawing/svg.ts';

const HOLE_SPACING = 36;
const HOLE_RADIUS = 10.5;
const SCISSOR_ERROR = 7;

function perforatedSide(from: Point, to: Point): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const holes = Math.round(length / HOLE_SPACING);
  const spacing = length / holes;
  const along = (distance: number): string =>
    coordinates({
      x: from.x + ((to.x - from.x) * distance) / length,
      y: from.y + ((to.y - from.y) * distance) / length,
    });
  const bites = times(holes - 1, (index) => {
    const centre = (index + 1) * spacing;
    const arc = `A${HOLE_RADIUS} ${HOLE_RADIUS} 0 0 0 ${along(centre + HOLE_RADIUS)}`;
    return `L${along(centre - HOLE_RADIUS)}${arc}`;
  });
  // The side starts with what is left of the hole at its corner.
  const corner = `A${HOLE_RADIUS} ${HOLE_RADIUS} 0 0 0 ${along(HOLE_RADIUS)}`;
  return `${corner}${bites.join('')}L${along(length - HOLE_RADIUS)}`;
}

/** The outline of a stamp torn from its sheet. Corners are given clockwise. */
export function perforatedEdge(corners: Point[]): string {
  const sides = corners.map((from, index) =>
    perforatedSide(from, corners[(index + 1) % corners.length] ?? from),
  );
  const outline = sides.join('');
  const endPoint = outline.slice(outline.lastIndexOf('L') + 1);
  return `M${endPoint}${outline}Z`;
}

/** The outline of a stamp cut out with scissors, never quite square. */
export function cutEdge(corners: Point[], chance: Chance): string {
  const slip = (): number => chance(-SCISSOR_ERROR, SCISSOR_ERROR);
  return polygon(corners.map(({ x, y }) => ({ x: x + slip(), y: y + slip() })));
}
