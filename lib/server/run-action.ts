import { headers } from 'next/headers';
import { failure, type Outcome } from '#lib/basics/errors/outcome.ts';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { type Access, admit, type CallerContext } from './caller.ts';

/** The way in for every server action and page. */
export async function runAction<Value>(
  needed: Access,
  work: (context: CallerContext) => Promise<Value>,
): Promise<Outcome<Value>> {
  const sent = await headers();
  try {
    return { ok: true, value: await work(admit(sent, needed)) };
  } catch (error) {
    return failure(toProblem(error));
  }
}
