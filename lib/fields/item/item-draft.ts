import { z } from 'zod';
import { fitsLength, formatCount, LIMITS } from '#lib/basics/limits.ts';
import { AMOUNT_PATTERN, isCurrency } from '#lib/basics/money/money.ts';

function text(limit: number): z.ZodString {
  return z
    .string()
    .min(1, 'must not be empty')
    .refine((value) => fitsLength(value, limit), {
      error: `is longer than the limit of ${formatCount(limit)} characters`,
    })
    .refine((value) => !value.includes('\0') && value.isWellFormed(), {
      error: 'holds a character that cannot be stored',
    })
    .meta({ maxLength: limit });
}

export const line = text(LIMITS.lineLength);
export const longText = text(LIMITS.textLength);
/** The name of a collection or a field. */
export const label = z.string().trim().pipe(text(LIMITS.labelLength));
export const currencyCode = z.string().refine(isCurrency, 'must be an ISO 4217 code, such as EUR');

const year = z
  .int()
  .min(LIMITS.earliestYear, `is before the earliest year, ${LIMITS.earliestYear}`)
  .max(LIMITS.latestYear, `is after the latest year, ${LIMITS.latestYear}`)
  .refine((value) => value !== 0, 'cannot be 0: the year before AD 1 is -1');

const price = z.object({
  amount: z.string().regex(AMOUNT_PATTERN, 'must be a decimal with at most four places'),
  currency: currencyCode,
});

/** The rules that every stored item keeps, wherever it comes from. */
export const itemDraftSchema = z
  .object({
    name: line,
    summary: line.nullable(),
    description: longText.nullable(),
    reference: line.nullable(),
    dateText: line.nullable(),
    year: year.nullable(),
    yearEnd: year.nullable(),
    country: line.nullable(),
    topics: z
      .array(line)
      .max(LIMITS.topicsPerItem, `are more than the limit of ${LIMITS.topicsPerItem}`),
    price: price.nullable(),
    quantity: z
      .int()
      .min(0, 'cannot be negative')
      .max(LIMITS.quantity, `is more than the limit of ${formatCount(LIMITS.quantity)}`),
    custom: z.record(z.string(), z.union([longText, z.boolean()])),
  })
  .refine(({ year, yearEnd }) => yearEnd === null || (year !== null && yearEnd > year), {
    path: ['yearEnd'],
    error: 'must come after the year',
  });

/** An item's own values, before it has an id. */
export type ItemDraft = z.infer<typeof itemDraftSchema>;

export const DRAFT_FIELDS = itemDraftSchema.keyof().options;

/** A draft with the given values, and nothing else set. */
export function itemDraft(values: Partial<ItemDraft> & Pick<ItemDraft, 'name'>): ItemDraft {
  const { name, ...others } = values;
  return {
    name,
    summary: null,
    description: null,
    reference: null,
    dateText: null,
    year: null,
    yearEnd: null,
    country: null,
    topics: [],
    price: null,
    quantity: 1,
    custom: {},
    ...others,
  };
}
