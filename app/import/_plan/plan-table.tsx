import type { ReactNode } from 'react';

interface PlanTableProps {
  label: string;
  headers: string[];
  rows: ReactNode[][];
}

export function PlanTable({ label, headers, rows }: PlanTableProps): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="max-h-96 overflow-auto border-t -outline-offset-2"
    >
      <table className="w-full text-left max-sm:text-xs sm:table-fixed **:[td,th]:px-2 **:[td,th]:py-2 **:[td,th]:first:pl-4">
        <thead className="sticky top-0 bg-panel text-xs text-soft">
          <tr>
            {headers.map((header) => (
              <th key={header} className="font-medium">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className="border-t align-top">
              {cells.map((cell, column) => (
                <td key={column} dir="auto" className="max-w-40 wrap-break-word first:font-medium">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
