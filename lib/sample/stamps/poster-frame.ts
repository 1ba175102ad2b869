import { darken, mix } from '../drawing/colour.ts';
import { centreOf, inset } from '../drawing/geometry.ts';
import { lettering } from '../drawing/lettering.ts';
import { motif } from '../drawing/motif.ts';
import { circle, clipped, linearGradient, rectangle } from '../drawing/svg.ts';
import { SCENERY } from './scenery.ts';
import type { Plate } from './stamp-design.ts';

const FOOTER_HEIGHT = 84;

/** A modern stamp: colour to the edge of the panel, a bright disc and plain lettering. */
export function posterFrame({ design, panel, ink, centreInk, paper }: Plate): string {
  const view = { ...panel, height: panel.height - FOOTER_HEIGHT };
  const footer = { ...panel, y: panel.y + view.height, height: FOOTER_HEIGHT };
  const text = inset(panel, 24);
  const radius = Math.min(view.width, view.height) * 0.43;
  const isWide = panel.width > panel.height;
  const middle = centreOf(view);
  const centre = isWide ? { ...middle, x: middle.x + 70 } : { ...middle, y: middle.y + 34 };
  const deep = darken(ink, 0.45);
  const glow = design.secondInk ? mix(centreInk, '#fff3c4', 0.45) : mix(ink, paper, 0.82);
  const scene = { light: mix(ink, paper, 0.5), dark: deep };
  const letters = { typeface: 'sans', align: 'start', fill: paper } as const;
  return clipped(
    'panel',
    rectangle(panel),
    linearGradient('wash', [
      [0, darken(ink, 0.12)],
      [1, mix(ink, paper, 0.22)],
    ]),
    rectangle(panel, { fill: 'url(#wash)' }),
    SCENERY[design.scenery ?? 'rays'](view, scene),
    circle(centre, radius + 16, { fill: glow, opacity: 0.25 }),
    circle(centre, radius, { fill: glow }),
    design.motif ? motif(design.motif, { centre, size: radius * 1.5, paint: deep }) : '',
    rectangle(footer, { fill: deep }),
    lettering(
      design.value,
      { x: text.x, y: text.y + 34 },
      { ...letters, size: 68, maxWidth: 150, tracking: 0.02 },
    ),
    lettering(
      design.legend,
      { x: text.x, y: footer.y + 31 },
      { ...letters, size: 32, maxWidth: text.width, tracking: 0.22 },
    ),
    lettering(
      design.caption,
      { x: text.x, y: footer.y + 65 },
      { ...letters, size: 15, maxWidth: text.width, tracking: 0.3, fill: glow },
    ),
  );
}
