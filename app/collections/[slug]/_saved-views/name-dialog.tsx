import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { fieldErrors, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import type { Done } from '#lib/writes/operations/operate.ts';

interface NameDialogProps {
  title: string;
  text?: string;
  name?: string;
  action: (name: string) => Promise<Outcome<Done>>;
  onClose: () => void;
}

export function NameDialog({ name = '', action, ...modal }: NameDialogProps): ReactNode {
  const [typed, setTyped] = useState(name);
  const save = useWrite(action, { hasForm: true, changesPage: true, onDone: modal.onClose });
  return (
    <Modal
      {...modal}
      confirm="Save"
      isBusy={save.isPending}
      error={save.error}
      onConfirm={() => save.mutate(typed)}
    >
      <TextField
        label="Name"
        error={fieldErrors(save.error).name}
        value={typed}
        onChange={setTyped}
      />
    </Modal>
  );
}
