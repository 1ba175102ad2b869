export interface Metal {
  highlight: string;
  body: string;
  /** The flat ground, a little duller than what stands up from it. */
  field: string;
  shadow: string;
}

export const METALS = {
  gold: { highlight: '#fffbe0', body: '#fadb74', field: '#c8921f', shadow: '#573606' },
  electrum: { highlight: '#fffae0', body: '#eedc9c', field: '#b0954a', shadow: '#4a3b12' },
  brass: { highlight: '#fff7d2', body: '#ebd080', field: '#ab8630', shadow: '#48360c' },
  silver: { highlight: '#ffffff', body: '#edeff2', field: '#969da7', shadow: '#30353d' },
  oldSilver: { highlight: '#ffffff', body: '#e2dfd6', field: '#85827b', shadow: '#2a2824' },
  nickel: { highlight: '#ffffff', body: '#e4e5df', field: '#92958f', shadow: '#343631' },
  copper: { highlight: '#ffe8d4', body: '#f0ae80', field: '#a85630', shadow: '#431c0b' },
  bronze: { highlight: '#f7dcb6', body: '#c99862', field: '#6c4628', shadow: '#221308' },
  verdigris: { highlight: '#eef0cf', body: '#b4b986', field: '#42675a', shadow: '#13251f' },
} satisfies Record<string, Metal>;

export interface CoinFace {
  /** Legends that follow the rim. */
  top?: string;
  bottom?: string;
  motif?: string;
  /** Lines across the centre, in place of a motif. The first is the largest. */
  lines?: string[];
  wreath?: boolean;
}

export interface CoinDesign {
  metal: keyof typeof METALS;
  /** The centre of a bimetallic coin. */
  core?: keyof typeof METALS;
  /** A flan is a blank struck by hand, and a number counts the sides. Round if absent. */
  shape?: 'flan' | 'scalloped' | number;
  hole?: 'round' | 'square';
  /** Makes the reverse the cover, so that a list is not a row of similar heads. */
  knownByReverse?: boolean;
  obverse: CoinFace;
  reverse: CoinFace;
}

export type CoinSide = 'obverse' | 'reverse';

/** The cover comes first. */
export function sidesInOrder({ knownByReverse }: CoinDesign): CoinSide[] {
  return knownByReverse ? ['reverse', 'obverse'] : ['obverse', 'reverse'];
}
