import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { onSessionEnd } from '#app/_requests/session-end.ts';
import { useRefresh } from '#app/_requests/use-write.ts';
import { Modal } from '#app/_ui/modal.tsx';
import { CredentialFields, NO_CREDENTIALS } from './credential-fields.tsx';

function SignInDialog({ onClose }: { onClose: () => void }): ReactNode {
  const router = useRouter();
  const refresh = useRefresh();
  const [credentials, setCredentials] = useState(NO_CREDENTIALS);
  const signIn = useMutation({
    mutationFn: () =>
      callRoute('/api/session', { method: 'POST', body: JSON.stringify(credentials) }),
    onSuccess() {
      onClose();
      router.refresh();
      void refresh();
    },
  });
  return (
    <Modal
      title="Sign in again"
      text="Your session has ended. What you have typed is still here."
      confirm="Sign in"
      isBusy={signIn.isPending}
      error={signIn.error}
      onConfirm={() => signIn.mutate()}
      onClose={onClose}
    >
      <CredentialFields value={credentials} error={signIn.error} onChange={setCredentials} />
    </Modal>
  );
}

/** A sign-in dialog for when the session has ended, so that the user keeps any unsaved form. */
export function SignInAgain(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => onSessionEnd(() => setIsOpen(true)), []);
  return isOpen && <SignInDialog onClose={() => setIsOpen(false)} />;
}
