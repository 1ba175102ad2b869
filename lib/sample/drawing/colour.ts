function channel(colour: string, index: number): number {
  return Number.parseInt(colour.slice(1 + index * 2, 3 + index * 2), 16);
}

/** Blends two `#rrggbb` colours: a share of 0 gives the first, and 1 the second. */
export function mix(from: string, to: string, share: number): string {
  const channels = [0, 1, 2].map((index) => {
    const value = channel(from, index) * (1 - share) + channel(to, index) * share;
    return Math.round(value).toString(16).padStart(2, '0');
  });
  return `#${channels.join('')}`;
}

export function darken(colour: string, share: number): string {
  return mix(colour, '#000000', share);
}
