const MEGABYTE = 1024 * 1024;

/** Lengths count Unicode characters. Exceeding a limit gives an error that names it. */
export const LIMITS = {
  lineLength: 2_000,
  textLength: 100_000,
  topicsPerItem: 500,
  imagesPerItem: 200,
  customFields: 200,
  earliestYear: -999_999,
  latestYear: 9_999,
  quantity: 1_000_000_000,
  imageBytes: 100 * MEGABYTE,
  imagePixels: 250_000_000,
  /** One strip or tile of a TIFF, unpacked. */
  tiffStripBytes: 1024 * MEGABYTE,
  /** These two limit the images in one upload or one ZIP archive, unpacked. */
  pictureFiles: 200_000,
  pictureBytes: 20_480 * MEGABYTE,
  csvBytes: 2048 * MEGABYTE,
  csvColumns: 2_000,
  csvCellBytes: MEGABYTE,
  workbookBytes: 50 * MEGABYTE,
  /** Pictures inside the XML are held in memory. */
  xmlBytes: 250 * MEGABYTE,
  labelLength: 200,
  bodyBytes: 32 * MEGABYTE,
  /** One file in a backup, unpacked: room for the history of an item that is at every limit. */
  backupEntryBytes: 256 * MEGABYTE,
  /** An archive sent from the browser. A bucket takes 10,000 parts of 5 MB. */
  backupUploadBytes: 40_960 * MEGABYTE,
  /** Items in one part of a printout. */
  printedItems: 1_000,
  /** Selected items in a printout. Their ids have to fit in a URL. */
  printedTicks: 500,
  /** In one block that is pasted into the table. */
  pastedCells: 10_000,
  pageSize: 1_000,
  filterValues: 200,
  searchLength: 500,
  /** A facet does not list a longer text, since choosing it puts it in the address. */
  listedTextBytes: 400,
  savedViews: 100,
  /** The length of a saved view's query string, which must fit in a request's headers. */
  savedViewLength: 8_000,
  /** The statement timeout for interactive requests. */
  readSeconds: 30,
  longStatementHours: 6,
  /** For each server process. */
  downloadsAtOnce: 5,
  /** For each server process. Further requests are queued, not refused. */
  countsAtOnce: 6,
} as const;

export function fitsLength(text: string, limit: number): boolean {
  // A character takes one or two UTF-16 units, so most texts need no counting.
  return text.length <= limit || Array.from(text).length <= limit;
}

/** `2,000`: messages are in English, whatever the machine's locale. */
export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function formatMegabytes(bytes: number): string {
  return `${formatCount(Math.round(bytes / MEGABYTE))} MB`;
}
