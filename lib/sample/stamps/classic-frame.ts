import { mix } from '../drawing/colour.ts';
import { ruling, weave } from '../drawing/engraving.ts';
import { centreOf, cornersOf, inset, starOutline } from '../drawing/geometry.ts';
import { lettering } from '../drawing/lettering.ts';
import { path, type Point, rectangle, stroked } from '../drawing/svg.ts';
import { engravedSubject, meshGround } from './frame-parts.ts';
import type { Plate } from './stamp-design.ts';

const BAND = 76;

function cornerSquare({ ink, paper }: Plate, centre: Point): string {
  const square = inset({ ...centre, width: 0, height: 0 }, 7 - BAND / 2);
  return [
    rectangle(square, { fill: paper }),
    rectangle(inset(square, 4), stroked(ink, 1.6)),
    path(starOutline(centre, 25, 8), { fill: ink }),
  ].join('');
}

/** A pale subject on an engine-turned ground, in the manner of the first British stamps. */
export function classicFrame(plate: Plate): string {
  const { design, panel, ink, centreInk, paper } = plate;
  const centre = centreOf(panel);
  const field = inset(panel, 52, BAND);
  const bands = [
    { text: design.legend, y: panel.y },
    { text: design.caption, y: panel.y + panel.height - BAND },
  ].map(({ text, y }) => {
    const band = { ...panel, y, height: BAND };
    const letters = { size: 40, maxWidth: panel.width - 2 * BAND - 24, fill: paper };
    return rectangle(band, { fill: ink }) + lettering(text, centreOf(band), letters);
  });
  const size = Math.min(field.width, field.height) * 0.96;
  return [
    meshGround(plate),
    weave('turning', centreInk, mix(centreInk, paper, 0.26)),
    rectangle(field, { fill: 'url(#turning)' }),
    ...bands,
    rectangle(field, stroked(paper, 2.5)),
    rectangle(inset(panel, 2), stroked(ink, 5)),
    engravedSubject(plate, { centre, size, colour: paper, ground: centreInk }),
    ruling(inset(field, 4), centreInk, 0.2),
    ...cornersOf(inset(panel, BAND / 2)).map((corner) => cornerSquare(plate, corner)),
  ].join('');
}
