/** A cell's value under each convention (a decimal mark, say) in which the cell is valid. */
export type Readings<Convention extends string> = Partial<Record<Convention, string>>;

export interface CellExample {
  row: number;
  text: string;
}

/** What the cells of a column show about the convention that they are written in. */
export interface Evidence<Convention extends string> {
  /** For each convention, the first cell that is valid only in that convention. */
  proofs: Map<Convention, CellExample>;
  /** The first cell whose value depends on the convention. */
  doubt?: CellExample & { readings: Readings<Convention> };
}

export function recordEvidence<Convention extends string>(
  evidence: Evidence<Convention>,
  readings: Readings<Convention>,
  example: CellExample,
): void {
  const conventions = Object.keys(readings) as Convention[];
  const [first, second] = conventions.filter((convention) => readings[convention] !== undefined);
  if (first === undefined) return;
  if (second === undefined) {
    if (!evidence.proofs.has(first)) evidence.proofs.set(first, example);
  } else if (readings[first] !== readings[second]) {
    evidence.doubt ??= { ...example, readings };
  }
}

export function readingValues(readings: Readings<string>): string[] {
  return Object.values(readings).filter((value) => value !== undefined);
}

/** Uses the column's convention if the cell is valid in it, and otherwise the cell's only reading. */
export function pickReading<Convention extends string>(
  readings: Readings<Convention>,
  convention: Convention,
): string | undefined {
  return readings[convention] ?? readingValues(readings)[0];
}
