import { z } from 'zod';
import { money } from '#lib/fields/types/built-in-types.ts';
import { DECIMAL_PATTERN } from '#lib/fields/types/value-rules.ts';
import type { GroupField } from './group-fields.ts';
import { type Aggregate, AGGREGATES, type Measure } from './measures.ts';

const decimal = z.string().regex(DECIMAL_PATTERN);

const amounts = z
  .record(z.string().regex(/^[A-Z]{3}$/), decimal)
  .describe('An exact amount for each currency that the group has amounts in');

/** The columns `sumPrice`, `avgPrice`, `minPrice` and `maxPrice`, for the name `Price`. */
function aggregatesOf<Name extends string, Value extends z.ZodType>(
  name: Name,
  value: Value,
): Record<`${Aggregate}${Name}`, Value> {
  const columns = AGGREGATES.map((aggregate) => [aggregate + name, value]);
  return Object.fromEntries(columns) as Record<`${Aggregate}${Name}`, Value>;
}

/** A group has the fields that it is grouped by and the measures that were asked for, no others. */
export const statsGroupSchema = z
  .strictObject({
    country: z.string().nullable(),
    year: z.int().nullable(),
    decade: z.int().nullable().describe('The first year: -70 for 63 BC'),
    century: z.int().nullable().describe('The first year: -100 for 63 BC'),
    topic: z.string().nullable(),
    currency: z.string().nullable(),
    custom: z.record(z.string(), z.union([z.string(), z.boolean(), money.shape]).nullable()),
    count: z.int(),
    ...aggregatesOf('Price', amounts),
    ...aggregatesOf('Value', amounts),
    ...aggregatesOf('Quantity', z.number().nullable()),
    ...aggregatesOf('Year', z.number().nullable()),
    ...aggregatesOf('Custom', z.record(z.string(), z.union([decimal, amounts]).nullable())),
  })
  .partial();

export const statsResultSchema = z.strictObject({
  groups: z.array(statsGroupSchema),
  totalGroups: z.int().describe('How many groups there are on all pages'),
});

/** A group whose columns are chosen at run time, where any may be absent. */
export type StatsGroup = z.output<typeof statsGroupSchema>;

type ColumnOf<Name> = Name extends `${infer Kind}:${infer Field}`
  ? `${Kind}${Capitalize<ColumnOf<Field> & string>}`
  : Name extends `custom.${string}`
    ? 'custom'
    : Name;

/** The columns that the fields and measures give, and no others: reading another does not compile. */
export type GroupOf<Field extends GroupField, Measured extends Measure> = Measure extends Measured
  ? StatsGroup
  : Required<Pick<StatsGroup, ColumnOf<Field | Measured> & keyof StatsGroup>>;

export interface StatsResult<Group = StatsGroup> {
  groups: Group[];
  totalGroups: number;
}
