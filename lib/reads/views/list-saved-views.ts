import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { SLUG_PATTERN } from '#lib/basics/slug.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { SavedViewDto } from './saved-view.ts';

export async function listSavedViews(em: EntityManager, slug: string): Promise<SavedViewDto[]> {
  if (!SLUG_PATTERN.test(slug)) return [];
  return runSql(
    em,
    sql<SavedViewDto>`
      select id, name, query from saved_view
      where collection_id = (select id from collection where slug = ${slug}) and deleted_at is null
      order by name collate natural_order, id`,
  );
}

export function savedViewAmong(views: SavedViewDto[], id: number): SavedViewDto {
  const view = views.find((each) => each.id === id);
  if (view === undefined) throw new Problem('not-found', 'That view has been deleted.');
  return view;
}
