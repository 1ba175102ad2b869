import { ImageIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImageDto } from '#lib/basics/pictures/renditions.ts';
import { Picture } from './picture.tsx';

const NO_PICTURE = (
  <span className="grid aspect-square w-full scale-90 place-items-center rounded-md bg-hover text-edge">
    <ImageIcon className="size-4" strokeWidth={1.5} />
  </span>
);

/** Fits a square of its parent's width, so that nothing moves when the picture arrives. */
export function Thumbnail({ image }: { image: ImageDto | null }): ReactNode {
  if (image === null) return NO_PICTURE;
  return (
    <span className="flex aspect-square w-full items-center justify-center">
      <Picture
        // The key forces a new element. Otherwise the previous image would show until this one
        // loads.
        key={image.url}
        src={image.url}
        width={image.width}
        height={image.height}
        alt=""
        decoding="async"
        className={`rounded-xs drop-shadow-[0_1px_1px_#0004] ${image.width >= image.height ? 'h-auto w-full' : 'h-full w-auto'}`}
      />
    </span>
  );
}
