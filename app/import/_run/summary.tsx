import { useQueryClient } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { CircleCheck, Redo2, Undo2 } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button, buttonStyle } from '#app/_ui/button.tsx';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import { Notice } from '#app/_ui/notice.tsx';
import { undo } from '#app/actions.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { WIZARD_PARAMETERS } from '../draft.ts';
import { CARD, Step } from '../step.tsx';
import { WarningsCard } from '../warnings.tsx';

function describeCounts(result: ImportResult, { count, counted }: Formats): string {
  const { added, changed, unchanged, images, trashed, edited, keptEdits } = result;
  const matches =
    changed + unchanged > 0 ? `, ${count(changed)} changed, ${count(unchanged)} unchanged` : '';
  const trash = trashed > 0 ? `, ${count(trashed)} moved to the trash` : '';
  // The pictures of a matched row are mostly there already.
  const pictures = images > 0 && matches === '' ? `, with ${counted(images, 'picture')}` : '';
  const edits =
    edited > 0
      ? ` ${keptEdits ? 'Kept' : 'Replaced'} ${counted(edited, 'value')} edited in Vitrine.`
      : '';
  return `${counted(added, 'item')} added${matches}${trash}${pictures}.${edits}`;
}

function importAgain(): void {
  const address = new URL(location.href);
  for (const name of Object.keys(WIZARD_PARAMETERS)) address.searchParams.delete(name);
  location.replace(address);
}

function Outcome({ result }: { result: ImportResult }): ReactNode {
  const { slug } = result;
  const formats = useFormats();
  const queries = useQueryClient();
  // The latest operation: the import itself, or its latest undo or redo.
  const [last, setLast] = useState<Done>();
  const takeBack = useAction(undo, (done) => {
    if (done.operationId !== null) setLast(done);
    queries.removeQueries({ queryKey: [slug] });
  });
  const { operationId, isUndo } = last ?? result;
  const [verb, Icon] = isUndo ? (['Redo', Redo2] as const) : (['Undo', Undo2] as const);
  const refusal = takeBack.data?.operationId === null ? `${takeBack.data.summary}.` : undefined;
  const failure = takeBack.error?.message ?? refusal;

  return (
    <Notice
      icon={isUndo ? Undo2 : CircleCheck}
      title={isUndo ? 'Undone' : 'Imported'}
      text={last === undefined ? describeCounts(result, formats) : `${last.summary}.`}
    >
      {isUndo ? (
        <Button onClick={importAgain}>Import again</Button>
      ) : (
        <Link href={`/collections/${slug}`} prefetch={false} className={buttonStyle('primary')}>
          Open the collection
        </Link>
      )}
      {operationId !== null && (
        <Button disabled={takeBack.isPending} onClick={() => takeBack.mutate(operationId)}>
          <Icon /> {takeBack.isPending ? `${verb}ing…` : `${verb} the import`}
        </Button>
      )}
      {failure && (
        <p role="alert" className="basis-full text-danger">
          {failure}
        </p>
      )}
    </Notice>
  );
}

export function Summary({ address, result }: { address: string; result: ImportResult }): ReactNode {
  return (
    <Step name="Summary">
      <section aria-live="polite" className={clsx(CARD, 'flex')}>
        <Outcome result={result} />
      </section>
      <WarningsCard address={address} warnings={result.warnings} />
    </Step>
  );
}
