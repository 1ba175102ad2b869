import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { fieldErrors, Labelled } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import { isTermField, type TidyField } from '#lib/reads/values/tidy-fields.ts';
import { TermInput } from '../_edit/term-input.tsx';
import { useCollection } from '../_state/collection.tsx';
import { rename } from './actions.ts';
import { useValues } from './use-values.ts';

interface RenameDialogProps {
  field: TidyField;
  from: string[];
  onDone?: () => void;
  onClose: () => void;
}

export function RenameDialog({ field, from, onDone, onClose }: RenameDialogProps): ReactNode {
  const { slug } = useCollection();
  const formats = useFormats();
  const [to, setTo] = useState(from[0] ?? '');
  const save = useWrite(() => rename(slug, { field, from, to }), {
    hasForm: true,
    changesPage: true,
    onDone() {
      onDone?.();
      onClose();
    },
  });
  const existing = useValues(field, to).data?.entries.find(
    ({ value }) => !from.includes(value) && foldTerm(value) === foldTerm(to),
  );
  const verb = existing || from.length > 1 ? 'Merge' : 'Rename';

  return (
    <Modal
      title={`${verb} ${from.map(named).join(', ')}`}
      confirm={verb}
      isBusy={save.isPending}
      error={save.error}
      onConfirm={() => save.mutate()}
      onClose={onClose}
    >
      <Labelled
        label="New name"
        error={fieldErrors(save.error).to}
        hint={
          existing && `It joins the ${formats.items(existing.count)} with ${named(existing.value)}.`
        }
      >
        {(ids) =>
          isTermField(field) ? (
            <TermInput {...ids} kind={field} value={to} onChange={setTo} />
          ) : (
            <input
              {...ids}
              dir="auto"
              className="field"
              value={to}
              onChange={({ target }) => setTo(target.value)}
            />
          )
        }
      </Labelled>
    </Modal>
  );
}
