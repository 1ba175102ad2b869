import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { useFocusReturn } from '#app/_ui/use-focus-return.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { useCollection } from '../_state/collection.tsx';
import { EDIT_BUTTON_ID } from '../_state/focus-targets.ts';
import { readKeptForm } from '../_state/kept-form.ts';
import type { Pane } from '../_state/use-pane.ts';
import { loadDetail } from '../actions.ts';
import { saveItem } from './actions.ts';
import { ConflictDialog } from './conflict-dialog.tsx';
import { type Conflict, findConflicts } from './form-edits.ts';
import { FormLayout } from './form-layout.tsx';
import { sendValues } from './send-values.ts';
import { useItemForm } from './use-item-form.ts';

export interface NextItem {
  /** Loads it, so that its form can follow this one at once. */
  load: () => Promise<unknown>;
  /** Opens its form, with the focus in the named field. */
  open: (fieldName: string | undefined) => void;
}

interface EditItemFormProps {
  item: DetailItem;
  pane: Pane;
  pictures: ReactNode;
  firstField: string | undefined;
  /** Undefined at the end of the list. */
  next: NextItem | undefined;
}

export function EditItemForm({ item, pane, next, ...layout }: EditItemFormProps): ReactNode {
  const { slug } = useCollection();
  // The item as the user saw it. Following a refetch would hide that someone else has changed it.
  const [seen, setSeen] = useState(() => readKeptForm(pane.formKey)?.seen ?? item);
  const [clash, setClash] = useState<{ latest: DetailItem; conflicts: Conflict[] }>();
  const form = useItemForm(seen, pane);
  useFocusReturn(EDIT_BUTTON_ID);

  /** A stale save is tried again if the other change was to other fields. */
  async function saveOver(version: number, values: ItemInput): Promise<Outcome<Done>> {
    const outcome = await sendValues(values, (body) => saveItem({ id: seen.id, version }, body));
    if (outcome.ok || outcome.kind !== 'conflict') return outcome;
    const latest = await loadDetail(slug, String(seen.id));
    if (!latest.ok || latest.value.version === version) return outcome;

    const conflicts = findConflicts(form.edits, seen, latest.value);
    if (conflicts.length === 0) return saveOver(latest.value.version, values);
    setClash({ latest: latest.value, conflicts });
    return { ...outcome, message: 'Not saved: someone else has changed the same fields.' };
  }
  const save = useWrite((values: ItemInput) => saveOver(seen.version, values), { hasForm: true });

  function saveThen(onSuccess: () => void): void {
    const values = form.read();
    if (form.edits.length === 0) onSuccess();
    else if (values) save.mutate(values, { onSuccess });
  }
  /** The next item is the one that follows now: the save may move this one elsewhere in the list. */
  function saveAndOpen({ load, open }: NextItem, fieldName: string | undefined): void {
    const loading = load();
    saveThen(() => void loading.then(() => open(fieldName)));
  }
  function settle(latest: DetailItem, yielded: string[]): void {
    form.keepOnly(
      form.edits.map(({ field }) => field.name).filter((name) => !yielded.includes(name)),
    );
    setSeen(latest);
    setClash(undefined);
    save.reset();
  }

  return (
    <>
      <FormLayout
        {...layout}
        title="Edit item"
        form={form}
        error={save.error}
        isSaving={save.isPending}
        onSave={() => saveThen(() => pane.showSaved(seen.id))}
        onward={next && { label: 'Save and next', onSave: (name) => saveAndOpen(next, name) }}
        onCancel={() => pane.setMode(null)}
      />
      {clash && (
        <ConflictDialog
          conflicts={clash.conflicts}
          onSettle={(yielded) => settle(clash.latest, yielded)}
          onClose={() => setClash(undefined)}
        />
      )}
    </>
  );
}
