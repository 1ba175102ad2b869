import { z } from 'zod';
import { mapValues } from '#lib/basics/records.ts';
import { customValueRule } from '#lib/fields/types/custom-types.ts';
import { type ItemDto, STORED_FIELDS, STORED_NAMES, type StoredName } from './item-fields.ts';

/** An item's own values, before it has an id. */
export type ItemDraft = ItemDto<StoredName | 'custom'>;

export const DRAFT_FIELDS = [...STORED_NAMES, 'custom'] as const;

/** A schema for each stored field, made by walking them. */
export type StoredShape = { [Name in StoredName]: z.ZodType<ItemDraft[Name]> };

const storedRules = mapValues(STORED_FIELDS, ({ type, choices, isOptional }): z.ZodType => {
  const rule = type.rule(choices);
  return isOptional ? rule.nullable() : rule;
}) as StoredShape;

/** The rules that every stored item keeps, wherever it comes from. */
export const itemDraftSchema: z.ZodType<ItemDraft> = z
  .object({ ...storedRules, custom: z.record(z.string(), customValueRule) })
  .refine(({ year, yearEnd }) => yearEnd === null || (year !== null && yearEnd > year), {
    path: ['yearEnd'],
    error: 'must come after the year',
  });

const INITIAL = mapValues(STORED_FIELDS, ({ initial }) => initial) as ItemDto<StoredName>;

/** A draft with the given values, and nothing else set. */
export function itemDraft(values: Partial<ItemDraft> & Pick<ItemDraft, 'name'>): ItemDraft {
  return { ...INITIAL, custom: {}, ...values };
}
