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
      [0.1, mix(field, body, 0.12)],
      [0.3, mix(field, mix(body, highlight, 0.2), 0.5)],
      [0.48, field],
      [0.66, mix(field, body, 0.3)],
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

/** Raises the die with the given id from the field, between a shadow and a lit edge. */
export function relief(dieId: string, { highlight, body, shadow }: Metal, height: number): string {
  const layers = [
    { offset: height, color: shadow },
    { offset: -height * 0.45, color: highlight },
    { offset: 0, color: body },
  ];
  const prints = layers.map(({ offset, color }) =>
    element('use', { href: `#${dieId}`, x: offset * 0.75, y: offset, color }),
  );
  return prints.join('');
}

/** Stains and pits, for a coin that has lain in the ground. */
export function patina({ shadow }: Metal, chance: Chance): string {
  const stain = element(
    'radialGradient',
    { id: 'stain' },
    gradientStops([
      [0, shadow, 0.2],
      [1, shadow, 0],
    ]),
  );
  const stains = times(4, () =>
    circle(polar(chance(150, 320), chance(0, FULL_TURN)), chance(50, 110), { fill: 'url(#stain)' }),
  );
  const pits = times(50, () =>
    circle(polar(chance(60, 340), chance(0, FULL_TURN)), chance(0.8, 3), {
      fill: shadow,
      'fill-opacity': 0.3,
    }),
  );
  return stain + stains.join('') + pits.join('');
}
