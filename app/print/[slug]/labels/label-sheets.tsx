import type { CSSProperties, ReactNode } from 'react';
import {
  LABEL_STOCKS,
  labelCorner,
  labelsPerSheet,
  PAPERS,
} from '#lib/features/print/label-stocks.ts';
import type { Labels } from '#lib/features/print/load-labels.ts';
import { Label } from './label.tsx';
import styles from './labels.module.css';

export function LabelSheets({ labels, origin }: { labels: Labels; origin: string }): ReactNode {
  const stock = LABEL_STOCKS[labels.stock];
  const paper = PAPERS[stock.paper];
  const perSheet = labelsPerSheet(stock);
  const placed = labels.items.map((item, index) => ({ item, place: labels.skipped + index }));
  const sheets = Map.groupBy(placed, ({ place }) => Math.floor(place / perSheet));
  const sizes = {
    '--paper-width': `${paper.width}mm`,
    '--paper-height': `${paper.height}mm`,
    '--label-width': `${stock.width}mm`,
    '--label-height': `${stock.height}mm`,
  } as CSSProperties;

  return (
    <div style={sizes}>
      <style>{`@page { size: ${stock.paper}; margin: 0 }`}</style>
      {Array.from(sheets, ([sheet, onSheet]) => (
        <ul key={sheet} aria-label={`Sheet ${sheet + 1}`} className={styles.sheet}>
          {onSheet.map(({ item, place }) => {
            const { left, top } = labelCorner(stock, place % perSheet);
            return (
              <li key={item.id} style={{ left: `${left}mm`, top: `${top}mm` }}>
                <Label item={item} origin={origin} />
              </li>
            );
          })}
        </ul>
      ))}
    </div>
  );
}
