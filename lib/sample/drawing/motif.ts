import { readFileSync } from 'node:fs';
import { dependencyFile } from '#lib/basics/process/app-files.ts';
import { DRAWN_MOTIFS } from './drawn-motifs.ts';
import { group, type Point } from './svg.ts';

// Silhouettes are from Game Icons (https://game-icons.net), by Lorc, Delapouite and contributors,
// under CC BY 3.0 (https://creativecommons.org/licenses/by/3.0/). They are recoloured and framed.
const ICONS_FILE = '@iconify-json/game-icons/icons.json';
const MOTIF_SIZE = 512;

interface IconSet {
  icons: Record<string, { body: string } | undefined>;
}

export interface MotifPlacement {
  centre: Point;
  size: number;
  paint: string;
  /** Degrees clockwise. */
  turn?: number;
}

let iconSet: IconSet | undefined;

function iconBody(name: string): string {
  iconSet ??= JSON.parse(readFileSync(dependencyFile(ICONS_FILE), 'utf8')) as IconSet;
  const icon = iconSet.icons[name];
  if (!icon) throw new Error(`There is no motif named "${name}"`);
  return icon.body;
}

/** A silhouette, named after one of the drawn motifs or else a Game Icon. */
export function motif(name: string, { centre, size, paint, turn = 0 }: MotifPlacement): string {
  const body = DRAWN_MOTIFS[name] ?? iconBody(name);
  const transform = [
    `translate(${centre.x} ${centre.y})`,
    `rotate(${turn})`,
    `scale(${size / MOTIF_SIZE})`,
    `translate(${-MOTIF_SIZE / 2} ${-MOTIF_SIZE / 2})`,
  ];
  return group({ transform: transform.join(' ') }, body.replaceAll('currentColor', paint));
}
