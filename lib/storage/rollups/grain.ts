/**
 * The fields that the roll-ups count items by. A roll-up's grain is the sum of its fields' bits.
 */
const BITS = { topic: 1, country: 2, year: 4, currency: 8 } as const;

export type RollupField = keyof typeof BITS;

export const ROLLUP_FIELDS = Object.keys(BITS) as RollupField[];

/** With three fields there would be nearly as many roll-ups as items. */
const MOST_FIELDS = 2;

/** Each item is in exactly one roll-up by currency, and those are the fewest rows to add up. */
export const TOTAL_GRAIN: number = BITS.currency;

export function isRollupField(field: string): field is RollupField {
  return Object.hasOwn(BITS, field);
}

/** The grain of the roll-ups by these fields, or undefined if none are kept. */
export function grainOf(fields: ReadonlySet<RollupField>): number | undefined {
  if (fields.size > MOST_FIELDS) return undefined;
  if (fields.size === 0) return TOTAL_GRAIN;
  return [...fields].reduce((grain, field) => grain + BITS[field], 0);
}
