'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { addCollection } from '#app/actions.ts';
import { CollectionFields } from './collection-fields.tsx';
import { useLocalCurrency } from './use-local-currency.ts';

export function NewCollectionDialog({ onClose }: { onClose: () => void }): ReactNode {
  const router = useRouter();
  const [settings, setSettings] = useState({ name: '', currency: useLocalCurrency() });
  const create = useWrite(addCollection, {
    hasForm: true,
    onDone: ({ slug }) => router.push(`/collections/${slug}`),
  });
  return (
    <Modal
      title="New collection"
      confirm="Create"
      isBusy={create.isPending || create.isSuccess}
      error={create.error}
      onConfirm={() => create.mutate(settings)}
      onClose={onClose}
    >
      <CollectionFields settings={settings} error={create.error} onChange={setSettings} />
    </Modal>
  );
}

export function NewCollectionButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setIsOpen(true)}>New collection</Button>
      {isOpen && <NewCollectionDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}
