import type { ReactNode } from 'react';
import { useLongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { plannedCounts } from '#lib/features/import/update/plan-summary.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import { importAddress, startImport } from '../_run/follow-import.ts';
import type { Staged } from '../draft.ts';
import { Step } from '../step.tsx';
import { ColumnsStep } from './columns-step.tsx';
import { CommitActions } from './commit-actions.tsx';
import { DestinationCard } from './destination-card.tsx';
import { ItemsStep } from './items-step.tsx';
import { useChoices } from './use-choices.ts';
import { usePreview } from './use-preview.ts';

interface ReviewProps {
  collections: CollectionSummary[];
  openedFrom: string | undefined;
  staged: Required<Staged>;
  isUploading: boolean;
  files: ReactNode;
  showsItems: boolean;
  onStep: (step: 'items' | null) => void;
  onStart: () => void;
  onDone: (result: ImportResult) => void;
}

/** The two steps between the files and the summary, and the choices made in them. */
export function Review(props: ReviewProps): ReactNode {
  const { collections, openedFrom, staged, isUploading, files, onStep, onStart, onDone } = props;
  const [choices, change] = useChoices(staged, openedFrom);
  const commit = useLongRoute(onDone);
  const { collection, options, key, pairInOrder, keepEdits } = choices;

  // The browser's Back button does not stop an import, so its progress stays in view.
  const showsItems = (props.showsItems && key !== undefined) || commit.work.status === 'running';
  const plans = showsItems && key !== undefined && key.length > 0;
  const request = {
    collection,
    options,
    key: collection === undefined ? undefined : key,
    pairInOrder,
  };
  const preview = usePreview(staged, { ...request, plans });
  const settled = preview.isPlaceholderData || isUploading ? undefined : preview.data;

  function start(again: boolean): void {
    const name = choices.name.trim() || undefined;
    const trashed = settled?.plan ? plannedCounts(settled.plan, choices).trashed : 0;
    const trashMissing = trashed > 0 ? trashed : undefined;
    const order = { ...request, name, again, keepEdits, trashMissing };
    commit.start((watcher) => startImport(staged.id, order, watcher));
    onStart();
  }

  function goBack(): void {
    commit.reset();
    onStep(null);
  }

  /** From here on the key is the user's, so that what is stored is what was shown. */
  function goOn(): void {
    if (key === undefined)
      change({ key: settled?.proposal?.key ?? [], pairInOrder: settled?.proposal?.pairInOrder });
    commit.reset();
    onStep('items');
  }

  if (showsItems) {
    const actions = (
      <CommitActions
        id={staged.id}
        work={commit.work}
        preview={settled}
        choices={choices}
        onStart={start}
        onBack={goBack}
      />
    );
    return (
      <Step name="Items" actions={actions}>
        <ItemsStep
          address={importAddress(staged.id)}
          preview={preview}
          choices={choices}
          isLocked={commit.work.status === 'running'}
          onChange={change}
        />
      </Step>
    );
  }
  const isUpdate = (key ?? preview.data?.proposal?.key ?? []).length > 0;
  const next = (
    <Button tone="primary" disabled={!settled?.reading} onClick={goOn}>
      {isUpdate ? 'See the changes' : 'See the items'}
    </Button>
  );
  return (
    <Step name="Columns" actions={next}>
      {files}
      <DestinationCard
        collections={collections}
        preview={preview.data}
        choices={choices}
        onChange={change}
      />
      <ColumnsStep
        preview={preview}
        options={options}
        onChange={(next) => change({ options: next })}
      />
    </Step>
  );
}
