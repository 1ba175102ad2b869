import { headers } from 'next/headers';
import { failure, type Outcome } from '#lib/errors/outcome.ts';
import { toProblem } from '#lib/errors/to-problem.ts';
import { type Access, admit, type RequestCatalogue } from './caller.ts';

/** The way in for every server action and page. */
export async function runAction<Value>(
  needed: Access,
  work: (catalogue: RequestCatalogue) => Promise<Value>,
): Promise<Outcome<Value>> {
  const sent = await headers();
  try {
    return { ok: true, value: await work(admit(sent, needed)) };
  } catch (error) {
    return failure(toProblem(error));
  }
}
