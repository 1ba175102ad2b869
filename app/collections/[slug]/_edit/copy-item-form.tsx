import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { DRAFT_FIELDS } from '#lib/fields/item/item-draft.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import { readKeptForm } from '../_state/kept-form.ts';
import type { Pane } from '../_state/use-pane.ts';
import { duplicate } from './actions.ts';
import { FormLayout } from './form-layout.tsx';
import { sendValues } from './send-values.ts';
import { useItemForm } from './use-item-form.ts';

/** Sends every value in the form, so the copy matches it even if the source has changed since. */
function wholeInput(source: DetailItem, edits: ItemInput): ItemInput {
  const values: ItemInput = Object.fromEntries(DRAFT_FIELDS.map((name) => [name, source[name]]));
  return { ...values, ...edits, custom: { ...source.custom, ...edits.custom } };
}

/** Nothing is stored until it is saved. The copy then gets the source's pictures too. */
export function CopyItemForm({ item, pane }: { item: DetailItem; pane: Pane }): ReactNode {
  const [source] = useState(() => readKeptForm(pane.formKey)?.seen ?? item);
  const form = useItemForm(source, pane);
  const save = useWrite(
    (edits: ItemInput) =>
      sendValues(wholeInput(source, edits), (body) => duplicate(source.id, body)),
    {
      hasForm: true,
      onDone: ({ id }) => pane.showSaved(id),
    },
  );
  function submit(): void {
    const edits = form.read();
    if (edits) save.mutate(edits);
  }
  return (
    <FormLayout
      title="New copy"
      form={form}
      error={save.error}
      isSaving={save.isPending}
      onSave={submit}
      onCancel={() => pane.setMode(null)}
    />
  );
}
