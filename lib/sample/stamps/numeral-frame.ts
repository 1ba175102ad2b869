import { mix } from '../drawing/colour.ts';
import { guilloche } from '../drawing/engraving.ts';
import { centreOf, inset, ORIGIN } from '../drawing/geometry.ts';
import { lettering } from '../drawing/lettering.ts';
import { circle, moved, rectangle, stroked } from '../drawing/svg.ts';
import { engravedSubject, meshGround } from './frame-parts.ts';
import type { Plate } from './stamp-design.ts';

const BAND = 62;

/** A large figure or emblem on a lathe-work rosette. */
export function numeralFrame(plate: Plate): string {
  const { design, panel, ink, centreInk, paper } = plate;
  const field = inset(panel, 14, BAND + 14);
  const radius = Math.min(field.width, field.height) / 2 - 6;
  const thread = mix(centreInk, paper, 0.62);
  const rosette =
    guilloche(radius * 0.74, radius - 8, 22, thread) +
    guilloche(radius * 0.36, radius * 0.72, 14, thread);
  const bands = [
    { text: design.legend, y: field.y - BAND },
    { text: design.caption, y: field.y + field.height },
  ].map(({ text, y }) => {
    const band = { ...field, y, height: BAND };
    const letters = { size: 35, maxWidth: band.width - 40, tracking: 0.2, fill: ink };
    return rectangle(band, { fill: paper }) + lettering(text, centreOf(band), letters);
  });
  return [
    meshGround(plate),
    rectangle(inset(panel, 7), stroked(ink, 14)),
    ...bands,
    moved(
      centreOf(panel),
      circle(ORIGIN, radius, { fill: centreInk, stroke: paper, 'stroke-width': 5 }),
      rosette,
      engravedSubject(plate, {
        centre: ORIGIN,
        size: radius * 1.36,
        colour: paper,
        ground: centreInk,
      }),
    ),
  ].join('');
}
