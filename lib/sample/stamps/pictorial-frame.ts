import { mix } from '../drawing/colour.ts';
import { ruling } from '../drawing/engraving.ts';
import { centreOf, inset } from '../drawing/geometry.ts';
import { lettering } from '../drawing/lettering.ts';
import { type Box, clipped, linearGradient, path, rectangle, stroked } from '../drawing/svg.ts';
import { engravedSubject, meshGround, valueRoundel } from './frame-parts.ts';
import { SCENERY } from './scenery.ts';
import type { Plate } from './stamp-design.ts';

const ROUNDEL_RADIUS = 50;

function archedWindow({ x, y, width, height }: Box): string {
  const shoulder = 54;
  const reach = shoulder * 2;
  const leftSide = `M${x} ${y + height}V${y + shoulder}q0 ${-shoulder} ${reach} ${-shoulder}`;
  const rightSide = `q${reach} 0 ${reach} ${shoulder}V${y + height}`;
  return `${leftSide}H${x + width - reach}${rightSide}Z`;
}

function vignette(plate: Plate, view: Box): string {
  const { design, centreInk, paper } = plate;
  const size = Math.min(view.width * 0.86, view.height * 0.94);
  return [
    linearGradient('sky', [
      [0, mix(paper, centreInk, 0.34)],
      [0.75, paper],
    ]),
    rectangle(view, { fill: 'url(#sky)' }),
    SCENERY[design.scenery ?? 'rays'](view, { light: paper, dark: centreInk }),
    ruling(view, centreInk, 0.14),
    engravedSubject(plate, { centre: centreOf(view), size, colour: centreInk, ground: paper }),
    ruling(view, paper, 0.13),
  ].join('');
}

/** An engraved scene seen through an arch, between the country's name and a caption. */
export function pictorialFrame(plate: Plate): string {
  const { design, panel, ink, paper } = plate;
  const border = inset(panel, 9);
  const bottom = border.y + border.height;
  const heading = { ...border, height: 62 };
  const footer = { ...border, y: bottom - 48, height: 48 };
  const view = { ...inset(border, 26), y: border.y + 68, height: border.height - 120 };
  const arch = archedWindow(view);
  const roundels = [-1, 1].map((side) => {
    const x = centreOf(panel).x + side * (border.width / 2 - ROUNDEL_RADIUS - 2);
    return valueRoundel(plate, { x, y: bottom - ROUNDEL_RADIUS - 2 }, ROUNDEL_RADIUS);
  });
  const captionWidth = border.width - ROUNDEL_RADIUS * 4 - 28;
  return [
    meshGround(plate),
    rectangle(heading, { fill: ink }),
    rectangle(footer, { fill: ink }),
    rectangle(inset(panel, 4), stroked(ink, 9)),
    rectangle(border, stroked(paper, 2)),
    path(arch, stroked(ink, 18)),
    clipped('view', path(arch), vignette(plate, view)),
    path(arch, stroked(paper, 4)),
    lettering(design.legend, centreOf(heading), {
      size: 35,
      maxWidth: border.width - 44,
      tracking: 0.2,
      fill: paper,
    }),
    lettering(design.caption, centreOf(footer), { size: 23, maxWidth: captionWidth, fill: paper }),
    ...roundels,
  ].join('');
}
