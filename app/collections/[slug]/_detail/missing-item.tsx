import { useQuery } from '@tanstack/react-query';
import { FolderInput } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { Button, buttonStyle } from '#app/_ui/button.tsx';
import { FailureNotice, Notice } from '#app/_ui/notice.tsx';
import { loadLocation } from '#app/trash/actions.ts';
import { ItemInTrash } from '#app/trash/in-trash-notice.tsx';
import { Problem } from '#lib/basics/errors/problem.ts';
import { useCollection } from '../_state/collection.tsx';

interface MissingItemProps {
  id: string;
  error: Error;
  onRetry: () => void;
}

/** Says why the item cannot be shown, with a link if it is in the trash or another collection. */
export function MissingItem({ id, error, onRetry }: MissingItemProps): ReactNode {
  const { slug } = useCollection();
  const isAbsent = error instanceof Problem && error.kind === 'not-found';
  const { data, isLoading } = useQuery({
    queryKey: [slug, 'location', id],
    queryFn: ({ signal }) => callAction(() => loadLocation(id), signal),
    enabled: isAbsent,
    gcTime: 0,
  });
  if (isLoading) return null;
  if (isAbsent && data && data.collection.slug !== slug) {
    return (
      <Notice icon={FolderInput} title="Not in this collection" text={error.message}>
        <Link href={`/items/${id}`} prefetch={false} className={buttonStyle('primary')}>
          Go to it
        </Link>
      </Notice>
    );
  }
  if (isAbsent && data?.isTrashed) return <ItemInTrash {...data} />;
  return (
    <FailureNotice title="This item could not be shown" text={error.message}>
      <Button onClick={onRetry}>Try again</Button>
    </FailureNotice>
  );
}
