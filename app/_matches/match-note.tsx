import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { Highlight } from '#app/_ui/highlight.tsx';
import type { FieldMatch } from '#lib/reads/search/find-matches.ts';

type MatchNoteProps = ComponentProps<'div'> & { match: FieldMatch | undefined };

/** Says where the search found an item. */
export function MatchNote({ match, className, ...props }: MatchNoteProps): ReactNode {
  if (match === undefined) return null;
  return (
    <div data-match className={clsx('flex min-w-0 gap-1 text-xs text-soft', className)} {...props}>
      <span className="max-w-1/2 shrink-0 truncate text-faint">
        <bdi>{match.label}</bdi>:{' '}
      </span>
      <bdi className="truncate">
        <Highlight text={match.excerpt} />
      </bdi>
    </div>
  );
}
