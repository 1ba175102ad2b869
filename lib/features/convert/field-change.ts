import { z } from 'zod';
import { oneOf, single, singleOr, text } from '#lib/basics/parameters/parameters.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { importOptionsSchema } from '#lib/features/import/import-options.ts';
import { MOVE_TARGET_NAMES } from '#lib/fields/item/move-targets.ts';
import { fieldSchema } from '#lib/writes/custom-fields/edit-fields.ts';

const { decimal, dateOrder, currency, topicSeparator } = importOptionsSchema.shape;

/** The date also goes by the names that its parts have in an item. */
const moveTo = z
  .enum([...MOVE_TARGET_NAMES, 'year', 'dateText'])
  .transform((name) => (name === 'year' || name === 'dateText' ? 'date' : name));

/** What a field is to become, and the answers to what its values may leave open. */
const conversionShape = {
  type: fieldSchema.shape.type.optional(),
  moveTo: moveTo.optional(),
  decimal,
  dateOrder,
  currency,
  separator: topicSeparator,
};

export const fieldChangeSchema = z
  .strictObject({ ...fieldSchema.partial().shape, ...conversionShape })
  .refine(({ type, moveTo }) => type === undefined || moveTo === undefined, {
    path: ['moveTo'],
    error: 'cannot be given together with type',
  })
  .refine(
    ({ label, choices, type, moveTo }) => (label ?? choices ?? type ?? moveTo) !== undefined,
    {
      error: 'must have a label, choices, a type or moveTo',
    },
  );

export type FieldChange = z.output<typeof fieldChangeSchema>;
export type Conversion = Omit<FieldChange, 'choices'>;
export type ReadingOptions = Omit<Conversion, 'label' | 'type' | 'moveTo'>;

/** A conversion in a query string. */
export const previewSchema = z.object({
  key: singleOr(text(LIMITS.labelLength), ''),
  type: single(z.string().pipe(fieldSchema.shape.type)),
  moveTo: single(oneOf(MOVE_TARGET_NAMES)),
  decimal: single(z.string().pipe(decimal.unwrap())),
  dateOrder: single(z.string().pipe(dateOrder.unwrap())),
  currency: single(currency.unwrap()),
  separator: single(topicSeparator.unwrap()),
});
