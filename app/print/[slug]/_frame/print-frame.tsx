import { ArrowLeft, SearchX } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { iconButtonStyle } from '#app/_ui/button.tsx';
import { Notice } from '#app/_ui/notice.tsx';
import type { Printout } from '#lib/features/print/load-printout.ts';
import { PartField } from './part-field.tsx';
import { PrintButton } from './print-button.tsx';
import type { PrintSettings } from './use-print-settings.ts';

interface PrintFrameProps {
  title: string;
  printout: Printout<unknown>;
  settings: PrintSettings;
  fields?: ReactNode;
  notes?: ReactNode;
  /** The pages, which are all that is printed. */
  children: ReactNode;
}

export function PrintFrame(props: PrintFrameProps): ReactNode {
  const { title, printout, settings, fields, notes, children } = props;
  const { collection, itemCount } = printout;
  return (
    <div className="not-print:flex not-print:min-h-dvh not-print:flex-col not-print:bg-mat">
      <header className="border-b bg-panel print:hidden">
        <div className="mx-auto max-w-[calc(210mm+2rem)] px-4">
          <div className="flex min-h-13 items-center gap-2">
            <Link
              href={`/collections/${collection.slug}`}
              aria-label="Back to the items"
              className={iconButtonStyle()}
            >
              <ArrowLeft />
            </Link>
            <h1 className="truncate text-[0.9375rem] font-semibold">
              <span>{title} · </span>
              <bdi>{collection.name}</bdi>
            </h1>
            <PrintButton disabled={settings.isChanging || itemCount === 0} />
          </div>
          <div className="flex flex-wrap gap-x-3 gap-y-2 pb-3 empty:hidden">
            {fields}
            <PartField printout={printout} settings={settings} />
            {notes}
          </div>
        </div>
      </header>
      <main
        aria-busy={settings.isChanging}
        className="flex-1 not-print:p-4 not-print:aria-busy:opacity-45"
      >
        {itemCount > 0 ? (
          children
        ) : (
          <Notice icon={SearchX} title="Nothing to print" text="No items match." />
        )}
      </main>
    </div>
  );
}
