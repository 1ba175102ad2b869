'use client';

import { Toast } from '@base-ui/react/toast';
import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button } from '#app/_ui/button.tsx';
import { fieldErrors, FormError, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { PageSection } from '#app/_ui/page-parts.tsx';
import type { Person } from '#lib/features/accounts/people.ts';
import { changeOwnPassword } from './actions.ts';
import { useSignOut } from './use-sign-out.ts';

function PasswordDialog({ email, onClose }: { email: string; onClose: () => void }): ReactNode {
  const toasts = Toast.useToastManager();
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');
  const save = useAction(
    () => changeOwnPassword(current, password),
    () => {
      toasts.add({ title: 'Changed your password' });
      onClose();
    },
  );
  return (
    <Modal
      title="Change your password"
      text="This signs you out everywhere else."
      confirm="Change it"
      isBusy={save.isPending}
      error={save.error}
      onConfirm={() => save.mutate()}
      onClose={onClose}
    >
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        value={current}
        onChange={setCurrent}
      />
      <TextField
        label="New password"
        type="password"
        autoComplete="new-password"
        hint="At least 8 characters."
        error={fieldErrors(save.error).password}
        value={password}
        onChange={setPassword}
      />
    </Modal>
  );
}

export function OwnAccount({ email, role }: Person): ReactNode {
  const [isChanging, setIsChanging] = useState(false);
  const leave = useSignOut();
  return (
    <PageSection title="Your account" text={`Signed in as ${email}, ${role}.`}>
      <div className="flex gap-2">
        <Button onClick={() => setIsChanging(true)}>Change your password</Button>
        <Button onClick={() => leave.mutate()}>Sign out</Button>
      </div>
      <FormError error={leave.error} />
      {isChanging && <PasswordDialog email={email} onClose={() => setIsChanging(false)} />}
    </PageSection>
  );
}
