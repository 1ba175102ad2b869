import { useQueryClient } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { CircleCheck, Download, Redo2, Undo2 } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button, buttonStyle } from '#app/_ui/button.tsx';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import { Notice } from '#app/_ui/notice.tsx';
import { undo } from '#app/actions.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { WarningList } from '#lib/features/import/wizard/warning-list.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { CARD, Step } from '../step.tsx';
import { Warnings } from '../warnings.tsx';
import { RUN_PARAMETER } from './follow-import.ts';

function describeCounts(
  { added, changed, unchanged, images }: ImportResult,
  { count, counted }: Formats,
): string {
  const matches = `, ${count(changed)} changed, ${count(unchanged)} unchanged`;
  const pictures = images > 0 ? `, with ${counted(images, 'picture')}` : '';
  return `${counted(added, 'item')} added${changed + unchanged > 0 ? matches : ''}${pictures}.`;
}

function Problems({ address, warnings }: { address: string; warnings: WarningList }): ReactNode {
  const formats = useFormats();
  const { count, first } = warnings;
  return (
    <section className={clsx(CARD, 'flex flex-col gap-3 p-4')}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="text-[0.9375rem] font-semibold">{formats.counted(count, 'warning')}</h2>
        <a href={`${address}/problems`} download className={buttonStyle()}>
          <Download /> Download the list
        </a>
      </div>
      <Warnings warnings={first} />
      {count > first.length && (
        <p className="text-soft">The list has {formats.count(count - first.length)} more.</p>
      )}
    </section>
  );
}

function importAgain(): void {
  const address = new URL(location.href);
  address.searchParams.delete(RUN_PARAMETER);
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
      {result.warnings.count > 0 && <Problems address={address} warnings={result.warnings} />}
    </Step>
  );
}
