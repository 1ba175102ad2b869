import { z } from 'zod';
import { expecting } from '#lib/basics/parameters/parameters.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel, shownCustomField } from '#lib/fields/item/find-field.ts';

export const AGGREGATE_LABELS = { sum: 'Sum', avg: 'Average', min: 'Lowest', max: 'Highest' };

export type Aggregate = keyof typeof AGGREGATE_LABELS;

export const AGGREGATES = Object.keys(AGGREGATE_LABELS) as Aggregate[];

export const MEASURED_FIELDS = ['price', 'value', 'quantity', 'year'] as const;

export type MeasuredField = (typeof MEASURED_FIELDS)[number] | CustomPath;

export type FieldMeasure = `${Aggregate}:${MeasuredField}`;
export type Measure = 'count' | FieldMeasure;

export function measureParts(measure: FieldMeasure): {
  aggregate: Aggregate;
  field: MeasuredField;
} {
  const colon = measure.indexOf(':');
  return {
    aggregate: measure.slice(0, colon) as Aggregate,
    field: measure.slice(colon + 1) as MeasuredField,
  };
}

function isMeasure(text: string): boolean {
  if (text === 'count') return true;
  if (!text.includes(':')) return false;
  const { aggregate, field } = measureParts(text as FieldMeasure);
  return AGGREGATES.includes(aggregate) && (isCustomPath(field) || MEASURED_FIELDS.includes(field));
}

export const measureSchema: z.ZodType<Measure, string> = z
  .string()
  .refine(isMeasure, {
    error: expecting(
      `count, or one of ${AGGREGATES.join(', ')} with one of ${MEASURED_FIELDS.join(', ')} ` +
        'or custom.KEY, such as sum:price',
    ),
  })
  .transform((measure) => measure as Measure);

/** The price or the value, which share a currency. */
export function isPriced(measure: Measure): boolean {
  return measure !== 'count' && ['price', 'value'].includes(measureParts(measure).field);
}

export type MoneyField = 'price' | CustomPath;

/** The field that has the currency of the measure's amounts, if it measures money. */
export function moneyFieldOf(
  measure: Measure,
  customFields: CustomFieldDefinition[],
): MoneyField | undefined {
  if (measure === 'count') return undefined;
  if (isPriced(measure)) return 'price';
  const { field } = measureParts(measure);
  if (!isCustomPath(field)) return undefined;
  return shownCustomField(field, customFields).type.structure === 'money' ? field : undefined;
}

/** Where a group holds the measure: `sum:price` in `sumPrice`, `sum:custom.x` in `sumCustom.x`. */
export function resultColumn(measure: string): string {
  return measure.replace(/:([a-z])/, (_, letter: string) => letter.toUpperCase());
}

/** `Items`, `Sum of price`, `Average Weight`. A custom field's label keeps its capitals. */
export function measureLabel(measure: Measure, customFields: CustomFieldDefinition[]): string {
  if (measure === 'count') return 'Items';
  const { aggregate, field } = measureParts(measure);
  const name = isCustomPath(field) ? fieldLabel(field, customFields) : field;
  return `${AGGREGATE_LABELS[aggregate]}${aggregate === 'sum' ? ' of' : ''} ${name}`;
}

/** Whether the result is itself a year, which a sum of years is not. */
export function isYear(measure: Measure): boolean {
  return measure.endsWith(':year') && measure !== 'sum:year';
}
