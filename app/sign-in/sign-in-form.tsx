'use client';

import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button } from '#app/_ui/button.tsx';
import { fieldErrors, FormError, TextField } from '#app/_ui/labelled.tsx';
import { useInBrowser } from '#app/_ui/use-in-browser.ts';
import { signIn } from './actions.ts';

export function SignInForm({ destination }: { destination: string }): ReactNode {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  // A full load, so that nothing cached for someone else stays.
  const submit = useAction(signIn, () => location.assign(destination));
  const isLive = useInBrowser();
  return (
    <form
      noValidate
      className="w-full space-y-4 rounded-xl border bg-page p-6 shadow-xs"
      onSubmit={(event) => {
        event.preventDefault();
        submit.mutate({ email, password });
      }}
    >
      <TextField
        label="Email"
        type="email"
        autoComplete="username"
        error={fieldErrors(submit.error).email}
        value={email}
        onChange={setEmail}
      />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
      />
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
