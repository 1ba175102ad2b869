import type { UseQueryResult } from '@tanstack/react-query';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';

interface LoadedProps<Value> {
  query: UseQueryResult<Value>;
  /** A class that reserves height, so that little moves when the figures arrive. */
  height: string;
  children: (value: Value) => ReactNode;
}

/** The figures, dimmed while newer ones load, or the reason that there are none. */
export function Loaded<Value>({ query, height, children }: LoadedProps<Value>): ReactNode {
  const { data, error, refetch, isPlaceholderData } = query;
  if (error) return <InlineFailure error={error} onRetry={refetch} />;
  if (data === undefined) return <div aria-busy className={clsx('skeleton', height)} />;
  return (
    <div
      aria-busy={isPlaceholderData}
      className={clsx('transition-opacity', isPlaceholderData && 'opacity-50 delay-150')}
    >
      {children(data)}
    </div>
  );
}
