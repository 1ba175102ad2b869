import type { Box, Point } from './svg.ts';

export const ORIGIN: Point = { x: 0, y: 0 };
export const FULL_TURN = 2 * Math.PI;

export function times<Result>(count: number, make: (index: number) => Result): Result[] {
  return Array.from({ length: Math.floor(count) }, (_, index) => make(index));
}

/** Angles are in radians, clockwise from twelve o'clock. */
export function polar(radius: number, angle: number): Point {
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

export function degrees(angle: number): number {
  return (angle * 360) / FULL_TURN;
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function inset(box: Box, across: number, down = across): Box {
  return {
    x: box.x + across,
    y: box.y + down,
    width: box.width - 2 * across,
    height: box.height - 2 * down,
  };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function coordinates({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function polyline(points: Point[]): string {
  return `M${points.map(coordinates).join('L')}`;
}

export function polygon(points: Point[]): string {
  return `${polyline(points)}Z`;
}

/** A closed curve around the origin. */
export function radialOutline(radiusAt: (angle: number) => number, steps = 240): string {
  const angles = times(steps, (step) => (step * FULL_TURN) / steps);
  return polygon(angles.map((angle) => polar(radiusAt(angle), angle)));
}

export function starOutline(centre: Point, radius: number, points = 5): string {
  const corners = times(points * 2, (index) => {
    const reach = index % 2 === 0 ? radius : radius * 0.42;
    const { x, y } = polar(reach, (index * Math.PI) / points);
    return { x: centre.x + x, y: centre.y + y };
  });
  return polygon(corners);
}
