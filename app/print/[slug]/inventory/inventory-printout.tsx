'use client';

import type { ReactNode } from 'react';
import type { Inventory } from '#lib/features/print/load-inventory.ts';
import { PrintFrame } from '../_frame/print-frame.tsx';
import { usePrintSettings } from '../_frame/use-print-settings.ts';
import { InventoryHeading } from './inventory-heading.tsx';
import { InventoryTable } from './inventory-table.tsx';
import styles from './inventory.module.css';
import { TotalsTable } from './totals-table.tsx';

/** Not in the style sheet, which stays loaded on the pages that are visited afterwards. */
const PAGE_RULE = `@page {
  margin: 14mm 14mm 16mm;
  @bottom-right {
    content: 'Page ' counter(page) ' of ' counter(pages);
    font: 8pt 'Inter Variable', sans-serif;
  }
}`;

export function InventoryPrintout({ inventory }: { inventory: Inventory }): ReactNode {
  const settings = usePrintSettings();
  return (
    <PrintFrame title="Inventory" printout={inventory} settings={settings}>
      <style>{PAGE_RULE}</style>
      <article className={styles.paper}>
        <div className={styles.summary}>
          <InventoryHeading inventory={inventory} />
          <TotalsTable inventory={inventory} />
        </div>
        {/* The key forces new elements, or the previous part's images would count as loaded. */}
        <InventoryTable key={inventory.part.number} inventory={inventory} />
      </article>
    </PrintFrame>
  );
}
