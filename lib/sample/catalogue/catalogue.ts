import { interleave } from '../interleave.ts';
import { ANCIENT_COINS } from './ancient-coins.ts';
import { CLASSIC_STAMPS } from './classic-stamps.ts';
import { HISTORIC_COINS } from './historic-coins.ts';
import { MODERN_COINS } from './modern-coins.ts';
import { MODERN_STAMPS } from './modern-stamps.ts';
import { PICTORIAL_STAMPS } from './pictorial-stamps.ts';

// Periods are mixed, so that any screenful shows the range of the collection.
export const STAMPS = interleave(CLASSIC_STAMPS, PICTORIAL_STAMPS, MODERN_STAMPS);
export const COINS = interleave(ANCIENT_COINS, HISTORIC_COINS, MODERN_COINS);
