import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import type { Counted } from '#lib/features/import/update/plan-summary.ts';
import { CARD } from '../step.tsx';

export function KeyClashes({
  clashes,
  onPair,
}: {
  clashes: Counted<string>;
  onPair: () => void;
}): ReactNode {
  const { counted } = useFormats();
  return (
    <section role="alert" className={clsx(CARD, 'flex flex-col items-start gap-3 p-4')}>
      <h2 className="text-[0.9375rem] font-semibold">
        The key does not tell {counted(clashes.count, 'row')} from others
      </h2>
      <ul className="flex list-disc flex-col gap-1 pl-5 wrap-anywhere text-soft">
        {clashes.examples.map((example) => (
          <li key={example}>{example}</li>
        ))}
      </ul>
      <p>
        Go back and add a field to the key. Or, if they are copies of one thing, pair the first such
        row with the first such item, the second with the second, and so on.
      </p>
      <Button onClick={onPair}>Pair them in order</Button>
    </section>
  );
}
