import { clsx } from 'clsx';
import { Download, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import {
  groupWarnings,
  type WarningGroup,
  type WarningList,
} from '#lib/features/import/warning-list.ts';
import { CARD } from './step.tsx';

function Warning({ examples, count }: WarningGroup): ReactNode {
  const formats = useFormats();
  const [{ row, message }] = examples;
  const rows = examples.map((example) => example.row).join(', ');
  return (
    <li className="flex gap-2 text-soft">
      <TriangleAlert className="mt-0.5 size-4 shrink-0 text-danger" strokeWidth={1.75} />
      <span className="min-w-0 wrap-anywhere">
        {row !== undefined && (
          <b className="font-medium text-ink">
            {count === 1
              ? `Row ${row}`
              : `Rows ${rows} and ${formats.count(count - examples.length)} more`}
            :{' '}
          </b>
        )}
        {message}
      </span>
    </li>
  );
}

/** Many warnings of one column and cause take one line. */
export function Warnings({ warnings }: { warnings: WarningList['first'] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <ul aria-label="Warnings" className="flex flex-col gap-1.5">
      {groupWarnings(warnings).map((group, index) => (
        <Warning key={index} {...group} />
      ))}
    </ul>
  );
}

/** `address` is that of the import. */
export function WarningsCard({
  address,
  warnings,
}: {
  address: string;
  warnings: WarningList;
}): ReactNode {
  const { counted } = useFormats();
  if (warnings.count === 0) return null;
  return (
    <section className={clsx(CARD, 'flex flex-col gap-3 p-4')}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="text-[0.9375rem] font-semibold">{counted(warnings.count, 'warning')}</h2>
        <a href={`${address}/problems`} download className={buttonStyle()}>
          <Download /> Download the list
        </a>
      </div>
      <Warnings warnings={warnings.first} />
    </section>
  );
}
