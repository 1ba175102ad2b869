import type { ReactNode } from 'react';
import { TextButton } from './button.tsx';

/** A failure in one part of a view, beside parts that still work. */
export function InlineFailure({
  error,
  onRetry,
}: {
  error: Error;
  onRetry: () => unknown;
}): ReactNode {
  return (
    <p role="alert" className="px-4 py-3 wrap-anywhere text-danger">
      {error.message} <TextButton onClick={() => void onRetry()}>Try again</TextButton>
    </p>
  );
}
