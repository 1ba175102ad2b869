'use client';

import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button } from '#app/_ui/button.tsx';
import { FormError } from '#app/_ui/labelled.tsx';
import { useInBrowser } from '#app/_ui/use-in-browser.ts';
import { signIn } from './actions.ts';
import { CredentialFields, NO_CREDENTIALS } from './credential-fields.tsx';

export function SignInForm({ destination }: { destination: string }): ReactNode {
  const [credentials, setCredentials] = useState(NO_CREDENTIALS);
  // A full load, so that nothing cached for someone else stays.
  const submit = useAction(signIn, () => location.assign(destination));
  const isLive = useInBrowser();
  return (
    <form
      noValidate
      className="w-full space-y-4 rounded-xl border bg-page p-6 shadow-xs"
      onSubmit={(event) => {
        event.preventDefault();
        submit.mutate(credentials);
      }}
    >
      <CredentialFields value={credentials} error={submit.error} onChange={setCredentials} />
      <FormError error={submit.error} />
      <Button
        type="submit"
        tone="primary"
        className="w-full"
        disabled={!isLive || submit.isPending}
      >
        Sign in
      </Button>
    </form>
  );
}
