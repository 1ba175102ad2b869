import { destroyTrashed } from '#lib/features/empty-trash/destroy-trashed.ts';
import { reviewTrash } from '#lib/features/empty-trash/review-trash.ts';

/** Destroys all that is in the trash, without the backup that would keep its pictures. */
export async function destroyAllTrashed(context) {
  return destroyTrashed(context, (await reviewTrash(context.em)).contents);
}
