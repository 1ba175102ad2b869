import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { Picture } from '#app/_ui/picture.tsx';
import { useHasRole } from '#app/_ui/role.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import type { ImageDto } from '#lib/basics/pictures/renditions.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import { AddPictures } from './add-pictures.tsx';
import { PictureTools } from './picture-tools.tsx';
import { slidesOf } from './slides.ts';

const Viewer = dynamic(() => import('./viewer.tsx').then((loaded) => loaded.Viewer), {
  ssr: false,
});

const LAYER = 'absolute inset-0 size-full object-contain px-5 pt-5 pb-2';

/** Shows the thumbnail until the larger rendition has loaded. */
function LargePicture({
  name,
  standIn,
  image,
}: {
  name: string;
  standIn: ImageDto;
  image?: ImageDto;
}): ReactNode {
  const [loadedUrl, setLoadedUrl] = useState<string>();
  return (
    <>
      {(image === undefined || image.url !== loadedUrl) && (
        <Picture src={standIn.url} alt="" className={LAYER} />
      )}
      {image && (
        <Picture
          key={image.url}
          src={image.url}
          alt={name}
          draggable={false}
          className={LAYER}
          onLoaded={() => setLoadedUrl(image.url)}
        />
      )}
    </>
  );
}

interface PicturesProps {
  name: string;
  /** The list row's thumbnail, which the browser has already loaded. */
  thumbnail?: ImageDto | null;
  item?: DetailItem;
  onAdd?: (files: File[]) => void;
}

export function Pictures({ name, thumbnail, item, onAdd }: PicturesProps): ReactNode {
  const [wanted, setPosition] = useState(0);
  const [isViewing, setIsViewing] = useState(false);
  const images = item?.images ?? [];
  const position = Math.min(wanted, images.length - 1);
  const shown = images[position];
  const standIn = item ? shown?.smallImage : thumbnail;
  const canEdit = useHasRole('editor');
  if (!standIn) {
    return (
      canEdit && (
        <div className="flex h-14 items-center justify-center gap-1 bg-panel text-soft">
          <AddPictures onFiles={onAdd} isLabelled />
        </div>
      )
    );
  }

  return (
    <div className="bg-mat">
      <button
        type="button"
        title="View full screen"
        onClick={() => setIsViewing(true)}
        className="relative block aspect-4/3 max-h-[55dvh] w-full cursor-zoom-in! -outline-offset-2 drop-shadow-[0_3px_8px_#0003]"
      >
        <LargePicture name={name} standIn={standIn} image={shown} />
      </button>
      <div className="flex justify-center-safe gap-1.5 overflow-x-auto px-5 py-1 empty:hidden">
        {images.length > 1 &&
          images.map((image, index) => (
            <button
              key={index}
              type="button"
              aria-label={`Picture ${index + 1} of ${images.length}`}
              aria-pressed={index === position}
              onClick={() => setPosition(index)}
              className="w-11 shrink-0 rounded-md p-1 hover:bg-hover aria-pressed:bg-raised aria-pressed:ring-1 aria-pressed:ring-edge"
            >
              <Thumbnail image={image.smallImage} />
            </button>
          ))}
      </div>
      <div className="flex h-10 items-center justify-center gap-0.5">
        {item && <PictureTools item={item} position={position} onMoved={setPosition} />}
        {onAdd && <AddPictures onFiles={onAdd} />}
      </div>
      {isViewing && item && (
        <Viewer slides={slidesOf(item)} position={position} onClose={() => setIsViewing(false)} />
      )}
    </div>
  );
}
