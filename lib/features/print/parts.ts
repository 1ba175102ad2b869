import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';

/** A long printout is split into parts, which are printed one at a time. */
export interface Part {
  /** From 1. */
  number: number;
  /** How many parts there are. */
  count: number;
  /** How many items come before this part. */
  offset: number;
  limit: number;
}

export interface Division {
  /** How many items fit in a part. */
  size: number;
  /** How many positions stay empty at the start of the first part. */
  skipped: number;
}

export function findPart(number: number, items: number, { size, skipped }: Division): Part {
  const count = Math.max(1, Math.ceil((skipped + items) / size));
  if (number > count) {
    throw new Problem(
      'not-found',
      `There is no part ${number}: this has ${counted(count, 'part')}.`,
    );
  }
  const offset = Math.max(0, (number - 1) * size - skipped);
  return { number, count, offset, limit: number * size - skipped - offset };
}
