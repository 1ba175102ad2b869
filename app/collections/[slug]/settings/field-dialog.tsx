import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { fieldErrors, Labelled, SelectField, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { NewField } from '#lib/fields/custom/starter-sets.ts';
import { CUSTOM_TYPE_NAMES, CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { useCollection } from '../_state/collection.tsx';
import { saveField, saveNewFields } from './actions.ts';

/** Edits the field, or adds one if there is none. A field's type is settled when it is added. */
export function FieldDialog({
  field,
  onClose,
}: {
  field?: CustomFieldDefinition;
  onClose: () => void;
}): ReactNode {
  const { slug } = useCollection();
  const [draft, setDraft] = useState<NewField>(field ?? { label: '', type: 'text', choices: [] });
  const save = useWrite(
    () => (field ? saveField(slug, field.key, draft) : saveNewFields(slug, [draft])),
    {
      hasForm: true,
      changesPage: true,
      onDone: onClose,
    },
  );
  const errors = fieldErrors(save.error);

  return (
    <Modal
      title={field ? 'Edit the field' : 'Add a field'}
      confirm="Save"
      isBusy={save.isPending}
      error={save.error}
      onConfirm={() => save.mutate()}
      onClose={onClose}
    >
      <TextField
        label="Label"
        error={errors.label}
        value={draft.label}
        onChange={(label) => setDraft({ ...draft, label })}
      />
      {field === undefined && (
        <SelectField
          label="Type"
          value={draft.type}
          options={CUSTOM_TYPE_NAMES.map((type) => [type, CUSTOM_TYPES[type].title])}
          onChange={(type) => setDraft({ ...draft, type })}
        />
      )}
      {CUSTOM_TYPES[draft.type].hasChoices && (
        <Labelled
          label="Choices"
          hint="One a line. An item keeps a choice that you take away."
          error={errors.choices}
        >
          {(ids) => (
            <textarea
              {...ids}
              className="field min-h-24"
              value={draft.choices.join('\n')}
              onChange={({ target }) => setDraft({ ...draft, choices: target.value.split('\n') })}
            />
          )}
        </Labelled>
      )}
    </Modal>
  );
}
