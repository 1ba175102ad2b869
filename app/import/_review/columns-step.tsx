import type { UseQueryResult } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import { withAnswer } from '#lib/features/import/wizard/choose-options.ts';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import { CARD } from '../step.tsx';
import { Warnings } from '../warnings.tsx';
import { ColumnList } from './column-list.tsx';
import { OptionsPanel } from './options-panel.tsx';
import { FileFault, RequestFailure } from './preview-failure.tsx';
import { Question } from './question.tsx';

interface ColumnsStepProps {
  preview: UseQueryResult<ImportPreview>;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

function Findings({ preview, options, onChange }: ColumnsStepProps): ReactNode {
  const { data, error, refetch, isPlaceholderData } = preview;
  if (error) return <RequestFailure error={error} onRetry={refetch} />;
  if (data?.question) {
    return (
      <Question
        question={data.question}
        isAnswered={isPlaceholderData}
        onAnswer={(answer) => onChange(withAnswer(options, answer))}
      />
    );
  }
  if (data?.fault === undefined) return null;
  return <FileFault message={data.fault} />;
}

export function ColumnsStep(props: ColumnsStepProps): ReactNode {
  const { preview, ...choices } = props;
  const { data, isFetching, isPlaceholderData } = preview;
  const aboutTheFile = data?.warnings.first.filter(({ row }) => row === undefined) ?? [];
  return (
    <>
      <Findings {...props} />
      <section aria-busy={isFetching} className={clsx(CARD, 'divide-y')}>
        <div className="flex flex-col gap-3 p-4">
          <div className="flex items-center justify-between gap-3">
            <h2 className="text-[0.9375rem] font-semibold">What each column holds</h2>
            <p role="status" className="flex items-center gap-1.5 text-xs text-soft">
              {isFetching && <LoaderCircle className="size-3.5 motion-safe:animate-spin" />}
              {isFetching && 'Reading…'}
            </p>
          </div>
          {data?.reading?.isRecalled && (
            <p className="-mt-2 text-soft">
              The columns are read as in this collection’s last import.
            </p>
          )}
          <Warnings warnings={aboutTheFile} />
        </div>
        <OptionsPanel sheets={data?.sheets ?? []} {...choices} />
        {data && <ColumnList preview={data} isOld={isPlaceholderData} {...choices} />}
      </section>
    </>
  );
}
