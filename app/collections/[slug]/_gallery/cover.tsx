import type { ReactNode } from 'react';
import { Highlight } from '#app/_ui/highlight.tsx';
import { Picture } from '#app/_ui/picture.tsx';
import { coverSources } from '#lib/basics/pictures/cover-sources.ts';
import type { ImageDto } from '#lib/basics/pictures/renditions.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';

/** The largest size of a cover image, in CSS pixels. */
const MAX_COVER_SIZE = { width: 240, height: 160 };

function CoverImage({ image }: { image: ImageDto }): ReactNode {
  const width = Math.min(
    MAX_COVER_SIZE.width,
    (MAX_COVER_SIZE.height * image.width) / image.height,
  );
  return (
    <Picture
      loading="lazy"
      decoding="async"
      sizes={`${Math.ceil(width)}px`}
      srcSet={coverSources(image)}
      src={image.url}
      alt=""
      className="size-full object-contain drop-shadow-[0_2px_3px_#0004]"
    />
  );
}

interface CoverProps {
  item: TableItem;
  subtitle: string;
}

/** The placeholder for an item without an image: its initial and its subtitle. */
function Card({ item: { name = '' }, subtitle }: CoverProps): ReactNode {
  const [initial = '?'] = /[\p{L}\p{N}]\p{M}*/u.exec(name) ?? [];
  return (
    <div className="flex size-full flex-col items-center justify-center gap-2 rounded-xs bg-raised px-3.5 text-center shadow-xs outline -outline-offset-6 outline-line">
      <span aria-hidden className="font-serif text-4xl text-faint uppercase">
        {initial}
      </span>
      {subtitle && (
        <p dir="auto" className="line-clamp-4 text-xs wrap-anywhere text-soft">
          <Highlight text={subtitle} />
        </p>
      )}
    </div>
  );
}

/** The frame has a fixed size, so that nothing moves when the image loads. */
export function Cover({ item, subtitle }: CoverProps): ReactNode {
  const { smallImage } = item;
  return (
    <div className="h-48 rounded-lg bg-mat p-4 max-[28rem]:h-38 max-[28rem]:p-2.5">
      {/* The key forces a new element, or the previous image would show until this one loads. */}
      {smallImage ? (
        <CoverImage key={smallImage.url} image={smallImage} />
      ) : (
        <Card item={item} subtitle={subtitle} />
      )}
    </div>
  );
}
