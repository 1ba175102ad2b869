'use client';

import { Plus, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button, IconButton } from '#app/_ui/button.tsx';
import { fieldErrors, FormError, SelectField, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { Entry, EntryList, PageSection } from '#app/_ui/page-parts.tsx';
import { Select } from '#app/_ui/select.tsx';
import { type Role, ROLES } from '#lib/basics/roles.ts';
import type { Person } from '#lib/features/accounts/people.ts';
import { addAccount, changeRole, removeAccount } from './actions.ts';

const ROLE_NAMES: Record<Role, string> = { viewer: 'Viewer', editor: 'Editor', owner: 'Owner' };
const ROLE_OPTIONS = ROLES.map((role) => [role, ROLE_NAMES[role]] as const);

function AddPersonButton({ isFirst }: { isFirst: boolean }): ReactNode {
  const router = useRouter();
  const [draft, setDraft] = useState<Person & { password: string }>();
  const add = useAction(addAccount, () => {
    setDraft(undefined);
    router.refresh();
  });
  const errors = fieldErrors(add.error);
  const title = isFirst ? 'Create the first owner' : 'Add a person';
  return (
    <>
      <Button
        onClick={() => setDraft({ email: '', password: '', role: isFirst ? 'owner' : 'viewer' })}
      >
        <Plus /> {title}
      </Button>
      {draft && (
        <Modal
          title={title}
          confirm={isFirst ? 'Turn sign-in on' : 'Add'}
          isBusy={add.isPending}
          error={add.error}
          onConfirm={() => add.mutate(draft)}
          onClose={() => {
            add.reset();
            setDraft(undefined);
          }}
        >
          <TextField
            label="Email"
            type="email"
            error={errors.email}
            value={draft.email}
            onChange={(email) => setDraft({ ...draft, email })}
          />
          <TextField
            label="Password"
            type="password"
            autoComplete="new-password"
            hint="At least 8 characters."
            error={errors.password}
            value={draft.password}
            onChange={(password) => setDraft({ ...draft, password })}
          />
          {!isFirst && (
            <SelectField
              label="Role"
              value={draft.role}
              options={ROLE_OPTIONS}
              onChange={(role) => setDraft({ ...draft, role })}
            />
          )}
        </Modal>
      )}
    </>
  );
}

export function SignInOffer(): ReactNode {
  return (
    <PageSection
      title="Sharing"
      text="Vitrine answers only this machine, and needs no sign-in. To share it, create an owner. From then on everyone signs in, and so do you."
    >
      <AddPersonButton isFirst />
    </PageSection>
  );
}

export function People({ people }: { people: Person[] }): ReactNode {
  const router = useRouter();
  const [removing, setRemoving] = useState<string>();
  const change = useAction(changeRole, () => router.refresh());
  const remove = useAction(removeAccount, () => {
    setRemoving(undefined);
    router.refresh();
  });
  return (
    <PageSection
      title="People"
      text="A viewer reads. An editor also changes and imports items. An owner may do everything."
    >
      <EntryList whenEmpty="Nobody yet.">
        {people.map(({ email, role }) => (
          <Entry key={email} title={email}>
            <Select
              aria-label={`Role of ${email}`}
              className="w-24"
              value={role}
              options={ROLE_OPTIONS}
              onChange={(chosen) => change.mutate({ email, role: chosen })}
            />
            <IconButton
              icon={Trash2}
              label={`Remove ${email}`}
              onClick={() => setRemoving(email)}
            />
          </Entry>
        ))}
      </EntryList>
      <FormError error={change.error} />
      <AddPersonButton isFirst={false} />
      {removing !== undefined && (
        <Modal
          title={`Remove ${removing}?`}
          text="Their sessions and tokens end at once."
          confirm="Remove"
          isDangerous
          isBusy={remove.isPending}
          error={remove.error}
          onConfirm={() => remove.mutate(removing)}
          onClose={() => {
            remove.reset();
            setRemoving(undefined);
          }}
        />
      )}
    </PageSection>
  );
}
