/** The fields that `tally` counts items by, each with its bit in a row's grain. */
const BITS = { topic: 1, country: 2, year: 4, currency: 8 } as const;

export type RollupField = keyof typeof BITS;

export const ROLLUP_FIELDS = Object.keys(BITS) as RollupField[];

/** Three would make nearly as many tallies as there are items. */
const MOST_FIELDS = 2;

/** Every item is in one tally by currency, and those are the fewest to add up. */
export const TOTAL_GRAIN: number = BITS.currency;

export function isRollupField(field: string): field is RollupField {
  return Object.hasOwn(BITS, field);
}

/** The grain of the tallies by these fields, if there are such. */
export function grainOf(fields: ReadonlySet<RollupField>): number | undefined {
  if (fields.size > MOST_FIELDS) return undefined;
  if (fields.size === 0) return TOTAL_GRAIN;
  return [...fields].reduce((grain, field) => grain + BITS[field], 0);
}
