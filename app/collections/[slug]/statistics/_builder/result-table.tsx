import type { ReactNode } from 'react';

/** The first column stays in view while the others scroll. */
export const FIRST_COLUMN = 'sticky left-0 bg-page text-left';

export function ResultTable({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="relative overflow-x-auto rounded-md border">
      <table
        aria-label={label}
        className="w-full border-separate border-spacing-0 [&_tbody_tr>*]:border-t [&_tfoot_tr>*]:border-t [&_tfoot_tr>*]:border-edge"
      >
        {children}
      </table>
    </div>
  );
}
