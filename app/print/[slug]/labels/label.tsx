import { QRCodeSVG } from 'qrcode.react';
import type { ReactNode } from 'react';
import { useInBrowser } from '#app/_ui/use-in-browser.ts';
import { formatDate } from '#lib/basics/dates/years.ts';
import type { LabelItem } from '#lib/features/print/load-labels.ts';
import styles from './labels.module.css';

/** The blank border that a scanner needs, in QR modules. */
const QUIET_ZONE = 4;

export function Label({ item, origin }: { item: LabelItem; origin: string }): ReactNode {
  // Rendered in the browser, because a thousand QR codes would block the server for a second.
  const isInBrowser = useInBrowser();
  const address = `${origin}/items/${item.id}`;
  const date = formatDate(item);
  return (
    <>
      <div className={styles.code}>
        {isInBrowser && (
          <QRCodeSVG value={address} level="M" marginSize={QUIET_ZONE} aria-label={address} />
        )}
      </div>
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p dir="auto" className="line-clamp-3 font-semibold">
          {item.name}
        </p>
        <p dir="auto" className="line-clamp-2">
          {item.reference}
        </p>
        <p className="line-clamp-2 text-soft">
          <bdi>{date}</bdi>
          {date && item.country && ' · '}
          <bdi>{item.country}</bdi>
        </p>
      </div>
    </>
  );
}
