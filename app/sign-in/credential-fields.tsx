import type { ReactNode } from 'react';
import { fieldErrors, TextField } from '#app/_ui/labelled.tsx';
import type { Credentials } from '#lib/features/accounts/sessions.ts';

export const NO_CREDENTIALS: Credentials = { email: '', password: '' };

interface CredentialFieldsProps {
  value: Credentials;
  error: Error | null;
  onChange: (value: Credentials) => void;
}

export function CredentialFields({ value, error, onChange }: CredentialFieldsProps): ReactNode {
  return (
    <>
      <TextField
        label="Email"
        type="email"
        autoComplete="username"
        error={fieldErrors(error).email}
        value={value.email}
        onChange={(email) => onChange({ ...value, email })}
      />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        value={value.password}
        onChange={(password) => onChange({ ...value, password })}
      />
    </>
  );
}
