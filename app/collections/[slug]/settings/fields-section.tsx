'use client';

import { ChevronDown, ChevronUp, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button, IconButton } from '#app/_ui/button.tsx';
import { moved } from '#app/_ui/moved.ts';
import { Entry, EntryList, PageSection } from '#app/_ui/page-parts.tsx';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { type NewField, STARTER_SETS } from '#lib/fields/custom/starter-sets.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { useCollection } from '../_state/collection.tsx';
import { deleteField, saveFieldOrder, saveNewFields } from './actions.ts';
import { FieldDialog } from './field-dialog.tsx';

function StarterSets(): ReactNode {
  const { slug, customFields } = useCollection();
  const add = useWrite((fields: NewField[]) => saveNewFields(slug, fields), { changesPage: true });
  const labels = new Set(customFields.map(({ label }) => foldTerm(label)));
  return Object.entries(STARTER_SETS).map(([name, set]) => {
    const lacking = set.filter(({ label }) => !labels.has(foldTerm(label)));
    return (
      <Button
        key={name}
        tone="quiet"
        className="px-2!"
        title={lacking.map(({ label }) => label).join(', ')}
        disabled={lacking.length === 0 || add.isPending}
        onClick={() => add.mutate(lacking)}
      >
        {name}
      </Button>
    );
  });
}

export function FieldsSection(): ReactNode {
  const { slug, customFields } = useCollection();
  const [editing, setEditing] = useState<CustomFieldDefinition | 'new'>();
  const keys = customFields.map(({ key }) => key);
  const order = useWrite((wanted: string[]) => saveFieldOrder(slug, wanted), { changesPage: true });
  const remove = useWrite((key: string) => deleteField(slug, key), { changesPage: true });

  return (
    <PageSection
      title="Custom fields"
      text="Edit a field to change its type, or to move it into a built-in one. Removing a field only hides it: add it again by the same name, and its values are back."
    >
      <EntryList whenEmpty="No custom fields yet.">
        {customFields.map((field, place) => {
          const { key, label, type, choices } = field;
          return (
            <Entry
              key={key}
              title={<bdi>{label}</bdi>}
              note={[CUSTOM_TYPES[type].title, customPath(key), choices.join(', ')]
                .filter(Boolean)
                .join(' · ')}
            >
              <IconButton
                icon={ChevronUp}
                label={`Move ${label} up`}
                disabled={place === 0}
                onClick={() => order.mutate(moved(keys, place, place - 1))}
              />
              <IconButton
                icon={ChevronDown}
                label={`Move ${label} down`}
                disabled={place === keys.length - 1}
                onClick={() => order.mutate(moved(keys, place, place + 1))}
              />
              <IconButton icon={Pencil} label={`Edit ${label}`} onClick={() => setEditing(field)} />
              <IconButton
                icon={Trash2}
                label={`Remove ${label}`}
                onClick={() => remove.mutate(key)}
              />
            </Entry>
          );
        })}
      </EntryList>
      <div className="flex flex-wrap items-center gap-y-2">
        <Button className="mr-auto" onClick={() => setEditing('new')}>
          <Plus /> Add a field
        </Button>
        <div className="flex flex-wrap items-center">
          <span className="mr-1 text-soft">Add a starter set:</span>
          <StarterSets />
        </div>
      </div>
      {editing && (
        <FieldDialog
          field={editing === 'new' ? undefined : editing}
          onClose={() => setEditing(undefined)}
        />
      )}
    </PageSection>
  );
}
