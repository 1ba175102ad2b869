import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { fieldErrors, Labelled, SelectField, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import type { Conversion, ReadingOptions } from '#lib/features/convert/field-change.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { sameLabel } from '#lib/fields/custom/define-field.ts';
import type { NewField } from '#lib/fields/custom/starter-sets.ts';
import { STORED_FIELDS } from '#lib/fields/item/item-fields.ts';
import { MOVE_TARGET_NAMES, type MoveTarget, targetField } from '#lib/fields/item/move-targets.ts';
import { CUSTOM_TYPE_NAMES, CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { useCollection } from '../_state/collection.tsx';
import { convertField, saveField, saveNewFields } from './actions.ts';
import { ConversionPanel } from './conversion-panel.tsx';
import { useConversionPreview } from './use-conversion-preview.ts';

const TYPES = CUSTOM_TYPE_NAMES.map((type) => [type, CUSTOM_TYPES[type].title] as const);

const PLACES = [
  ['', 'Keep as a custom field'] as const,
  ...MOVE_TARGET_NAMES.map((target) => [target, targetField(target).label] as const),
];

/** Edits or converts the field, or adds one if there is none. */
export function FieldDialog({
  field,
  onClose,
}: {
  field?: CustomFieldDefinition;
  onClose: () => void;
}): ReactNode {
  const { slug } = useCollection();
  const [draft, setDraft] = useState<NewField>(field ?? { label: '', type: 'text', choices: [] });
  const [moveTo, setMoveTo] = useState<MoveTarget | ''>('');
  const [options, setOptions] = useState<ReadingOptions>({});
  const isConverted = field !== undefined && (moveTo !== '' || draft.type !== field.type);
  const conversion: Conversion = { ...options, ...(moveTo ? { moveTo } : { type: draft.type }) };
  const preview = useConversionPreview(field?.key ?? '', isConverted ? conversion : undefined);

  const save = useWrite(
    () => {
      if (field === undefined) return saveNewFields(slug, [draft]);
      if (!isConverted) return saveField(slug, field.key, draft);
      const renaming = draft.label === field.label ? {} : { label: draft.label };
      return convertField(slug, field.key, { ...conversion, ...renaming });
    },
    { hasForm: true, changesPage: true, onDone: onClose },
  );
  const errors = fieldErrors(save.error);
  const isBuiltIn = Object.values(STORED_FIELDS).some((each) => sameLabel(each, draft));
  const verb = moveTo ? 'Move' : 'Change the type';

  return (
    <Modal
      title={field ? 'Edit the field' : 'Add a field'}
      confirm={isConverted ? verb : 'Save'}
      isReady={!isConverted || (preview.isSuccess && 'fitting' in preview.data)}
      isBusy={save.isPending}
      error={save.error}
      onConfirm={() => save.mutate()}
      onClose={onClose}
    >
      <TextField
        label="Label"
        error={errors.label}
        hint={isBuiltIn ? 'Every item has a built-in field of this name too.' : undefined}
        value={draft.label}
        onChange={(label) => setDraft({ ...draft, label })}
      />
      <div className="grid auto-cols-fr gap-3 sm:grid-flow-col">
        <SelectField
          label="Type"
          value={draft.type}
          options={TYPES}
          onChange={(type) => {
            setDraft({ ...draft, type });
            setMoveTo('');
          }}
        />
        {field && (
          <SelectField
            label="Move into"
            value={moveTo}
            options={PLACES}
            onChange={(target) => {
              setDraft({ ...draft, type: field.type });
              setMoveTo(target);
            }}
          />
        )}
      </div>
      {isConverted && (
        <ConversionPanel
          conversion={conversion}
          preview={preview}
          onChange={(chosen) => setOptions({ ...options, ...chosen })}
        />
      )}
      {!isConverted && CUSTOM_TYPES[draft.type].hasChoices && (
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
