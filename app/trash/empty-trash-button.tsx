import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Modal } from '#app/_ui/modal.tsx';
import type { Trash } from '#lib/trash/list-trash.ts';
import { destroyTrash } from './actions.ts';

export function EmptyTrashButton({
  trash,
  onEmptied,
}: {
  trash: Trash;
  onEmptied: () => void;
}): ReactNode {
  const { counted } = useFormats();
  const [isAsking, setIsAsking] = useState(false);
  const destroy = useWrite(destroyTrash, {
    hasForm: true,
    onDone() {
      setIsAsking(false);
      onEmptied();
    },
  });
  const { collections, itemCount, readAt } = trash;
  if (itemCount + collections.length === 0) return null;
  const items = counted(
    collections.reduce((sum, each) => sum + each.itemCount, itemCount),
    'item',
  );

  return (
    <div>
      <Button onClick={() => setIsAsking(true)}>Empty the trash</Button>
      {isAsking && (
        <Modal
          title={`Delete ${collections.length > 0 ? `${counted(collections.length, 'collection')} and ${items}` : items} for good?`}
          text="History and pictures go too. This is the one step that cannot be undone."
          confirm="Delete for good"
          isDangerous
          isBusy={destroy.isPending}
          error={destroy.error}
          onConfirm={() => destroy.mutate(readAt)}
          onClose={() => setIsAsking(false)}
        />
      )}
    </div>
  );
}
