import { mix } from '../drawing/colour.ts';
import { guilloche, ruling } from '../drawing/engraving.ts';
import { centreOf, cornersOf, inset, ORIGIN, starOutline } from '../drawing/geometry.ts';
import { arcLettering } from '../drawing/lettering.ts';
import { circle, clipped, moved, path, rectangle, stroked } from '../drawing/svg.ts';
import { engravedSubject, valueRoundel } from './frame-parts.ts';
import type { Plate } from './stamp-design.ts';

const RING_WIDTH = 60;

function letteredRing({ design, ink, paper }: Plate, outer: number): string {
  const radius = outer - RING_WIDTH / 2;
  const letters = { radius, size: 33, maxWidth: radius * 2.6, tracking: 0.16, fill: paper };
  const stars = [-radius, radius].map((x) => starOutline({ x, y: 0 }, 14));
  return [
    circle(ORIGIN, outer, { fill: ink, stroke: paper, 'stroke-width': 5 }),
    arcLettering(design.legend, { ...letters, side: 'top' }),
    arcLettering(design.caption, { ...letters, side: 'bottom' }),
    path(stars.join(''), { fill: paper }),
  ].join('');
}

/** The subject inside a lettered ring, with lacework around it and the value in each corner. */
export function medallionFrame(plate: Plate): string {
  const { panel, ink, centreInk, paper } = plate;
  const centre = centreOf(panel);
  const outer = Math.min(panel.width, panel.height) / 2 - 12;
  const inner = outer - RING_WIDTH;
  const thread = mix(ink, paper, 0.7);
  const lace =
    guilloche(outer, outer + 64, 24, thread) + guilloche(outer + 56, outer + 150, 28, thread);
  const disc = circle(ORIGIN, inner, { fill: paper });
  const tint = ruling(inset({ ...ORIGIN, width: 0, height: 0 }, -inner), centreInk, 0.24);
  const border = inset(panel, 12);
  return [
    rectangle(panel, { fill: ink }),
    clipped('lace', rectangle(border), moved(centre, lace)),
    rectangle(border, stroked(paper, 3)),
    moved(
      centre,
      letteredRing(plate, outer),
      disc,
      clipped('disc', disc, tint),
      circle(ORIGIN, inner - 7, stroked(ink, 2)),
      engravedSubject(plate, {
        centre: ORIGIN,
        size: inner * 1.5,
        colour: centreInk,
        ground: paper,
      }),
    ),
    ...cornersOf(inset(panel, 60)).map((corner) => valueRoundel(plate, corner, 44)),
  ].join('');
}
