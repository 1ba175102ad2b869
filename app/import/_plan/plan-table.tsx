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
      <table className="w-full min-w-120 table-fixed text-left **:[td,th]:px-3 **:[td,th]:py-2 **:[td,th]:first:pl-4">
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
                <td key={column} dir="auto" className="wrap-anywhere first:font-medium">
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
