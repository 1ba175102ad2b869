import { z } from 'zod';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { isCurrency } from '#lib/basics/money/money.ts';
import type { GroupField } from './group-fields.ts';
import { isPriced, type Measure, resultColumn } from './measures.ts';
import type { Grouping } from './stats-query.ts';

export interface GroupSortStep {
  /** A column of the result, such as `country`, `count`, `sumPrice` or `sumPrice.EUR`. */
  field: string;
  descending: boolean;
}

/** A measure may also be spelt as it was asked for: `-sum:price` is `-sumPrice`. */
export const groupSortStep: z.ZodType<GroupSortStep, string> = z.string().transform((step) => ({
  field: resultColumn(step.replace(/^-/, '')),
  descending: step.startsWith('-'),
}));

export type SortTarget = { field: GroupField } | { measure: Measure; currency?: string };

/** What a sort's column stands for, if the result has it. Groups can always sort by their count. */
export function findSortTarget(
  column: string,
  { groupBy, measure: measures }: Omit<Grouping, 'sort'>,
): SortTarget | undefined {
  const field = groupBy.find((each) => each === column);
  if (field !== undefined) return { field };
  const currency = column.slice(column.lastIndexOf('.') + 1);
  for (const measure of ['count' as const, ...measures]) {
    const name = resultColumn(measure);
    if (column === name) return { measure };
    // Only the collection can tell if a custom field is money.
    const mayBeMoney = isPriced(measure) || measure.includes(':custom.');
    if (mayBeMoney && column === `${name}.${currency}` && isCurrency(currency)) {
      return { measure, currency };
    }
  }
  return undefined;
}

export function getSortTarget(column: string, grouping: Grouping): SortTarget {
  const target = findSortTarget(column, grouping);
  if (target !== undefined) return target;
  const columns = new Set([...grouping.groupBy, 'count', ...grouping.measure.map(resultColumn)]);
  throw new Problem(
    'malformed',
    `The parameter "sort" must name a column of the result (${[...columns].join(', ')}), ` +
      `not ${quoted(column)}.`,
  );
}
