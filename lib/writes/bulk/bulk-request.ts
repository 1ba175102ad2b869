import { z } from 'zod';
import { formatCount, LIMITS } from '#lib/basics/limits.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { topicsInput } from '#lib/fields/types/built-in-types.ts';
import { storableText } from '#lib/fields/types/value-rules.ts';

export const selectionSchema = z.union([
  z.strictObject({ ids: z.array(idSchema) }),
  /** Everything that a filter's query string matches. */
  z.strictObject({ filter: z.string(), except: z.array(idSchema) }),
]);

const phrase = storableText.max(
  LIMITS.searchLength,
  `is longer than the limit of ${formatCount(LIMITS.searchLength)} characters`,
);

export const replacementSchema = z.object({
  field: z.string(),
  /** Plain text, and not a pattern. */
  find: phrase.min(1, 'must not be empty'),
  replaceWith: phrase,
  matchesCase: z.boolean(),
  isWholeValue: z.boolean(),
});

const changeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('set'), values: z.unknown() }),
  z.object({ kind: z.literal('topics'), add: topicsInput, remove: topicsInput }),
  z.object({ kind: z.literal('move'), slug: z.string() }),
  z.object({ kind: z.literal('trash') }),
]);

export const bulkRequestSchema = z.object({
  selection: selectionSchema,
  /** The count that the user agreed to. If the selection now has another, nothing is changed. */
  count: z.int(),
  change: changeSchema,
});

export type BulkRequest = z.output<typeof bulkRequestSchema>;
export type Selection = BulkRequest['selection'];
export type Replacement = z.output<typeof replacementSchema>;
export type BulkChange = BulkRequest['change'];
