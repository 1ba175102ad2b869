import { seededChance } from '../drawing/chance.ts';
import { mix } from '../drawing/colour.ts';
import { sunburst, waveLines } from '../drawing/engraving.ts';
import { centreOf, polygon, starOutline, times } from '../drawing/geometry.ts';
import { type Box, moved, path, rectangle, stroked } from '../drawing/svg.ts';
import type { Scenery } from './stamp-design.ts';

export interface SceneColours {
  light: string;
  dark: string;
}

type Painter = (view: Box, colours: SceneColours) => string;

/** The part of the view below the given share of its height. */
function below(view: Box, share: number): Box {
  return { ...view, y: view.y + view.height * share, height: view.height * (1 - share) };
}

/** Land whose skyline joins evenly spaced heights, each a share of the area's own. */
function ridge(area: Box, heights: number[]): string {
  const bottom = area.y + area.height;
  const skyline = heights.map((share, index) => ({
    x: area.x + (area.width * index) / (heights.length - 1),
    y: bottom - area.height * share,
  }));
  return polygon([...skyline, { x: area.x + area.width, y: bottom }, { x: area.x, y: bottom }]);
}

function hills(area: Box, phase: number): string {
  return ridge(
    area,
    times(40, (step) => 0.82 + 0.18 * Math.sin(step / 6 + phase)),
  );
}

const sky: Painter = (view, { light }) => {
  const cloud = 'M-80 0a24 24 0 0 1 30 -24a36 36 0 0 1 66 -12a28 28 0 0 1 42 14a22 22 0 0 1 26 22Z';
  const places = [
    [0.12, 0.3],
    [0.9, 0.22],
    [0.8, 0.66],
    [0.18, 0.72],
  ] as const;
  const clouds = places.map(([across, down]) => {
    const place = { x: view.x + view.width * across, y: view.y + view.height * down };
    return moved(place, path(cloud, { fill: light, opacity: 0.85 }));
  });
  return clouds.join('');
};

const sea: Painter = (view, colours) => {
  const water = below(view, 0.72);
  return [
    sky(view, colours),
    rectangle(water, { fill: mix(colours.light, colours.dark, 0.45) }),
    path(waveLines(below(water, 0.1), 17, 70, 9), stroked(colours.light, 2.6)),
  ].join('');
};

const plain: Painter = (view, { light, dark }) =>
  path(hills(below(view, 0.62), 0.6), { fill: mix(light, dark, 0.28) }) +
  path(hills(below(view, 0.78), 3.4), { fill: mix(light, dark, 0.46) });

const peaks: Painter = (view, { light, dark }) => {
  const heights = [0.5, 0.82, 1, 0.7, 0.76, 0.5, 0.42, 0.6, 0.54, 0.8, 0.94, 0.68, 0.56];
  return (
    path(ridge(below(view, 0.36), heights), { fill: mix(light, dark, 0.28) }) +
    path(hills(below(view, 0.78), 2), { fill: mix(light, dark, 0.48) })
  );
};

const stars: Painter = (view, { light }) => {
  const chance = seededChance('stars');
  const outlines = times(46, () => {
    const place = { x: view.x + chance(0, view.width), y: view.y + chance(0, view.height) };
    return starOutline(place, chance(3, 9), 4);
  });
  return path(outlines.join(''), { fill: light });
};

const rays: Painter = (view, { light }) =>
  moved(
    centreOf(view),
    path(sunburst(view.width + view.height, 28), { fill: light, opacity: 0.3 }),
  );

/** What lies behind a stamp's subject. A painter may overrun its view, so the caller clips it. */
export const SCENERY: Record<Scenery, Painter> = { sea, plain, peaks, sky, stars, rays };
