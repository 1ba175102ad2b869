import type { EntityManager } from '@mikro-orm/postgresql';
import { Problem } from '#lib/basics/errors/problem.ts';
import { findPlainRows } from '#lib/reads/projections/load-items.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { openLongSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { hashOf } from '#lib/storage/images/image-content.ts';
import { inBatches } from '../batches.ts';
import type { ImportPicture, ImportRow, ImportWarning } from '../import-source.ts';
import { compareRows, type HashedPicture, type MatchedRow } from './compare-rows.ts';
import { describeChanges, type PlannedChange } from './describe-changes.ts';
import { describeClash } from './key-clash.ts';
import { keyMatcher, type Match, type MatchScope, type Unmatched } from './match-keys.ts';

const MISSING_AT_ONCE = 2_000;
const CLASHES_DESCRIBED = 5;

export type MissingItem = Unmatched & { name: string; reference: string | null };

export type PlanEntry =
  | { kind: 'added'; row: ImportRow }
  | { kind: 'matched'; row: number; id: number; name: string; changes: PlannedChange[] }
  | { kind: 'missing'; item: MissingItem }
  /** Only the first few are described. */
  | { kind: 'clash'; description?: string };

/** A picture that cannot be read is left out, as the import leaves it out. */
async function hashPictures(pictures: ImportPicture[]): Promise<HashedPicture[]> {
  const hashed: HashedPicture[] = [];
  for (const { fileName, read } of pictures) {
    try {
      hashed.push({ fileName, hash: await hashOf(await read()) });
    } catch (error) {
      if (error instanceof Problem && error.kind === 'unavailable') throw error;
    }
  }
  return hashed;
}

async function matchedRows(batch: ImportRow[], matches: Match[]): Promise<MatchedRow[]> {
  const rows: MatchedRow[] = [];
  for (const [index, row] of batch.entries()) {
    const id = matches[index]?.id;
    if (id !== undefined) rows.push({ ...row, id, pictures: await hashPictures(row.pictures) });
  }
  return rows;
}

async function* missingItems(em: EntityManager, unmatched: Unmatched[]): AsyncGenerator<PlanEntry> {
  for (let start = 0; start < unmatched.length; start += MISSING_AT_ONCE) {
    const batch = unmatched.slice(start, start + MISSING_AT_ONCE);
    const items = await projectItems(
      em,
      batch.map(({ id }) => id),
      ['name', 'reference'],
      findPlainRows,
    );
    for (const each of batch) {
      const item = items.get(each.id);
      if (item) yield { kind: 'missing', item: { ...each, ...item } };
    }
  }
}

/** What an update would do to each row and item, as the collection is now. Nothing is stored. */
export async function* planUpdate(
  pooled: EntityManager,
  scope: MatchScope,
  onWarning: (warning: ImportWarning) => void,
): AsyncGenerator<PlanEntry> {
  await using snapshot = await openLongSnapshot(pooled, 'read write');
  const { em } = snapshot;
  const matcher = await keyMatcher(em, scope, onWarning);
  let clashes = 0;

  for await (const batch of inBatches(scope.source.rows())) {
    const matches = await matcher.match(batch);
    const compared = await compareRows(
      em,
      scope.source.fields ?? [],
      await matchedRows(batch, matches),
    );
    const byId = new Map<number | undefined, (typeof compared)[number]>(
      compared.map((each) => [each.id, each]),
    );
    for (const [index, row] of batch.entries()) {
      const { id, clash } = matches[index] ?? {};
      const match = byId.get(id);
      if (clash) {
        const isDescribed = (clashes += 1) <= CLASHES_DESCRIBED;
        yield {
          kind: 'clash',
          description: isDescribed ? await describeClash(em, clash) : undefined,
        };
      } else if (match) {
        const changes = describeChanges(match);
        yield { kind: 'matched', row: row.row, id: match.id, name: match.stored.name, changes };
      } else {
        yield { kind: 'added', row };
      }
    }
  }
  // Which items are missing means nothing under a key that does not work.
  if (clashes === 0) yield* missingItems(em, await matcher.unmatched());
}
