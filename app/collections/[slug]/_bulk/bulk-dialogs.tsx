import { type ReactNode, useState } from 'react';
import { useCollections } from '#app/_collections/use-collections.ts';
import { fieldErrors, Labelled, SelectField } from '#app/_ui/labelled.tsx';
import { QueryFallback } from '#app/_ui/page-parts.tsx';
import { Problem } from '#lib/basics/errors/problem.ts';
import { itemDraft } from '#lib/fields/item/item-draft.ts';
import { FieldInput } from '../_edit/field-input.tsx';
import { readEdits } from '../_edit/form-edits.ts';
import { TopicsInput } from '../_edit/topics-input.tsx';
import { useFormFields } from '../_edit/use-form-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import type { Edits } from '../_state/kept-form.ts';
import { type BulkDialogProps, BulkModal } from './bulk-modal.tsx';

export function SetFieldDialog(props: BulkDialogProps): ReactNode {
  const fields = useFormFields().filter(({ name }) => name !== 'topics');
  const [name, setName] = useState('country');
  const [edits, setEdits] = useState<Edits>({});
  const field = fields.find((each) => each.name === name);
  if (field === undefined) return null;
  const typed = edits[name] ?? field.show(itemDraft({ name: '' }));
  const values = readEdits([{ field, typed }]);

  return (
    <BulkModal
      {...props}
      title="Set a field"
      confirm={(items) => `${typed[0]?.trim() ? 'Set' : 'Clear'} it on ${items}`}
      change={values instanceof Problem ? values : { kind: 'set', values }}
    >
      {(error) => (
        <>
          <SelectField
            label="Field"
            value={name}
            options={fields.map((each) => [each.name, each.label])}
            onChange={setName}
          />
          <FieldInput
            field={field}
            typed={typed}
            error={Object.values(fieldErrors(error))[0]}
            onChange={(value) => setEdits({ ...edits, [name]: value })}
          />
        </>
      )}
    </BulkModal>
  );
}

export function TopicsDialog(props: BulkDialogProps): ReactNode {
  const [add, setAdd] = useState<string[]>([]);
  const [remove, setRemove] = useState<string[]>([]);
  return (
    <BulkModal
      {...props}
      title="Add or remove topics"
      confirm={(items) => `Change ${items}`}
      change={{ kind: 'topics', add, remove }}
    >
      {(error) => (
        <>
          <Labelled label="Topics to add" error={fieldErrors(error).change}>
            {(ids) => <TopicsInput ids={ids} topics={add} onChange={setAdd} />}
          </Labelled>
          <Labelled label="Topics to remove">
            {(ids) => <TopicsInput ids={ids} topics={remove} onChange={setRemove} />}
          </Labelled>
        </>
      )}
    </BulkModal>
  );
}

export function MoveDialog(props: BulkDialogProps): ReactNode {
  const here = useCollection().slug;
  const collections = useCollections();
  const others = collections.data?.filter(({ slug }) => slug !== here);
  const [chosen, setChosen] = useState<string>();
  const slug = chosen ?? others?.[0]?.slug;
  return (
    <BulkModal
      {...props}
      title="Move to another collection"
      confirm={(items) => `Move ${items}`}
      change={slug === undefined ? undefined : { kind: 'move', slug }}
    >
      {() => (
        <>
          <QueryFallback query={collections} />
          {others?.length === 0 && <p>There is no other collection yet.</p>}
          {others && slug !== undefined && (
            <SelectField
              label="Collection"
              hint="It gains the countries, topics and custom fields that these items use."
              value={slug}
              options={others.map((each) => [each.slug, each.name])}
              onChange={setChosen}
            />
          )}
        </>
      )}
    </BulkModal>
  );
}

export function TrashDialog(props: BulkDialogProps): ReactNode {
  return (
    <BulkModal
      {...props}
      title="Move to the trash"
      confirm={(items) => `Trash ${items}`}
      change={{ kind: 'trash' }}
    />
  );
}
