import type { ReactNode } from 'react';
import Lightbox from 'yet-another-react-lightbox';
import Counter from 'yet-another-react-lightbox/plugins/counter';
import 'yet-another-react-lightbox/plugins/counter.css';
import Zoom from 'yet-another-react-lightbox/plugins/zoom';
import 'yet-another-react-lightbox/styles.css';
import { markInk } from '#app/_ui/picture.tsx';
import type { DetailItem } from '#lib/fields/item/projections.ts';

const NOTHING = (): null => null;

/** Full screen, with zoom and pan. The largest copy is fetched only once the zoom calls for it. */
export function Viewer({
  item,
  position,
  onClose,
}: {
  item: DetailItem;
  position: number;
  onClose: () => void;
}): ReactNode {
  const slides = item.images.map((image) => {
    const { width, height } = image.largeImage;
    const copies = width > image.width ? [image, image.largeImage] : [image];
    const srcSet = copies.map((copy) => ({
      src: copy.url,
      width: copy.width,
      height: copy.height,
    }));
    return { src: image.url, alt: item.name, width, height, srcSet };
  });
  return (
    <Lightbox
      open
      close={onClose}
      index={position}
      slides={slides}
      plugins={slides.length === 1 ? [Zoom] : [Zoom, Counter]}
      zoom={{ maxZoomPixelRatio: 4, scrollToZoom: true }}
      carousel={{
        finite: true,
        preload: 1,
        imageProps: { onLoadCapture: ({ currentTarget }) => markInk(currentTarget) },
      }}
      controller={{ closeOnBackdropClick: true }}
      render={slides.length === 1 ? { buttonPrev: NOTHING, buttonNext: NOTHING } : undefined}
      styles={{ container: { backgroundColor: '#1a1b1d', colorScheme: 'dark' } }}
    />
  );
}
