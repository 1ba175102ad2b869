import { useInfiniteQuery } from '@tanstack/react-query';
import { clsx } from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { TextButton } from '#app/_ui/button.tsx';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import type { Step } from '#lib/writes/history/collection-history.ts';
import type { FieldChange } from '#lib/writes/history/describe-state.ts';
import type { StepItem } from '#lib/writes/history/step-items.ts';
import { useCollection } from '../_state/collection.tsx';
import { loadStepItems } from './actions.ts';

function Change({ field, before, after }: FieldChange): ReactNode {
  const { customFields } = useCollection();
  return (
    <p className="text-soft">
      <bdi>{fieldLabel(field, customFields)}</bdi>: <bdi>{before ?? <i>not set</i>}</bdi> →{' '}
      <bdi className="text-ink">{after ?? <i>not set</i>}</bdi>
    </p>
  );
}

function ChangedItem({ id, name, changes }: StepItem): ReactNode {
  // The step's summary has said that it went to the trash, or came back.
  const shown = changes.filter(({ field }) => field !== 'trash');
  return (
    <div className={clsx(shown.length > 0 && 'gap-x-3 sm:grid sm:grid-cols-2')}>
      <Link
        href={`/items/${id}`}
        prefetch={false}
        title={name}
        className="block w-fit max-w-full self-start truncate rounded-sm leading-6 text-accent hover:underline"
      >
        <bdi>{name}</bdi>
      </Link>
      <div className="space-y-1 empty:hidden sm:py-1">
        {shown.map((change) => (
          <Change key={change.field} {...change} />
        ))}
      </div>
    </div>
  );
}

/** What a step did: to the collection, and to its first items, with the others on request. */
export function StepChanges({ id, settings, items, next }: Step): ReactNode {
  const further = useInfiniteQuery({
    queryKey: [useCollection().slug, 'step', id],
    queryFn: ({ pageParam, signal }) => callAction(() => loadStepItems(id, pageParam), signal),
    initialPageParam: next ?? 0,
    getNextPageParam: (page) => page.next,
    // Loaded only by the button. A step's changes never change, so no refetch is needed.
    enabled: false,
  });
  const pages = further.data?.pages ?? [];
  const hasMore = (pages.at(-1) ?? { next }).next !== null;
  const showMore = (): void => void further.fetchNextPage();
  return (
    <div className="pb-1.5 text-xs wrap-anywhere empty:hidden">
      {settings.map((change, place) => (
        <Change key={place} {...change} />
      ))}
      {[...items, ...pages.flatMap((page) => page.items)].map((item) => (
        <ChangedItem key={item.id} {...item} />
      ))}
      {further.error && <InlineFailure error={further.error} onRetry={showMore} />}
      {hasMore && !further.error && (
        <TextButton className="text-soft!" disabled={further.isFetching} onClick={showMore}>
          Show more of its items
        </TextButton>
      )}
    </div>
  );
}
