import type { ReactNode } from 'react';
import type { Money } from '#lib/basics/money/money.ts';
import { useFormats } from './formats.ts';

export function Price({ money }: { money: Money }): ReactNode {
  // Node and the browser may have different locale data, and so different symbols and spaces.
  return (
    <bdi className="tabular-nums" suppressHydrationWarning>
      {useFormats().money(money)}
    </bdi>
  );
}
