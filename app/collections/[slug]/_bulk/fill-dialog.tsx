import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { fieldErrors, SelectField } from '#app/_ui/labelled.tsx';
import { QueryFallback } from '#app/_ui/page-parts.tsx';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import { readEdits } from '../_edit/form-edits.ts';
import { formFieldFor } from '../_edit/form-fields.ts';
import { useFormFields } from '../_edit/use-form-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import { detailQuery } from '../_state/queries.ts';
import { type BulkDialogProps, BulkModal } from './bulk-modal.tsx';

/** Copies one field of the first ticked item to the others. */
export function FillDialog(props: BulkDialogProps): ReactNode {
  const { slug } = useCollection();
  const fields = useFormFields();
  const [chosen, setChosen] = useState(props.column ?? 'country');
  const first = useQuery(detailQuery(callAction, slug, String(props.ticks.first?.id)));
  const field = fields.find((each) => each === formFieldFor(chosen, fields)) ?? fields[1];
  if (field === undefined) return null;
  const typed = first.data && !first.isFetching ? field.show(first.data) : undefined;
  const values = typed && readEdits([{ field, typed }]);
  const value = typed?.[0] ? named(typed.filter(Boolean).join(' · ')) : 'a blank';

  return (
    <BulkModal
      {...props}
      title="Fill down"
      confirm={(items) => `Fill ${items}`}
      change={values instanceof Problem ? values : values && { kind: 'set', values }}
    >
      {(error) => (
        <>
          <SelectField
            label="Field"
            value={field.name}
            options={fields.map((each) => [each.name, each.label])}
            error={Object.values(fieldErrors(error))[0]}
            onChange={setChosen}
          />
          <QueryFallback query={first} />
          {typed && first.data && (
            <p className="wrap-anywhere">
              Copies <bdi className="font-medium">{value}</bdi> from the first ticked item,{' '}
              <bdi>{named(first.data.name)}</bdi>.
            </p>
          )}
        </>
      )}
    </BulkModal>
  );
}
