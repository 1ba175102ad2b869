import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';

/** Ids are PostgreSQL integers. */
export const LARGEST_ID = 2 ** 31 - 1;

export function noSuchItem(id: number | string): Problem {
  return new Problem('not-found', `There is no item with the id ${String(id).slice(0, 20)}.`);
}

export function readItemId(given: string): number {
  const text = checkInput(z.string(), given);
  if (!/^\d+$/.test(text)) {
    throw new Problem('malformed', `An item’s id is a whole number, not ${quoted(text)}.`);
  }
  if (Number(text) > LARGEST_ID) throw noSuchItem(text);
  return Number(text);
}

export const idSchema = z.int().min(1).max(LARGEST_ID);

/** Stands in a page's address for the id of an item that is being added. */
export const NEW_ITEM = 'new';
