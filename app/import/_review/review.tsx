import { type ReactNode, useState } from 'react';
import { useLocalCurrency } from '#app/_collections/use-local-currency.ts';
import { useLongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import { nameFromFile } from '#lib/features/import/wizard/name-from-file.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import type { Staged } from '../_files/use-uploads.ts';
import { startImport } from '../_run/follow-import.ts';
import { Step } from '../step.tsx';
import { ColumnsStep } from './columns-step.tsx';
import { CommitActions } from './commit-actions.tsx';
import { type Destination, DestinationCard, keyChoices } from './destination-card.tsx';
import { ItemsStep } from './items-step.tsx';
import { usePreview } from './use-preview.ts';

interface ReviewProps {
  collections: CollectionSummary[];
  openedFrom: string | undefined;
  staged: Required<Staged>;
  isUploading: boolean;
  files: ReactNode;
  /** Called when the import starts, and when the user goes back to change it. */
  onRun: (isStarted: boolean) => void;
  onDone: (result: ImportResult) => void;
}

/** The two steps between the files and the summary, and the choices made in them. */
export function Review(props: ReviewProps): ReactNode {
  const { collections, openedFrom, staged, isUploading, files, onRun, onDone } = props;
  const [showsItems, setShowsItems] = useState(false);
  const [options, setOptions] = useState<ImportOptions>({ localCurrency: useLocalCurrency() });
  const [destination, setDestination] = useState<Destination>({
    collection: openedFrom,
    name: nameFromFile(staged.table.name),
  });
  const { collection } = destination;
  const preview = usePreview(staged, { collection, options, key: destination.key });
  const commit = useLongRoute(onDone);

  const keys = keyChoices(preview.data);
  const key = keys.find(([offered]) => offered === destination.key)?.[0];
  const settled = preview.isPlaceholderData || isUploading ? undefined : preview.data;

  function start(again: boolean): void {
    const name = destination.name.trim() || undefined;
    const request = { collection, name, key, options, again };
    commit.start((watcher) => startImport(staged.id, request, watcher));
    onRun(true);
  }

  function changeDestination(next: Destination): void {
    // Another collection may have the fields already, with types of their own.
    if (next.collection !== collection) setOptions({ ...options, type: undefined });
    setDestination(next);
  }

  function goBack(): void {
    commit.reset();
    onRun(false);
    setShowsItems(false);
  }

  if (showsItems && settled?.reading) {
    const { reading, warnings } = settled;
    return (
      <Step
        name="Items"
        actions={
          <CommitActions
            id={staged.id}
            work={commit.work}
            count={reading.rowCount}
            onStart={start}
            onBack={goBack}
          />
        }
      >
        <ItemsStep reading={reading} warnings={warnings} />
      </Step>
    );
  }
  const next = (
    <Button tone="primary" disabled={!settled?.reading} onClick={() => setShowsItems(true)}>
      See the items
    </Button>
  );
  return (
    <Step name="Columns" actions={next}>
      {files}
      <DestinationCard
        collections={collections}
        keys={keys}
        value={{ ...destination, key }}
        onChange={changeDestination}
      />
      <ColumnsStep preview={preview} options={options} onChange={setOptions} />
    </Step>
  );
}
