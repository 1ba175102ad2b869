'use client';

import type { ReactNode } from 'react';
import type { LabelOrigin } from '#lib/features/print/label-origin.ts';
import type { Labels } from '#lib/features/print/load-labels.ts';
import { PrintFrame } from '../_frame/print-frame.tsx';
import { PrintNote } from '../_frame/print-note.tsx';
import { usePrintSettings } from '../_frame/use-print-settings.ts';
import { LabelSheets } from './label-sheets.tsx';
import { StockFields } from './stock-fields.tsx';

function Notes({ origin, isLoopback }: LabelOrigin): ReactNode {
  return (
    <>
      <PrintNote>Print at 100%, not “fit to page”. Try plain paper first.</PrintNote>
      <PrintNote isWarning={isLoopback}>
        The codes lead to <span className="font-medium text-ink">{origin}</span>
        {isLoopback
          ? ', which a phone cannot open. For a phone, add an owner and set VITRINE_PUBLIC_URL first.'
          : '.'}
      </PrintNote>
    </>
  );
}

export function LabelsPrintout(props: { labels: Labels; destination: LabelOrigin }): ReactNode {
  const { labels, destination } = props;
  const settings = usePrintSettings();
  return (
    <PrintFrame
      title="Labels"
      printout={labels}
      settings={settings}
      fields={<StockFields shown={labels.stock} settings={settings} />}
      notes={<Notes {...destination} />}
    >
      <LabelSheets labels={labels} origin={destination.origin} />
    </PrintFrame>
  );
}
