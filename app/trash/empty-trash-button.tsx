import type { ReactNode } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { FormError } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import type { TrashReview } from '#lib/features/empty-trash/review-trash.ts';
import { destroyTrash, loadTrashReview } from './actions.ts';

function Question({ review, onClose }: { review: TrashReview; onClose: () => void }): ReactNode {
  const { counted, items } = useFormats();
  const destroy = useWrite(destroyTrash, { hasForm: true, onDone: onClose });
  const { contents, itemCount } = review;
  const { length: collections } = contents.collections;
  const withCollections = collections > 0 ? `${counted(collections, 'collection')} and ` : '';
  return (
    <Modal
      title={`Delete ${withCollections}${items(itemCount)} for good?`}
      text="Their history goes too, and there is no Undo. A backup is made first. Restoring it, in Settings, takes everything back to now."
      confirm="Delete for good"
      isDangerous
      isBusy={destroy.isPending}
      error={destroy.error}
      onConfirm={() => destroy.mutate(contents)}
      onClose={onClose}
    />
  );
}

export function EmptyTrashButton(): ReactNode {
  // Not a query, because a refetch could change the confirmation while the user is reading it.
  const review = useAction(loadTrashReview);
  return (
    <div className="space-y-2">
      <Button onClick={() => review.mutate()}>Empty the trash</Button>
      <FormError error={review.error} />
      {review.data && <Question review={review.data} onClose={review.reset} />}
    </div>
  );
}
