'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { CollectionFields } from '#app/_collections/collection-fields.tsx';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { FormError } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { PageSection } from '#app/_ui/page-parts.tsx';
import { named } from '#lib/basics/text/wording.ts';
import type { CollectionSettings } from '#lib/writes/collections/edit-collection.ts';
import { useCollection } from '../_state/collection.tsx';
import { deleteCollection, saveSettings } from './actions.ts';

function SettingsForm({ slug, stored }: { slug: string; stored: CollectionSettings }): ReactNode {
  const [settings, setSettings] = useState(stored);
  const save = useWrite(() => saveSettings(slug, settings), { hasForm: true, changesPage: true });
  return (
    <form
      className="space-y-3"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      <CollectionFields settings={settings} error={save.error} onChange={setSettings} />
      <FormError error={save.error} />
      <Button
        type="submit"
        disabled={JSON.stringify(settings) === JSON.stringify(stored) || save.isPending}
      >
        Save
      </Button>
    </form>
  );
}

export function CollectionSection(): ReactNode {
  const { slug, name, currency } = useCollection();
  return (
    <PageSection
      title="Name and currency"
      text={`Links and scripts know it as ${named(slug)}, whatever its name.`}
    >
      <SettingsForm key={name + currency} slug={slug} stored={{ name, currency }} />
    </PageSection>
  );
}

export function DeletionSection(): ReactNode {
  const { slug, name } = useCollection();
  const router = useRouter();
  const [isAsking, setIsAsking] = useState(false);
  const trash = useWrite(() => deleteCollection(slug), {
    hasForm: true,
    onDone: () => router.push('/'),
  });
  return (
    <PageSection
      title="Delete"
      text="The collection goes to the trash with its items, and can be restored from there."
    >
      <Button onClick={() => setIsAsking(true)}>Delete this collection</Button>
      {isAsking && (
        <Modal
          title={`Move ${named(name)} to the trash?`}
          confirm="Move to the trash"
          isDangerous
          isBusy={trash.isPending || trash.isSuccess}
          error={trash.error}
          onConfirm={() => trash.mutate()}
          onClose={() => setIsAsking(false)}
        />
      )}
    </PageSection>
  );
}
