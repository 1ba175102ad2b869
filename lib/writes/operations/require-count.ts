import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';

/** Refuses a change to a selection that no longer holds as many items as the user agreed to. */
export function requireCount(found: number, agreed: number): void {
  if (found === agreed) return;
  throw new Problem(
    'conflict',
    `The selection now holds ${counted(found, 'item')}. Nothing was changed.`,
  );
}
