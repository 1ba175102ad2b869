import { type Catalogue, openCatalogue } from '#lib/db/storage.ts';
import { failure, type Outcome } from '#lib/errors/outcome.ts';
import { toProblem } from '#lib/errors/to-problem.ts';
import { sharedStorage } from './shared-storage.ts';

/** The way in for every server action and page. */
export async function runAction<Value>(
  work: (catalogue: Catalogue) => Promise<Value>,
): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work(openCatalogue(sharedStorage(), 'Browser')) };
  } catch (error) {
    return failure(toProblem(error));
  }
}
