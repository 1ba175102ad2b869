import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { useCollection } from '../_state/collection.tsx';
import type { Pane } from '../_state/use-pane.ts';
import { saveNewItem } from './actions.ts';
import { FormLayout } from './form-layout.tsx';
import { sendValues } from './send-values.ts';
import { useItemForm } from './use-item-form.ts';

interface NewItemFormProps {
  pane: Pane;
  pictures: ReactNode;
  hasPictures: boolean;
  onAdded: (id: number) => void;
}

function Form(props: NewItemFormProps & { onAnother: () => void }): ReactNode {
  const { pane, pictures, hasPictures, onAdded, onAnother } = props;
  const { slug } = useCollection();
  const form = useItemForm(undefined, pane, hasPictures);
  const save = useWrite(
    (values: ItemInput) => sendValues(values, (body) => saveNewItem(slug, body)),
    { hasForm: true, onDone: ({ id }) => onAdded(id) },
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
      pictures={pictures}
      onward={{ label: 'Save and add another', onSave: () => saveThen(onAnother) }}
    />
  );
}

export function NewItemForm(props: NewItemFormProps): ReactNode {
  const [added, setAdded] = useState(0);
  function startAnother(): void {
    props.pane.dropForm();
    setAdded(added + 1);
  }
  return <Form key={added} {...props} onAnother={startAnother} />;
}
