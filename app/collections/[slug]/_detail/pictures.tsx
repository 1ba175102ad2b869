import { type ReactNode, useState } from 'react';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import type { ImageDto } from '#lib/images/renditions.ts';
import type { DetailItem } from '#lib/projections/projections.ts';

const LAYER = 'absolute inset-0 size-full object-contain p-5';

interface PicturesProps {
  name: string;
  /** The row's, which the browser already has. */
  thumbnail?: ImageDto | null;
  images?: DetailItem['images'];
}

export function Pictures({ name, thumbnail, images = [] }: PicturesProps): ReactNode {
  const [position, setPosition] = useState(0);
  const [loadedUrl, setLoadedUrl] = useState<string>();
  const shown = images[position] ?? images[0];
  const standIn = shown?.smallImage ?? thumbnail;
  if (!standIn) return null;

  return (
    <div className="bg-mat">
      <div className="relative aspect-5/4 max-h-[55dvh] w-full drop-shadow-[0_3px_8px_#0003]">
        {(shown === undefined || shown.url !== loadedUrl) && (
          <img src={standIn.url} alt="" className={LAYER} />
        )}
        {shown && (
          <img
            key={shown.url}
            src={shown.url}
            alt={name}
            className={LAYER}
            // A picture in the server's page may have loaded before React could listen.
            ref={(picture) => {
              if (picture?.complete && picture.naturalWidth > 0) setLoadedUrl(shown.url);
            }}
            onLoad={() => setLoadedUrl(shown.url)}
          />
        )}
      </div>
      {images.length > 1 && (
        <div className="-mt-2 flex justify-center-safe gap-1.5 overflow-x-auto px-5 pt-1 pb-3">
          {images.map((image, index) => (
            <button
              key={index}
              type="button"
              aria-label={`Picture ${index + 1} of ${images.length}`}
              aria-pressed={image === shown}
              onClick={() => setPosition(index)}
              className="w-11 shrink-0 rounded-md p-1 hover:bg-hover aria-pressed:bg-raised aria-pressed:ring-1 aria-pressed:ring-edge"
            >
              <Thumbnail image={image.smallImage} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
