import type { Chance } from '../drawing/chance.ts';
import { FULL_TURN, radialOutline } from '../drawing/geometry.ts';
import type { CoinDesign } from './coin-design.ts';

export const COIN_RADIUS = 348;

/** How far the edge lies from the centre at an angle, as a share of the full radius. */
export type EdgeProfile = (angle: number) => number;

function flanProfile(chance: Chance): EdgeProfile {
  const ripples = [2, 3, 4, 5, 7, 11].map((count) => ({
    count,
    depth: chance(0.03, 0.07) / count,
    phase: chance(0, FULL_TURN),
  }));
  return (angle) =>
    ripples.reduce(
      (reach, { count, depth, phase }) => reach - depth * (0.8 + Math.sin(count * angle + phase)),
      1,
    );
}

function polygonProfile(sides: number): EdgeProfile {
  const sector = FULL_TURN / sides;
  return (angle) => {
    const straight = Math.cos(sector / 2) / Math.cos((Math.abs(angle) % sector) - sector / 2);
    // A coin with an odd number of sides has them bowed, so that it rolls.
    return sides % 2 === 0 ? straight : (1 + straight) / 2;
  };
}

export function edgeProfile({ shape }: CoinDesign, chance: Chance): EdgeProfile {
  if (shape === undefined) return () => 1;
  if (shape === 'flan') return flanProfile(chance);
  if (shape === 'scalloped') return (angle) => 0.972 + 0.028 * Math.cos(12 * angle);
  return polygonProfile(shape);
}

export function edgeOutline(profile: EdgeProfile, depth = 0): string {
  return radialOutline((angle) => COIN_RADIUS * profile(angle) - depth, 168);
}

/** The hole, widened by `margin` on every side. Empty for a solid coin. */
export function holeOutline({ hole }: CoinDesign, margin = 0): string {
  if (hole === undefined) return '';
  if (hole === 'round') return radialOutline(() => 66 + margin, 72);
  const half = 92 + margin;
  return `M${-half} ${-half}H${half}V${half}H${-half}Z`;
}
