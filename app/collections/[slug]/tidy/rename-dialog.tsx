import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { fieldErrors, Labelled } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { TermInput } from '../_edit/term-input.tsx';
import { useCollection } from '../_state/collection.tsx';
import { useFacets } from '../_state/use-facets.ts';
import { rename } from './actions.ts';

interface RenameDialogProps {
  kind: TermKind;
  from: string[];
  onDone: () => void;
  onClose: () => void;
}

export function RenameDialog({ kind, from, onDone, onClose }: RenameDialogProps): ReactNode {
  const { slug } = useCollection();
  const formats = useFormats();
  const [to, setTo] = useState(from[0] ?? '');
  const save = useWrite(() => rename(slug, { kind, from, to }), {
    hasForm: true,
    onDone() {
      onDone();
      onClose();
    },
  });
  const alike = useFacets({ facet: kind, text: to.slice(0, LIMITS.searchLength) }).data?.facets[
    kind
  ];
  const existing = alike?.find(
    ({ value }) => value && !from.includes(value) && foldTerm(value) === foldTerm(to),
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
          existing &&
          `It joins the ${formats.items(existing.count)} that have this ${kind} already.`
        }
      >
        {(ids) => <TermInput {...ids} kind={kind} value={to} onChange={setTo} />}
      </Labelled>
    </Modal>
  );
}
