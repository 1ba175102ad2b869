import { mix } from '../drawing/colour.ts';
import { weave } from '../drawing/engraving.ts';
import { centreOf, degrees, ORIGIN, polygon, starOutline } from '../drawing/geometry.ts';
import { lettering } from '../drawing/lettering.ts';
import { type Box, group, path, type Point, stroked } from '../drawing/svg.ts';
import { engravedSubject } from './frame-parts.ts';
import type { Plate } from './stamp-design.ts';

const BAND = 56;

/** The upright triangle that fills the box, with every side moved inwards by `depth`. */
export function triangleCorners(box: Box, depth = 0): [apex: Point, right: Point, left: Point] {
  const slope = Math.atan2(box.height, box.width / 2);
  const base = box.y + box.height - depth;
  const indent = depth / Math.tan(slope / 2);
  return [
    { x: centreOf(box).x, y: box.y + depth / Math.cos(slope) },
    { x: box.x + box.width - indent, y: base },
    { x: box.x + indent, y: base },
  ];
}

function letteredSide(text: string, from: Point, to: Point, fill: string): string {
  const turn = degrees(Math.atan2(to.y - from.y, to.x - from.x));
  const transform = `translate(${(from.x + to.x) / 2} ${(from.y + to.y) / 2}) rotate(${turn})`;
  const maxWidth = Math.hypot(to.x - from.x, to.y - from.y) * 0.76;
  return group(
    { transform },
    lettering(text, ORIGIN, { size: 29, maxWidth, tracking: 0.14, fill }),
  );
}

/** Lettering along all three sides. The panel is the whole sheet, since its margins slope. */
export function triangleFrame(plate: Plate, margin: number): string {
  const { design, panel, ink, centreInk, paper } = plate;
  const outlineAt = (depth: number): string => polygon(triangleCorners(panel, margin + depth));
  const [apex, right, left] = triangleCorners(panel, margin + BAND / 2 + 3);
  const [fieldApex, fieldCorner] = triangleCorners(panel, margin + BAND);
  const size = (fieldCorner.y - fieldApex.y) * 0.56;
  const centre = { x: apex.x, y: fieldCorner.y - size / 2 - 10 };
  const stars = [apex, right, left].map((corner) => starOutline(corner, 15, 8));
  return [
    path(outlineAt(0), { fill: ink }),
    weave('lattice', centreInk, mix(centreInk, paper, 0.32)),
    path(outlineAt(BAND), { fill: 'url(#lattice)' }),
    path(outlineAt(7) + outlineAt(BAND), stroked(paper, 2.5)),
    path(stars.join(''), { fill: paper }),
    letteredSide(design.caption, left, apex, paper),
    letteredSide(design.value, apex, right, paper),
    letteredSide(design.legend, left, right, paper),
    engravedSubject(plate, { centre, size, colour: paper, ground: centreInk }),
  ].join('');
}
