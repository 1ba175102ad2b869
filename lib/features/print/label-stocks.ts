/** Lengths are in millimetres. */
export const PAPERS = {
  A4: { width: 210, height: 297 },
  Letter: { width: 215.9, height: 279.4 },
};

/** A sheet of labels. Its rows touch, and the block of labels is in the middle of the paper. */
export interface LabelStock {
  paper: keyof typeof PAPERS;
  columns: number;
  rows: number;
  width: number;
  height: number;
  /** Between two columns. */
  gap: number;
}

/** By Avery's product numbers, which other makers quote too. */
export const LABEL_STOCKS = {
  L7160: { paper: 'A4', columns: 3, rows: 7, width: 63.5, height: 38.1, gap: 2.54 },
  L7159: { paper: 'A4', columns: 3, rows: 8, width: 63.5, height: 33.9, gap: 2.54 },
  L7163: { paper: 'A4', columns: 2, rows: 7, width: 99.1, height: 38.1, gap: 2.5 },
  L7651: { paper: 'A4', columns: 5, rows: 13, width: 38.1, height: 21.2, gap: 2.54 },
  '5160': { paper: 'Letter', columns: 3, rows: 10, width: 66.675, height: 25.4, gap: 3.175 },
  '5162': { paper: 'Letter', columns: 2, rows: 7, width: 101.6, height: 33.867, gap: 4.763 },
  '5163': { paper: 'Letter', columns: 2, rows: 5, width: 101.6, height: 50.8, gap: 4.763 },
} as const satisfies Record<string, LabelStock>;

export type StockName = keyof typeof LABEL_STOCKS;

export const STOCK_NAMES = Object.keys(LABEL_STOCKS) as StockName[];

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE'];

export function usualStock(locale: string): StockName {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).region ?? '') ? '5160' : 'L7160';
}

export function labelsPerSheet({ columns, rows }: LabelStock): number {
  return columns * rows;
}

/** The position of a label's corner on the paper. `place` counts from 0, row by row. */
export function labelCorner(stock: LabelStock, place: number): { left: number; top: number } {
  const { columns, rows, width, height, gap } = stock;
  const paper = PAPERS[stock.paper];
  const leftMargin = (paper.width - columns * width - (columns - 1) * gap) / 2;
  const topMargin = (paper.height - rows * height) / 2;
  return {
    left: leftMargin + (place % columns) * (width + gap),
    top: topMargin + Math.floor(place / columns) * height,
  };
}
