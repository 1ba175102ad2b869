import { mix } from '../drawing/colour.ts';
import { weave } from '../drawing/engraving.ts';
import { lettering } from '../drawing/lettering.ts';
import { motif } from '../drawing/motif.ts';
import { circle, group, type Point, rectangle, stroked } from '../drawing/svg.ts';
import type { Plate } from './stamp-design.ts';

/** The panel inked all over, with a fine mesh left unprinted. */
export function meshGround({ panel, ink, paper }: Plate): string {
  return weave('lattice', ink, mix(ink, paper, 0.5)) + rectangle(panel, { fill: 'url(#lattice)' });
}

export function valueRoundel({ design, ink, paper }: Plate, centre: Point, radius: number): string {
  return [
    circle(centre, radius, { fill: paper, stroke: ink, 'stroke-width': 5 }),
    circle(centre, radius - 8, stroked(ink, 1.6)),
    lettering(design.value, centre, {
      size: radius * 0.78,
      maxWidth: radius * 1.3,
      tracking: 0,
      fill: ink,
    }),
  ].join('');
}

export interface SubjectStyle {
  centre: Point;
  size: number;
  colour: string;
  /** Outlines the subject, which parts it from the lines behind. */
  ground: string;
}

/** The motif, or the value if the design has no motif. */
export function engravedSubject({ design }: Plate, style: SubjectStyle): string {
  const { centre, size, colour, ground } = style;
  const outline = { stroke: ground, 'stroke-linejoin': 'round' };
  if (design.motif === undefined) {
    const figures = { size: size * 0.66, maxWidth: size, tracking: 0, fill: colour };
    const numeral = lettering(design.value, centre, figures);
    return group({ ...outline, 'stroke-width': 70 }, numeral) + numeral;
  }
  const placement = { centre, size, turn: design.invertedCentre ? 180 : 0 };
  const halo = motif(design.motif, { ...placement, paint: ground });
  return (
    group({ ...outline, 'stroke-width': 14 }, halo) +
    motif(design.motif, { ...placement, paint: colour })
  );
}
