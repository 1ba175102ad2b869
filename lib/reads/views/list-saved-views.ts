import { type EntityManager, raw } from '@mikro-orm/postgresql';
import { SavedView } from '#entities/saved-view.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { isSlug } from '#lib/basics/slug.ts';
import type { SavedViewDto } from './saved-view.ts';

export async function listSavedViews(em: EntityManager, slug: string): Promise<SavedViewDto[]> {
  if (!isSlug(slug)) return [];
  const byName = raw((view) => `${view}.name collate natural_order`);
  const views = await em.find(
    SavedView,
    { collection: { slug }, deletedAt: null },
    { fields: ['name', 'query'], orderBy: [{ [byName]: 'asc' }, { id: 'asc' }] },
  );
  return views.map(({ id, name, query }) => ({ id, name, query }));
}

export function savedViewAmong(views: SavedViewDto[], id: number): SavedViewDto {
  const view = views.find((each) => each.id === id);
  if (view === undefined) throw new Problem('not-found', 'That view has been deleted.');
  return view;
}
