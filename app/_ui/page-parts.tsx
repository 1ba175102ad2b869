import type { UseQueryResult } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { InlineFailure } from './inline-failure.tsx';

interface PlainPageProps {
  title: string;
  text?: string;
  backTo: string;
  children: ReactNode;
}

/** A single-column page, for occasional tasks such as settings. */
export function PlainPage({ title, text, backTo, children }: PlainPageProps): ReactNode {
  return (
    <main data-plain-page className="min-h-0 flex-1 overflow-y-auto">
      <div className="mx-auto max-w-2xl px-4 pt-6 pb-24">
        <Link
          href={backTo}
          className="inline-flex h-6 items-center gap-1 rounded-sm text-soft hover:text-ink"
        >
          <ArrowLeft className="size-3.5" /> Back to the {backTo === '/' ? 'collections' : 'items'}
        </Link>
        <h2 className="mt-3 text-2xl font-semibold tracking-tight">{title}</h2>
        {text && <p className="mt-1 text-soft">{text}</p>}
        <div className="mt-6 space-y-9">{children}</div>
      </div>
    </main>
  );
}

export function PageSection({
  title,
  text,
  children,
}: {
  title: string;
  text?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="space-y-3">
      <div>
        <h3 className="text-[0.9375rem] font-semibold">{title}</h3>
        {text && <p className="mt-0.5 text-soft">{text}</p>}
      </div>
      {children}
    </section>
  );
}

export function EntryList({
  whenEmpty,
  children,
}: {
  whenEmpty: string;
  children: ReactNode[];
}): ReactNode {
  if (children.length === 0) {
    return (
      <p className="rounded-lg border border-dashed border-edge px-4 py-6 text-center text-soft">
        {whenEmpty}
      </p>
    );
  }
  return <ul className="divide-y rounded-lg border">{children}</ul>;
}

interface EntryProps {
  lead?: ReactNode;
  title: ReactNode;
  note?: ReactNode;
  /** Shown below the entry, at full width. */
  details?: ReactNode;
  /** The entry's buttons. */
  children?: ReactNode;
}

export function Entry({ lead, title, note, details, children }: EntryProps): ReactNode {
  return (
    <li className="pr-2 pl-3.5">
      <div className="flex min-h-11 items-center gap-3 py-1.5">
        {lead}
        <div className="min-w-0 flex-1 py-0.5">
          <div className="line-clamp-3 font-medium wrap-anywhere">{title}</div>
          {note && <div className="line-clamp-2 text-xs wrap-anywhere text-soft">{note}</div>}
        </div>
        <div className="flex shrink-0 items-center gap-0.5">{children}</div>
      </div>
      {details}
    </li>
  );
}

/** Shown in place of a query's data while it loads, or if it fails. */
export function QueryFallback({
  query,
}: {
  query: Pick<UseQueryResult, 'error' | 'isPending'> & { refetch: () => unknown };
}): ReactNode {
  if (query.error) return <InlineFailure error={query.error} onRetry={query.refetch} />;
  return query.isPending && <div aria-busy className="skeleton h-24" />;
}
