import type { ReactNode } from 'react';
import { Highlight } from '#app/_ui/highlight.tsx';
import { customField } from '#lib/fields/item/find-field.ts';
import type { DetailItem, TableItem } from '#lib/fields/item/projections.ts';
import { Pictures } from '../_pictures/pictures.tsx';
import { useCollection } from '../_state/collection.tsx';
import { ItemFacts, LISTED_FIELDS } from './item-facts.tsx';
import { ValueLink } from './value-links.tsx';

function LoadingText(): ReactNode {
  return (
    <div className="space-y-3 p-5">
      <div className="skeleton h-3" />
      <div className="skeleton h-3" />
      <div className="skeleton h-3 w-2/3" />
    </div>
  );
}

function Topics({ topics }: { topics: string[] }): ReactNode {
  if (topics.length === 0) return null;
  return (
    <ul aria-label="Topics" className="flex flex-wrap gap-1.5 px-5 py-4">
      {topics.map((topic) => (
        <ValueLink key={topic} text={topic} filter={{ topic: [topic] }} />
      ))}
    </ul>
  );
}

interface ItemDetailProps {
  row?: TableItem;
  detail?: DetailItem;
  onAddPictures?: (files: File[]) => void;
}

/** Shows what the row already knows at once, and the rest when the detail has come. */
export function ItemDetail({ row, detail, onAddPictures }: ItemDetailProps): ReactNode {
  const { customFields } = useCollection();
  const known = detail ?? row;
  if (known?.name === undefined) return <LoadingText />;
  return (
    <article
      tabIndex={0}
      className="min-h-0 flex-1 divide-y overflow-y-auto wrap-anywhere -outline-offset-2"
    >
      <Pictures name={known.name} thumbnail={row?.smallImage} item={detail} onAdd={onAddPictures} />
      <div className="px-5 py-4">
        <h2 dir="auto" className="text-xl leading-snug font-semibold tracking-tight text-pretty">
          <Highlight text={known.name} />
        </h2>
        {known.summary && (
          <p dir="auto" className="mt-0.5 text-[0.875rem] text-soft">
            <Highlight text={known.summary} />
          </p>
        )}
        <ItemFacts item={known} fields={LISTED_FIELDS} className="mt-4" />
      </div>
      {detail === undefined && <LoadingText />}
      {detail?.description && (
        <p dir="auto" className="px-5 py-4 text-[0.875rem] leading-relaxed whitespace-pre-wrap">
          <Highlight text={detail.description} />
        </p>
      )}
      {detail && <Topics topics={detail.topics} />}
      {detail && (
        <ItemFacts item={detail} fields={customFields.map(customField)} className="px-5 py-4" />
      )}
    </article>
  );
}
