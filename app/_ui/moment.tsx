import type { ReactNode } from 'react';
import { useFormats } from './formats.ts';
import { useInBrowser } from './use-in-browser.ts';

/** A date and time in the browser's time zone. The server, not knowing the zone, renders the date. */
export function Moment({ instant }: { instant: string }): ReactNode {
  const formats = useFormats();
  const text = useInBrowser() ? formats.moment(instant) : instant.slice(0, 'yyyy-mm-dd'.length);
  return (
    <time dir="auto" dateTime={instant} className="inline-block">
      {text}
    </time>
  );
}
