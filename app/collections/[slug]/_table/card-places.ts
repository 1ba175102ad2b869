import type { Caption } from '#lib/reads/layouts/caption.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';

// A card has the picture on the left, and three lines: name, subtitle, and details with a corner.
const FIXED: Partial<Record<ColumnName, string>> = {
  smallImage: 'cards:[grid-area:1/1/4/2] cards:mr-3',
  name: 'cards:[grid-area:1/2/2/6]',
};
const SUBTITLE = 'cards:[grid-area:2/2/3/6] cards:text-soft';
const CORNER = 'cards:[grid-area:3/5] cards:max-w-32 cards:*:ml-2';
const DETAIL = 'cards:justify-start cards:text-soft cards:*:mr-2.5';
const DETAILS = [`cards:[grid-area:3/2] ${DETAIL}`, `cards:[grid-area:3/3] ${DETAIL}`];

/** The classes that place a column's cell when the row is a card. Undefined if it has no place. */
export function placeOnCard(name: ColumnName, caption: Caption): string | undefined {
  if (name === caption.subtitle) return SUBTITLE;
  if (name === caption.corner) return CORNER;
  return FIXED[name] ?? DETAILS[caption.details.indexOf(name)];
}
