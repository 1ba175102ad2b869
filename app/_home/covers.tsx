import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Picture } from '#app/_ui/picture.tsx';
import { coverSources } from '#lib/basics/pictures/cover-sources.ts';
import type { CoverItem } from '#lib/reads/items/cover-items.ts';

function Cover({ item: { name, smallImage } }: { item: CoverItem }): ReactNode {
  if (smallImage === null) {
    return (
      <p className="grid place-items-center overflow-hidden rounded-xs bg-raised px-3 text-center font-serif text-soft shadow-xs outline -outline-offset-4 outline-line">
        <bdi className="line-clamp-3 leading-4.5 wrap-anywhere">{name}</bdi>
      </p>
    );
  }
  return (
    <Picture
      loading="lazy"
      decoding="async"
      sizes="160px"
      srcSet={coverSources(smallImage)}
      src={smallImage.url}
      alt=""
      className="size-full object-contain drop-shadow-[0_2px_3px_#0004]"
    />
  );
}

/** A few of a collection's items, as in a display case. One without a picture shows its name. */
export function Covers({ items }: { items: CoverItem[] }): ReactNode {
  return (
    <div
      aria-hidden
      className="grid h-52 auto-cols-fr auto-rows-[minmax(0,1fr)] gap-3 rounded-xl bg-mat p-4 has-nth-2:grid-cols-2"
    >
      {items.length === 0 && <PackageOpen className="m-auto size-8 text-edge" strokeWidth={1.25} />}
      {items.map((item) => (
        <Cover key={item.id} item={item} />
      ))}
    </div>
  );
}
