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
        The key is not enough to tell which item is meant in {counted(clashes.count, 'row')}
      </h2>
      <ul className="flex list-disc flex-col gap-1 pl-5 wrap-anywhere text-soft">
        {clashes.examples.map((example) => (
          <li key={example}>{example}</li>
        ))}
      </ul>
      <p>
        If these are copies of one thing, pair them in order: the first row with the first item, and
        so on. If they are different things, go back and add the field in which they differ to the
        key.
      </p>
      <Button tone="primary" onClick={onPair}>
        Pair them in order
      </Button>
    </section>
  );
}
