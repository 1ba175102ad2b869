/** The tone of a transparent image that would be invisible on a page of the same tone. */
export type InkTone = 'dark' | 'light';

/** Brightness limits, from 0 to 255, beyond which a pixel is invisible on the dark or light theme. */
const DARK_BELOW = 70;
const LIGHT_ABOVE = 215;

/** The opaque share of an image. Below the first it is a line drawing, and from the second a photo. */
const DRAWING_COVER = 0.35;
const OPAQUE_COVER = 0.97;

/** The invisible share at which an image needs a background. A solid shape keeps its outline longer. */
const LOST_OF_DRAWING = 0.5;
const LOST_OF_SHAPE = 0.9;

/** The main tone of these RGBA pixels, or undefined if they show on both light and dark pages. */
export function inkTone(pixels: ArrayLike<number>): InkTone | undefined {
  const ink = { all: 0, dark: 0, light: 0 };
  for (let at = 0; at < pixels.length; at += 4) {
    const channel = (offset: number): number => pixels[at + offset] ?? 0;
    const brightness = 0.3 * channel(0) + 0.59 * channel(1) + 0.11 * channel(2);
    const opacity = channel(3) / 255;
    ink.all += opacity;
    if (brightness < DARK_BELOW) ink.dark += opacity;
    if (brightness > LIGHT_ABOVE) ink.light += opacity;
  }

  const cover = ink.all / (pixels.length / 4);
  if (cover >= OPAQUE_COVER) return undefined;
  const tone = ink.dark >= ink.light ? 'dark' : 'light';
  const lost = cover < DRAWING_COVER ? LOST_OF_DRAWING : LOST_OF_SHAPE;
  return ink[tone] > ink.all * lost ? tone : undefined;
}
