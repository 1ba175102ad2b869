import pg from 'pg';
import { format } from 'sql-formatter';
import { vi } from 'vitest';

/** Every statement that reaches the driver during the work, less a new connection's set-up. */
export async function captureSql(work: () => Promise<unknown>): Promise<string[]> {
  const query = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await work();
    return query.mock.calls
      .map(([text]) => String(text))
      .filter((text) => !text.startsWith('set '));
  } finally {
    query.mockRestore();
  }
}

export function formatSql(statements: string[]): string {
  return `${format(statements.join(';\n'), { language: 'postgresql', expressionWidth: 80 })};\n`;
}
