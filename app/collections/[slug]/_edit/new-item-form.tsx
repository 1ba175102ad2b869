import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { useCollection } from '../_state/collection.tsx';
import type { Pane } from '../_state/use-pane.ts';
import { saveNewItem } from './actions.ts';
import { FormLayout } from './form-layout.tsx';
import { sendValues } from './send-values.ts';
import { useItemForm } from './use-item-form.ts';

function Form({ pane, onAnother }: { pane: Pane; onAnother: () => void }): ReactNode {
  const { slug } = useCollection();
  const form = useItemForm(undefined, pane);
  const save = useWrite(
    (values: ItemInput) => sendValues(values, (body) => saveNewItem(slug, body)),
    { hasForm: true },
  );

  function saveThen(next: (id: number) => void): void {
    const values = form.read();
    if (values) save.mutate({ name: '', ...values }, { onSuccess: ({ id }) => next(id) });
  }
  return (
    <FormLayout
      title="New item"
      form={form}
      error={save.error}
      isSaving={save.isPending}
      onSave={() => saveThen(pane.showSaved)}
      onCancel={pane.close}
    >
      <Button disabled={save.isPending} onClick={() => saveThen(onAnother)}>
        Save and add another
      </Button>
    </FormLayout>
  );
}

export function NewItemForm({ pane }: { pane: Pane }): ReactNode {
  const [added, setAdded] = useState(0);
  function startAnother(): void {
    pane.dropForm();
    setAdded(added + 1);
  }
  return <Form key={added} pane={pane} onAnother={startAnother} />;
}
