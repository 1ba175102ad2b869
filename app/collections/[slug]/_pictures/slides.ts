import type { SlideImage } from 'yet-another-react-lightbox';
import type { DetailItem } from '#lib/fields/item/projections.ts';

/** The item's pictures for the viewer. The largest copy is fetched only once the zoom calls for it. */
export function slidesOf({ name, images }: DetailItem): SlideImage[] {
  return images.map((image) => {
    const { width, height } = image.largeImage;
    const copies = width > image.width ? [image, image.largeImage] : [image];
    const srcSet = copies.map((copy) => ({
      src: copy.url,
      width: copy.width,
      height: copy.height,
    }));
    return { src: image.url, alt: name, width, height, srcSet };
  });
}
