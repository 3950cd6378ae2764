import { type Cell, FILE_LIMITS } from './grid';

/** Counted from 0, with both ends inside. */
interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?\bref\s*=\s*["']([A-Z]+)(\d+):([A-Z]+)(\d+)/g;

/** A is 1, and AA is 27. */
export function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
}

/** For each sheet, in the workbook's order. The library that reads the cells does not report these. */
export function mergedRanges(entries: Record<string, Buffer>): Range[][] {
  const tags = (file: string, name: string): string[] =>
    entries[file]?.toString().match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];
  const attribute = (tag: string, name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
  const targets = new Map(
    tags('xl/_rels/workbook.xml.rels', 'Relationship').map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target')]),
  );
  const files = tags('xl/workbook.xml', 'sheet').map((tag) => targets.get(attribute(tag, '\\w+:id')) ?? '');
  // Sheets that share a file would be read once each, past the limit on what is unpacked.
  if (new Set(files).size < files.length) throw new Error('Two sheets share a file.');
  return files
    .filter((file) => !file.includes('chartsheets/'))
    .map((file) => {
      const xml = entries[file.startsWith('/') ? file.slice(1) : `xl/${file}`];
      const start = xml?.indexOf('mergeCells') ?? -1;
      if (start < 0) return [];
      return [...xml.toString('latin1', start).matchAll(MERGE)].map(([, left, top, right, bottom]) => ({
        top: Number(top) - 1,
        left: columnNumber(left) - 1,
        bottom: Number(bottom) - 1,
        right: columnNumber(right) - 1,
      }));
    });
}

/** A merged value stands on each of its rows. Words merged across columns are a title, and stay in the first. */
export function fillMerged(rows: Cell[][], ranges: readonly Range[]): void {
  let filled = 0;
  for (const { top, left, bottom, right } of ranges) {
    const value = rows[top]?.[left] ?? '';
    const end = typeof value === 'number' ? right + 1 : left + 1;
    for (const row of rows.slice(top, bottom + 1)) {
      row.fill(value, left, end);
      if ((filled += end - left) > FILE_LIMITS.cells) throw new Error('Merged cells overlap.');
    }
  }
}
