import type { EntityManager } from 'typeorm';
import type { RowPlace } from '../../../../tables/grid';
import type { TableProblem } from '../../../../tables/table-reading';
import type { Language } from '../../../../text/language';
import type { SubjectReading } from './import-subject';
import type { PageRow, PageTable, PdfOutline } from './pdf-pages.schemas';

type Remark = Pick<TableProblem, 'severity' | 'column' | 'message'>;
export type StagedTable = Omit<PageTable, 'rows'> & { rows: (Omit<PageRow, 'problems'> & { problems: Remark[] })[] };
export type StagedPages = ReadonlyMap<number, StagedTable[]>;

const keyOf = ({ page, box }: RowPlace): string => [page, ...box].join();

/** By page, each row of a PDF with what became of it. */
export function pagesOf({ printed = [], rows, problems }: SubjectReading): StagedPages {
  const references = new Map(rows.flatMap(({ reference, places = [] }) => places.map((at) => [keyOf(at), reference])));
  const remarks = new Map<string, Remark[]>();
  for (const { place, severity, column, message } of problems) {
    if (place) remarks.set(keyOf(place), [...(remarks.get(keyOf(place)) ?? []), { severity, column, message }]);
  }
  const pages = new Map<number, StagedTable[]>();
  for (const { series = null, columns, rows: lines } of printed) {
    for (const page of new Set(lines.map(({ place }) => place.page))) {
      const onPage = lines
        .filter(({ place }) => place.page === page)
        .map(({ row, place, cells }) => ({
          row,
          box: place.box,
          cells: columns.map((_, index) => cells[index] ?? ''),
          reference: references.get(keyOf(place)) ?? null,
          problems: remarks.get(keyOf(place)) ?? [],
        }));
      pages.set(page, [...(pages.get(page) ?? []), { series, columns, rows: onPage }]);
    }
  }
  return pages;
}

/** The pages of an `earlier` reading of the same file stay listed, so that one left out can be chosen again. */
export function outlineOf(pages: StagedPages, pageCount: number | undefined, earlier?: PdfOutline): PdfOutline {
  const read = [...pages].map(([page, tables]) => {
    const problems = tables.flatMap(({ rows }) => rows.flatMap((row) => row.problems));
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    return {
      page,
      tables: tables.map(({ series, rows }) => ({ series, rows: rows.length })),
      read: true,
      errors,
      warnings: problems.length - errors,
    };
  });
  const leftOut = (earlier?.pages ?? [])
    .filter(({ page }) => !pages.has(page))
    .map((page) => ({ ...page, read: false, errors: 0, warnings: 0 }));
  return {
    pageCount: pageCount ?? earlier?.pageCount ?? null,
    pages: [...read, ...leftOut].sort((one, other) => one.page - other.page),
  };
}

export async function stagePages(manager: EntityManager, id: string, pages: StagedPages): Promise<void> {
  for (const [page, tables] of pages) {
    await manager.query('INSERT INTO import_pages VALUES ($1, $2, $3)', [id, page, JSON.stringify(tables)]);
  }
}

export function tablesInWords(tables: readonly StagedTable[], language: Language): PageTable[] {
  return tables.map((table) => ({
    ...table,
    rows: table.rows.map((row) => ({
      ...row,
      problems: row.problems.map((problem) => ({ ...problem, message: problem.message[language] })),
    })),
  }));
}
