'use client';

import type { ComponentProps, ReactNode } from 'react';
import { type InkTone, inkTone } from '#lib/storage/images/ink-tone.ts';

const SAMPLE_SIDE = 48;
const MOST_REMEMBERED = 5_000;

/** By the folder that all the copies of an image share, so that the thumbnail answers for the rest. */
const tones = new Map<string, InkTone | undefined>();

function measureTone(picture: HTMLImageElement): InkTone | undefined {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = SAMPLE_SIDE;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context === null) return undefined;
  // A quicker scaling would step over thin lines.
  context.imageSmoothingQuality = 'medium';
  context.drawImage(picture, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  return inkTone(context.getImageData(0, 0, SAMPLE_SIDE, SAMPLE_SIDE).data);
}

/**
 * Marks a loaded picture that needs a ground, which the style sheet then gives it. The browser
 * looks, and not the server, because it keeps the copies that it already has for good.
 */
export function markInk(picture: HTMLImageElement): void {
  const image = picture.src.slice(0, picture.src.lastIndexOf('/'));
  if (!tones.has(image)) {
    if (tones.size === MOST_REMEMBERED) tones.clear();
    tones.set(image, measureTone(picture));
  }
  const tone = tones.get(image);
  if (tone === undefined) delete picture.dataset.ink;
  else picture.dataset.ink = tone;
}

type PictureProps = Omit<ComponentProps<'img'>, 'ref' | 'onLoad'> & {
  alt: string;
  onLoaded?: () => void;
};

/** One of an item's pictures, visible in either theme even if it is lines on a transparent ground. */
export function Picture({ onLoaded, ...props }: PictureProps): ReactNode {
  function notice(picture: HTMLImageElement | null): void {
    if (!picture?.complete || picture.naturalWidth === 0) return;
    markInk(picture);
    onLoaded?.();
  }
  // A picture in the server's page may have loaded before React could listen.
  return <img {...props} ref={notice} onLoad={({ currentTarget }) => notice(currentTarget)} />;
}
