/** A picture with a transparent ground that would vanish on a page of this tone. */
export type InkTone = 'dark' | 'light';

/** Brightness, from 0 to 255, that is lost on the dark theme's page or on the light one's. */
const DARK_BELOW = 70;
const LIGHT_ABOVE = 215;

/** The share of the picture that is covered: up to the first it is a drawing, from the second a photo. */
const DRAWING_COVER = 0.35;
const OPAQUE_COVER = 0.97;

/** A drawing is hard to read once half of it is lost. A solid shape, such as a coin, keeps its outline. */
const LOST_OF_DRAWING = 0.5;
const LOST_OF_SHAPE = 0.9;

/** Takes RGBA pixels. Undefined for a picture that can be seen on any page. */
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
