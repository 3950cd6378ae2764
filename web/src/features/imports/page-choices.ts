import type { PdfOutline } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import type { Mapping } from '../../../../src/tables/table-reading';

interface FoundSeries {
  series: string | null;
  pages: number[];
  rows: number;
}

export function seriesOf({ pages }: PdfOutline): FoundSeries[] {
  const found = new Map<string | null, FoundSeries>();
  for (const { page, tables } of pages) {
    for (const { series, rows } of tables) {
      const { pages: before = [], rows: count = 0 } = found.get(series) ?? {};
      found.set(series, { series, pages: [...new Set([...before, page])], rows: count + rows });
    }
  }
  return [...found.values()];
}

/** "7-8, 10", of pages in rising order. */
export function pagesInWords(pages: readonly number[]): string {
  const firsts = pages.filter((page) => !pages.includes(page - 1));
  const lasts = pages.filter((page) => !pages.includes(page + 1));
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index]}`)).join(', ');
}

/** Only for the ticks: the server refuses what is no list of pages. */
export function isAmong(page: number, pages = ''): boolean {
  const ranges = [...pages.matchAll(/(\d+)(\s*[-–]\s*(\d*))?/g)];
  return (
    ranges.length === 0 ||
    ranges.some(([, first, dash, last]) => page >= Number(first) && page <= Number(dash ? last || Infinity : first))
  );
}

/** A blank value takes the series' own away. */
export function withSeriesValue(mapping: Mapping, series: string, field: string, value: string): Mapping {
  const values = Object.entries({ ...mapping.bySeries?.[series], [field]: value }).filter(([, typed]) => typed !== '');
  const all = Object.entries({ ...mapping.bySeries, [series]: Object.fromEntries(values) });
  return { ...mapping, bySeries: Object.fromEntries(all.filter(([, own]) => Object.keys(own).length > 0)) };
}
