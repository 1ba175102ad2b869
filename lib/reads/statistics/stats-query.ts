import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { commaList, singleOr, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { LARGEST_ID } from '#lib/fields/item/item-id.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { GROUP_FIELDS, type GroupField } from './group-fields.ts';
import { groupSortStep, type GroupSortStep } from './group-sort.ts';
import { type Measure, measureSchema } from './measures.ts';

export const MOST_GROUP_FIELDS = 2;
export const MOST_MEASURES = 32;
const MOST_SORT_STEPS = 4;

/** What to group by, what to work out for each group, and in what order. */
export interface Grouping<Field = GroupField, Measured = Measure> {
  groupBy: readonly Field[];
  measure: readonly Measured[];
  /** Ties, and an empty sort, go by the groups' own values. */
  sort: readonly GroupSortStep[];
}

/** An empty text is an empty list, so that `groupBy=` asks for no grouping. */
function distinctList<Entry>(
  entry: z.ZodType<Entry, string>,
  most: number,
): z.ZodType<Entry[], string> {
  const list = commaList(entry)
    .refine((entries) => entries.length <= most, `has more than the limit of ${most} entries`)
    .refine((entries) => new Set(entries).size === entries.length, 'names an entry twice');
  return z
    .string()
    .transform((text) => (text === '' ? undefined : text))
    .pipe(list.optional())
    .transform((entries) => entries ?? []);
}

export const groupByList = distinctList(oneOfOrCustom(GROUP_FIELDS), MOST_GROUP_FIELDS);

export const measureParameter = singleOr(
  distinctList(measureSchema, MOST_MEASURES).refine(
    (measures) => measures.length > 0,
    'is empty. Name a measure, such as count or sum:price',
  ),
  ['count'],
);

export const groupSortParameter = singleOr(distinctList(groupSortStep, MOST_SORT_STEPS), []);

/** The parameters for a whole result, which is what the CSV download takes. */
export const groupingSchema = filterSchema.extend({
  groupBy: singleOr(groupByList, []),
  measure: measureParameter,
  sort: groupSortParameter,
});

export const statsSchema = groupingSchema.extend({
  limit: singleOr(wholeNumber(1, LIMITS.pageSize), LIMITS.pageSize),
  offset: singleOr(wholeNumber(0, LARGEST_ID), 0),
});

export type GroupingQuery = z.output<typeof groupingSchema>;
