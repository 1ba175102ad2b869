export const EXPORT_FORMATS = {
  csv: { label: 'CSV', mediaType: 'text/csv; charset=utf-8' },
  xlsx: {
    label: 'Excel workbook',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  jsonl: { label: 'JSON Lines', mediaType: 'application/jsonl; charset=utf-8' },
};

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

/** Excel's own limits. The header takes one of its rows. */
export const SHEET_LIMITS = { items: 1_048_575, cellLength: 32_767 } as const;
