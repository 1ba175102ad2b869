import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { ImportSource, ImportWarning } from '../import-source.ts';
import { followEditedKeys } from './edited-keys.ts';
import type { KeyClash } from './key-clash.ts';
import { digestSql, type KeyedRow, keyText, rowDigest, toKeyName } from './key-fields.ts';
import { keyOf, type UpdateRules } from './update-rules.ts';

/** Neither is set for a row that is to be added. */
export interface Match {
  id?: number;
  clash?: KeyClash;
}

export interface Unmatched {
  id: number;
  wasAddedByHand: boolean;
}

export interface KeyMatcher {
  /** Takes each batch of the file once, in order. */
  match: (batch: KeyedRow[]) => Promise<Match[]>;
  /** The items that no row has matched. One that was added by hand has not gone from any file. */
  unmatched: () => Promise<Unmatched[]>;
}

export interface MatchScope extends UpdateRules {
  collectionId: number;
  source: ImportSource;
}

/** What is known of one key, with the rows of the latest batch counted. */
interface KnownKey {
  digest: string;
  items: number;
  /** The number of rows in earlier batches. */
  seenBefore: number;
  /** Those that come next in order, one for each of the batch's rows as far as they go. */
  nextIds: number[];
  firstIds: number[];
  firstRow: number;
  firstName: string;
}

/** Counts the rows under their keys. Each group is the rows of one digest. */
function noteRows(em: EntityManager, groups: Map<string, KeyedRow[]>): Promise<KnownKey[]> {
  const given = Array.from(groups, ([digest, rows]) => ({
    digest,
    rows: rows.length,
    row: rows[0]?.row,
    name: rows[0]?.draft.name,
  }));
  return runSql(
    em,
    sql<KnownKey>`
      with given as (
        select * from json_to_recordset(${JSON.stringify(given)}) as given (digest text, rows int, row int, name text)
      ), known as (
        insert into import_key (digest, seen, first_row, first_name) select * from given
        on conflict (digest) do update set
          seen = import_key.seen + excluded.seen,
          first_row = coalesce(import_key.first_row, excluded.first_row),
          first_name = coalesce(import_key.first_name, excluded.first_name)
        returning *
      )
      select digest, cardinality(ids) as items, seen - given.rows as "seenBefore",
             ids[seen - given.rows + 1 : seen] as "nextIds",
             ids[:3] as "firstIds", first_row as "firstRow", first_name as "firstName"
      from known join given using (digest)`,
  );
}

/** Needs a transaction. The keys lie in a temporary table, so that memory stays flat. */
export async function keyMatcher(
  em: EntityManager,
  { collectionId, source, pairInOrder, ...rules }: MatchScope,
  onWarning: (warning: ImportWarning) => void,
): Promise<KeyMatcher> {
  const names = keyOf(rules).map((name) => toKeyName(name, source));
  await runSql(
    em,
    sql`create temporary table import_key (
          digest text collate "C" primary key, ids int[] default '{}', seen int default 0, first_row int, first_name text
        ) on commit drop`,
  );
  await runSql(
    em,
    sql`insert into import_key (digest, ids)
        select ${digestSql(names, source)}, array_agg(id order by id) from item
        where collection_id = ${collectionId} and deleted_at is null group by 1`,
  );

  if (rules.followsEdits) await followEditedKeys(em, { collectionId, source, names });

  function digestOf(row: KeyedRow): string {
    const digest = rowDigest(row, names);
    if (digest === '' && !names.includes('id'))
      onWarning({ row: row.row, message: `It has no ${names.join(' or ')}, so it is added.` });
    return digest;
  }

  function matchRow({ row, id, draft }: KeyedRow, place: number, known: KnownKey): Match {
    const { items, firstIds: ids, firstRow, firstName } = known;
    const isFirst = known.seenBefore + place === 0;
    if (pairInOrder || (isFirst && items <= 1)) return { id: known.nextIds[place] };
    const key = names
      .map((name) => keyText({ ...draft, id }, name))
      .filter(Boolean)
      .join(', ');
    const earlier = isFirst ? undefined : { row: firstRow, name: firstName };
    return { clash: { key, row, name: draft.name, earlier, ids, items } };
  }

  return {
    async match(batch) {
      const groups = Map.groupBy(batch, digestOf);
      groups.delete('');
      const matches = new Map<KeyedRow, Match>();
      for (const known of await noteRows(em, groups)) {
        groups
          .get(known.digest)
          ?.forEach((row, place) => matches.set(row, matchRow(row, place, known)));
      }
      return batch.map((row) => matches.get(row) ?? {});
    },
    unmatched: () =>
      runSql(
        em,
        sql<Unmatched>`
          select item.id, origin.is_bulk is false as "wasAddedByHand"
          from import_key, unnest(ids[seen + 1 :]) as unmatched (id)
          join item using (id) left join operation as origin on origin.id = item.origin_id
          order by item.id`,
      ),
  };
}
