import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import { type Measure, measureLabel, resultColumn } from './measures.ts';
import type { StatsGroup } from './stats-result.ts';

/** One number of each group: a column in a table, or a bar. Money has one for each currency. */
export interface Figure {
  measure: Measure;
  currency?: string;
}

/** A string is an exact decimal. Null means that no item of the group has a value. */
export type FigureValue = number | string | null;

export const COUNT: Figure = { measure: 'count' };

/** Money keeps one empty column when nothing has a price. */
export function figuresOf(
  measures: readonly Measure[],
  currenciesOf: (measure: Measure) => string[] | undefined,
): Figure[] {
  return measures.flatMap((measure) => {
    const currencies = currenciesOf(measure) ?? [];
    return currencies.length > 0
      ? currencies.map((currency) => ({ measure, currency }))
      : [{ measure }];
  });
}

/** The figure's path in a group, which is also how a sort names it: `sumPrice.EUR`. */
export function figureColumn({ measure, currency }: Figure): string {
  return currency === undefined ? resultColumn(measure) : `${resultColumn(measure)}.${currency}`;
}

export function figureValue(group: StatsGroup, figure: Figure): FigureValue {
  let value: unknown = group;
  for (const key of figureColumn(figure).split('.')) {
    value = customValueOf((value ?? {}) as Record<string, unknown>, key);
  }
  return typeof value === 'number' || typeof value === 'string' ? value : null;
}

export function figureLabel(figure: Figure, customFields: CustomFieldDefinition[]): string {
  const label = measureLabel(figure.measure, customFields);
  return figure.currency === undefined ? label : `${label} (${figure.currency})`;
}

/** The figure that a column names. A money measure without a currency gives its first. */
export function findFigure(figures: Figure[], column: string | undefined): Figure | undefined {
  return figures.find((figure) =>
    [figureColumn(figure), resultColumn(figure.measure)].some((name) => name === column),
  );
}
