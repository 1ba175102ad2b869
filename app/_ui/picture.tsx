'use client';

import type { ComponentProps, ReactNode } from 'react';
import { type InkTone, inkTone } from '#lib/storage/images/ink-tone.ts';

const SAMPLE_SIDE = 48;
const MOST_REMEMBERED = 5_000;

/** Keyed by the URL folder that an image's renditions share, so each image is measured once. */
const tones = new Map<string, InkTone | undefined>();

function measureTone(picture: HTMLImageElement): InkTone | undefined {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = SAMPLE_SIDE;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context === null) return undefined;
  // Lower quality would skip thin lines.
  context.imageSmoothingQuality = 'medium';
  context.drawImage(picture, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  return inkTone(context.getImageData(0, 0, SAMPLE_SIDE, SAMPLE_SIDE).data);
}

/**
 * Sets `data-ink` on a transparent image that needs a background, which the style sheet then adds.
 * This is measured in the browser, because renditions are cached for good and cannot be changed.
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

/** An item's image, visible in either theme even if it is a line drawing with no background. */
export function Picture({ onLoaded, ...props }: PictureProps): ReactNode {
  function notice(picture: HTMLImageElement | null): void {
    if (!picture?.complete || picture.naturalWidth === 0) return;
    markInk(picture);
    onLoaded?.();
  }
  // A server-rendered image may have loaded before React attached `onLoad`, hence the ref.
  return <img {...props} ref={notice} onLoad={({ currentTarget }) => notice(currentTarget)} />;
}
