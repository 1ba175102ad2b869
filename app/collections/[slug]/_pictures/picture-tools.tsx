import { ArrowLeft, ArrowRight, Download, ImageMinus, RotateCw, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { IconButton, iconButtonStyle } from '#app/_ui/button.tsx';
import { moved } from '#app/_ui/moved.ts';
import { Only } from '#app/_ui/role.tsx';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import type { Arrangement } from '#lib/writes/editing/edit-images.ts';
import { arrangePictures } from '../_edit/actions.ts';

interface PictureToolsProps {
  item: DetailItem;
  position: number;
  onMoved: (position: number) => void;
}

function ArrangeButtons({
  item: { id, version, images },
  position,
  onMoved,
}: PictureToolsProps): ReactNode {
  const arrange = useWrite((wanted: Arrangement) => arrangePictures({ id, version }, wanted));
  const current = images.map(({ rotation }, place) => ({ position: place, rotation }));
  const turned = { position, rotation: ((images[position]?.rotation ?? 0) + 90) % 360 };
  const [isFirst, isLast] = [position === 0, position === images.length - 1];

  function change(wanted: Arrangement, show = position): void {
    if (!arrange.isPending) arrange.mutate(wanted, { onSuccess: () => onMoved(show) });
  }
  const moveTo = (place: number) => (): void => change(moved(current, position, place), place);
  return (
    <>
      {images.length > 1 && (
        <>
          <IconButton
            icon={Star}
            label="Make it the cover"
            disabled={isFirst}
            onClick={moveTo(0)}
          />
          <IconButton
            icon={ArrowLeft}
            label="Move it earlier"
            disabled={isFirst}
            onClick={moveTo(position - 1)}
          />
          <IconButton
            icon={ArrowRight}
            label="Move it later"
            disabled={isLast}
            onClick={moveTo(position + 1)}
          />
        </>
      )}
      <IconButton
        icon={RotateCw}
        label="Rotate"
        onClick={() => change(current.with(position, turned))}
      />
      <IconButton
        icon={ImageMinus}
        label="Remove the picture"
        onClick={() => change(current.toSpliced(position, 1))}
      />
    </>
  );
}

export function PictureTools(props: PictureToolsProps): ReactNode {
  const image = props.item.images[props.position];
  return (
    <>
      <Only role="editor">
        <ArrangeButtons {...props} />
      </Only>
      <a
        href={image?.originalUrl}
        download={image?.fileName}
        aria-label="Download the original"
        title="Download the original"
        className={iconButtonStyle()}
      >
        <Download />
      </a>
    </>
  );
}
