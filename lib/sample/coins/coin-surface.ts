import type { Chance } from '../drawing/chance.ts';
import { mix } from '../drawing/colour.ts';
import { FULL_TURN, polar, times } from '../drawing/geometry.ts';
import { circle, element, gradientStops, linearGradient } from '../drawing/svg.ts';
import type { Metal } from './coin-design.ts';

/** Light falling from the top left across a flat field. */
export function fieldGradient(id: string, { highlight, body, field, shadow }: Metal): string {
  return linearGradient(
    id,
    [
      [0.1, mix(field, body, 0.4)],
      [0.3, mix(body, highlight, 0.1)],
      [0.48, field],
      [0.66, mix(field, body, 0.35)],
      [0.9, mix(field, shadow, 0.36)],
    ],
    1,
  );
}

export function rimGradient(id: string, { highlight, body, field, shadow }: Metal): string {
  return linearGradient(
    id,
    [
      [0.12, highlight],
      [0.36, body],
      [0.52, field],
      [0.68, body],
      [0.9, mix(field, shadow, 0.45)],
    ],
    1,
  );
}

/** Raises a die from the field with a soft shadow, a hard one and a lit edge. */
export function relief(
  die: string,
  { highlight, body, field, shadow }: Metal,
  height: number,
): string {
  const layers = [
    { offset: height * 1.9, colour: mix(field, shadow, 0.3) },
    { offset: height, colour: shadow },
    { offset: -height * 0.55, colour: highlight },
    { offset: 0, colour: body },
  ];
  const prints = layers.map(({ offset, colour }) =>
    element('g', { transform: `translate(${offset * 0.75} ${offset})`, color: colour }, die),
  );
  return prints.join('');
}

/** Stains and pits, for a coin that has lain in the ground. */
export function patina({ shadow }: Metal, chance: Chance): string {
  const stain = element(
    'radialGradient',
    { id: 'stain' },
    gradientStops([
      [0, shadow, 0.26],
      [1, shadow, 0],
    ]),
  );
  const stains = times(7, () =>
    circle(polar(chance(150, 320), chance(0, FULL_TURN)), chance(50, 110), { fill: 'url(#stain)' }),
  );
  const pits = times(70, () =>
    circle(polar(chance(60, 340), chance(0, FULL_TURN)), chance(0.8, 3), {
      fill: shadow,
      'fill-opacity': 0.3,
    }),
  );
  return stain + stains.join('') + pits.join('');
}
