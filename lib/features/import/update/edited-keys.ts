import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { columnsOf } from '#lib/storage/columns/field-columns.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { CHANGED_CUSTOM_KEYS, earlierValues } from '#lib/writes/operations/later-changes.ts';
import type { ImportSource } from '../import-source.ts';
import { digestSql, type KeyName, rowDigest } from './key-fields.ts';

interface KeyScope {
  collectionId: number;
  source: ImportSource;
  names: KeyName[];
}

/** An item's key now and before an edit, and how many items have each now. */
interface FormerKey {
  id: number;
  digest: string;
  former: string;
  items: number;
  formerItems: number;
}

function formerKeys(
  em: EntityManager,
  { collectionId, source, names }: KeyScope,
): Promise<FormerKey[]> {
  const columns = names.flatMap((name) =>
    name === 'id' || isCustomPath(name) ? [] : columnsOf(name),
  );
  const customKeys = names.filter(isCustomPath).map(customKey);
  const digest = digestSql(names, source);
  return runSql(
    em,
    sql<FormerKey>`
      select edited.*, cardinality(held.ids) as items, coalesce(cardinality(was_held.ids), 0) as "formerItems"
      from (
        select item.id, ${digest} as digest,
               (select ${digest} from (select earlier.*) as item) as former
        from item
        join item_change as change on change.item_id = item.id
        join operation on operation.id = change.operation_id,
        jsonb_populate_record(item, ${earlierValues(sql`change.version - 1`)}) as earlier
        where item.collection_id = ${collectionId} and item.deleted_at is null
          and file_hash is null and not cancelled
          and (change.after ?| ${columns}::text[] or ${CHANGED_CUSTOM_KEYS} && ${customKeys}::text[])
      ) as edited
      join import_key as held using (digest)
      left join import_key as was_held on was_held.digest = former
      where former <> edited.digest
      order by id`,
  );
}

/**
 * An item whose key was corrected in Vitrine would count as missing, and its row as new. This files it
 * in `import_key` under the key that the file still has. It takes a pass over the file, if there is any.
 */
export async function followEditedKeys(em: EntityManager, scope: KeyScope): Promise<void> {
  const candidates = await formerKeys(em, scope);
  if (candidates.length === 0) return;

  // For each key, how many more items than rows have it.
  const surplus = new Map(
    candidates.flatMap(
      ({ digest, items, former, formerItems }) =>
        [
          [digest, items],
          [former, formerItems],
        ] as const,
    ),
  );
  const add = (digest: string, count: number): unknown =>
    surplus.set(digest, (surplus.get(digest) ?? 0) + count);
  for await (const row of scope.source.rows()) {
    const digest = rowDigest(row, scope.names);
    if (surplus.has(digest)) add(digest, -1);
  }

  const moves = new Map<number, FormerKey>();
  for (const candidate of candidates) {
    const { id, digest, former } = candidate;
    if (moves.has(id) || (surplus.get(digest) ?? 0) <= 0 || (surplus.get(former) ?? 0) >= 0)
      continue;
    moves.set(id, candidate);
    add(digest, -1);
    add(former, 1);
  }

  const moved = sql`json_to_recordset(${JSON.stringify([...moves.values()])}) as moved (id int, digest text, former text)`;
  await runSql(
    em,
    sql`update import_key set ids = array(select unnest(ids) except select unnest(gone.all_ids) order by 1)
        from (select digest, array_agg(id) as all_ids from ${moved} group by digest) as gone
        where import_key.digest = gone.digest`,
  );
  await runSql(
    em,
    sql`insert into import_key (digest, ids) select former, array_agg(id order by id) from ${moved} group by former
        on conflict (digest) do update set ids = array(select unnest(import_key.ids || excluded.ids) order by 1)`,
  );
}
