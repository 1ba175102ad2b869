import type { EntityManager } from '@mikro-orm/postgresql';
import { type TermKind, termsByKey } from './ensure-terms.ts';
import { termKey } from './term-key.ts';

/** The ids of the terms with these names. A name that the collection lacks is left out. */
export async function findTerms(
  em: EntityManager,
  kind: TermKind,
  collectionId: number,
  names: string[],
): Promise<number[]> {
  const rows = await termsByKey(em, kind, collectionId, names.map(termKey));
  return rows.map(({ id }) => id);
}
