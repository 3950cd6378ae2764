/** What a benchmark adds to the last line of `--json`. */
export type Summary = Record<string, unknown>;

/** A benchmark. It prints its own figures, and throws when an answer is wrong; a missed target is only reported. */
export type Section = () => Promise<Summary>;

export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  console.log(`\n${title}\n`);
  for (const row of rows) {
    const cells = row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])));
    console.log(`  ${cells.join('   ')}`.trimEnd());
  }
}

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

export function against(target: string, met: boolean): string {
  return `${target}: ${met ? 'met' : 'MISSED'}`;
}
