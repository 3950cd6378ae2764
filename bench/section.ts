/** What a benchmark adds to the last line of `--json`. */
export type Summary = Record<string, unknown>;

/** A benchmark. It prints its own figures, and throws when an answer is wrong; a missed target is only reported. */
export type Section = () => Promise<Summary>;

/** In Markdown, so that it can be copied to the manual. The first row is the heading. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const columns = Math.max(...rows.map((row) => row.length));
  const widths = Array.from({ length: columns }, (_, column) =>
    Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const lineOf = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (column === 0 ? row[0].padEnd(width) : (row[column] ?? '').padStart(width))).join(' | ')} |`;
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'));
  console.log(`\n${title}\n\n${[rows[0], rule, ...rows.slice(1)].map(lineOf).join('\n')}`);
}

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

export function against(target: string, met: boolean): string {
  return `${target}: ${met ? 'met' : 'MISSED'}`;
}
