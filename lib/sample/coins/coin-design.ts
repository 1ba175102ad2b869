export interface Metal {
  highlight: string;
  body: string;
  /** The flat ground, a little duller than what stands up from it. */
  field: string;
  shadow: string;
}

export const METALS = {
  gold: { highlight: '#fff6c9', body: '#f0c64f', field: '#cf9c2a', shadow: '#66410a' },
  electrum: { highlight: '#fdf5d3', body: '#e3cd84', field: '#bba254', shadow: '#584818' },
  brass: { highlight: '#fbf0bf', body: '#dbbc66', field: '#b5923d', shadow: '#544012' },
  silver: { highlight: '#ffffff', body: '#dfe2e6', field: '#a9afb7', shadow: '#3f444d' },
  oldSilver: { highlight: '#fdfbf4', body: '#d3d0c6', field: '#96938a', shadow: '#35332e' },
  nickel: { highlight: '#fbfbf6', body: '#d0d1ca', field: '#a2a49d', shadow: '#43453f' },
  copper: { highlight: '#ffdcc0', body: '#dd9263', field: '#b2623a', shadow: '#4f2310' },
  bronze: { highlight: '#ebc89c', body: '#ac7c4d', field: '#785130', shadow: '#2b1a0d' },
  verdigris: { highlight: '#dbe0b8', body: '#93a077', field: '#4b7161', shadow: '#1a2e27' },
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
  obverse: CoinFace;
  reverse: CoinFace;
}

export const COIN_SIDES = ['obverse', 'reverse'] as const;

export type CoinSide = (typeof COIN_SIDES)[number];
