import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { SelectField, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { Tick } from '#app/_ui/tick.tsx';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { textFields } from '#lib/fields/item/text-fields.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import type { Replacement } from '#lib/writes/bulk/bulk-request.ts';
import type { ReplaceRequest } from '#lib/writes/bulk/replace-text.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { loadReplacePreview, replaceInSelected } from './actions.ts';
import type { BulkDialogProps } from './bulk-modal.tsx';
import { ReplaceExamples } from './replace-examples.tsx';

const OPTIONS = [
  ['matchesCase', 'Match case'],
  ['isWholeValue', 'Whole value only'],
] as const;

/** Over the ticked items, or without any, over all that match the filter. */
export function ReplaceDialog({ ticks, column, onClose }: BulkDialogProps): ReactNode {
  const { slug, customFields } = useCollection();
  const formats = useFormats();
  const filter = toQueryString(filterValues(useView().view));
  const fields = textFields(customFields);
  const [replacement, setReplacement] = useState<Replacement>({
    field: fields.find(({ name }) => name === column)?.name ?? 'name',
    find: '',
    replaceWith: '',
    matchesCase: false,
    isWholeValue: false,
  });
  const request = {
    selection: ticks.isEmpty ? { filter, except: [] } : ticks.selection,
    replacement,
  };
  const hasText = replacement.find !== '';
  const preview = useQuery({
    queryKey: [slug, 'replace', request],
    queryFn: ({ signal }) => callAction(() => loadReplacePreview(slug, request), signal),
    placeholderData: keepPreviousData,
    enabled: hasText,
    gcTime: 0,
  });
  const apply = useWrite((agreed: ReplaceRequest) => replaceInSelected(slug, agreed), {
    hasForm: true,
    onDone: onClose,
  });
  function change(changes: Partial<Replacement>): void {
    setReplacement({ ...replacement, ...changes });
    apply.reset();
  }

  const shown = hasText ? preview.data : undefined;
  const count = shown?.count ?? 0;
  const failure = (apply.error ?? preview.error)?.message ?? shown?.refusal;
  const everything = filter === '' ? 'all items' : 'the items that match the filter';
  return (
    <Modal
      title="Find and replace"
      text={`In ${ticks.isEmpty ? everything : 'the ticked items'}. You can undo this as one step.`}
      confirm={count === 0 ? 'Replace' : `Replace in ${formats.items(count)}`}
      isReady={count > 0 && !preview.isFetching && !shown?.refusal}
      isBusy={apply.isPending}
      error={failure ? new Error(failure) : null}
      onConfirm={() =>
        apply.mutate({ ...request, count }, { onError: () => void preview.refetch() })
      }
      onClose={onClose}
    >
      <div className="grid grid-cols-2 gap-3">
        <TextField label="Find" value={replacement.find} onChange={(find) => change({ find })} />
        <TextField
          label="Replace with"
          value={replacement.replaceWith}
          onChange={(replaceWith) => change({ replaceWith })}
        />
      </div>
      <SelectField
        label="Field"
        value={replacement.field}
        options={fields.map(({ name, label }) => [name, label])}
        onChange={(field) => change({ field })}
      />
      <div className="flex flex-wrap gap-x-5">
        {OPTIONS.map(([option, label]) => (
          <Tick
            key={option}
            checked={replacement[option]}
            onChange={(checked) => change({ [option]: checked })}
          >
            {label}
          </Tick>
        ))}
      </div>
      <ReplaceExamples preview={shown} isOld={preview.isPlaceholderData} />
    </Modal>
  );
}
