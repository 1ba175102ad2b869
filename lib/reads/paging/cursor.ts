import { z } from 'zod';
import { Problem } from '#lib/basics/errors/problem.ts';
import { type Sort, sortText } from './sort.ts';

/** A row's place in a sort: the value of each sort key as PostgreSQL writes it, and then its id. */
export type Position = (string | null)[];

const cursorSchema = z.tuple([z.string()], z.string().nullable());

export function badCursor(): Problem {
  return new Problem(
    'malformed',
    'The parameter "cursor" must be the nextCursor of an earlier page with the same sort.',
  );
}

export function encodeCursor(sort: Sort, position: Position): string {
  return Buffer.from(JSON.stringify([sortText(sort), ...position])).toString('base64url');
}

export function decodeCursor(sort: Sort, cursor: string): Position {
  try {
    const content: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const [madeFor, ...position] = cursorSchema.parse(content);
    const isWhole = position.length === sort.length + 1 && position.at(-1) !== null;
    if (madeFor === sortText(sort) && isWhole) return position;
  } catch {
    // An unreadable cursor gets the same error as one made for another sort.
  }
  throw badCursor();
}
