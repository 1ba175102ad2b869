import { destroyTrashed } from '#lib/trash/destroy-trashed.ts';
import { reviewTrash } from '#lib/trash/review-trash.ts';

/** Destroys all that is in the trash, without the backup that would keep its pictures. */
export async function destroyAllTrashed(catalogue) {
  return destroyTrashed(catalogue, (await reviewTrash(catalogue.em)).contents);
}
