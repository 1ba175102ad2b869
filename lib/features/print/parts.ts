import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';

/** One of the stretches in which a long printout is printed. */
export interface Part {
  /** From 1. */
  number: number;
  /** How many parts there are. */
  count: number;
  /** How many items come before it. */
  offset: number;
  limit: number;
}

export interface Division {
  /** How many places a part has. */
  size: number;
  /** Places at the start of the first part that stay empty. */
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
