import { z } from 'zod';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { topicsInput } from '#lib/fields/types/built-in-types.ts';

const selectionSchema = z.union([
  z.strictObject({ ids: z.array(idSchema) }),
  /** Everything that a filter's query string matches. */
  z.strictObject({ filter: z.string(), except: z.array(idSchema) }),
]);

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
export type BulkChange = BulkRequest['change'];
