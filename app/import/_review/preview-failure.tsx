import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { CARD } from '../step.tsx';

/** The preview did not arrive, so it is worth asking again. */
export function RequestFailure(props: ComponentProps<typeof InlineFailure>): ReactNode {
  return (
    <div className={CARD}>
      <InlineFailure {...props} />
    </div>
  );
}

/** The preview arrived, and says why the file cannot be read as chosen. */
export function FileFault({ message }: { message: string }): ReactNode {
  return (
    <p role="alert" className={clsx(CARD, 'p-4 wrap-anywhere text-danger')}>
      {message}
    </p>
  );
}
