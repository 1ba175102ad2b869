import { z } from 'zod';
import { except } from '#lib/basics/records.ts';
import { DRAFT_FIELDS } from './item-draft.ts';
import { FIELD_NAMES } from './item-fields.ts';
import { idSchema } from './item-id.ts';

const READ_ONLY: string[] = except(FIELD_NAMES, DRAFT_FIELDS);

/** Drops what only Vitrine sets, so that a script can send back an item as it got it. */
export function writableValues(body: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(body).filter(([name]) => !READ_ONLY.includes(name)));
}

/** A change must say which version of the item it was made to. */
export const seenVersionSchema = z.object({ version: idSchema });
