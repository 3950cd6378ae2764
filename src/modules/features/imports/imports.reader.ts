import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { SummaryLine } from '../../../catalog/import/import-summary';
import type { TableProblem } from '../../../tables/table-reading';
import type { Language } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import { type Page, paged, pageOfList, type Paging } from '../../platform/database/paging';
import type { User } from '../../platform/caller/user.schemas';
import { Problem } from '../../platform/problem';
import { sparedValues } from './releases/spared-values';
import type { AffectedQuote, QuotePaging } from '../quotes/quote-impact.schemas';
import { SnapshotService } from '../../snapshot/snapshot.service';
import type {
  AffectedConfiguration,
  ImportImpact,
  ImportProblem,
  ImportQuery,
  ImportRow,
  ImportView,
  ListedImport,
  ProblemQuery,
  RowQuery,
  SparedValue,
  Supplier,
  SupplierQuery,
} from './staging/imports.schemas';
import type { PdfPage } from './staging/pdf-pages.schemas';
import { type StagedTable, tablesInWords } from './staging/staged-pages';
import { sideBySide } from '../catalog/shown-fields';
import { fileOf, findImport, LISTED_COLUMNS, releaseDetailsOf } from './stored-import';
import { SUBJECTS } from './import-subjects';

/** While a file is read again, the rows of its last preview are still there, and no longer true. */
const PREVIEWED = `import_id = $1 AND EXISTS (SELECT FROM imports WHERE id = $1 AND counts IS NOT NULL)`;

interface Listing {
  columns: string;
  from: string;
  order: string;
  parameters: unknown[];
}

@Injectable()
export class ImportsReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
  ) {}

  async view(id: string, language: Language): Promise<ImportView> {
    const {
      small: _small,
      listId: _listId,
      isPdf,
      mapping,
      progress,
      failure,
      preview,
      ...listed
    } = await findImport(this.dataSource.manager, id);
    const release = releaseDetailsOf({ ...listed, preview });
    const summary = (listed.subject === 'parts' && (preview?.details?.summary as SummaryLine[] | undefined)) || [];
    return {
      ...listed,
      summary: summary.map((line) => ({ ...line, message: line.message[language] })),
      notes: release?.notes.map((note) => note[language]) ?? [],
      progress: listed.status === 'reading' ? (progress ?? { stage: 'waiting', done: 0, total: 0 }) : null,
      failure: failure?.[language] ?? null,
      mapping: mapping ?? {},
      remembered: preview?.remembered ?? null,
      sheets: preview?.sheets ?? [],
      pdf: isPdf ? (preview?.pdf ?? { pageCount: null, pages: [] }) : null,
      columns: preview?.columns ?? [],
      terms: SUBJECTS[listed.subject]
        .terms(this.snapshots.current())
        .map(({ field, label, unit }) => ({ field, label: label[language], unit })),
      details: listed.subject === 'parts' ? null : (preview?.details ?? null),
    };
  }

  list({ subject, status, supplier, ...paging }: ImportQuery): Promise<Page<ListedImport>> {
    return this.page(paging, {
      columns: LISTED_COLUMNS,
      from: `imports WHERE subject = coalesce($1, subject) AND
        coalesce(status = $2, status <> 'discarded' OR declined_at IS NOT NULL)
        AND ($3::text IS NULL OR lower(supplier) = lower($3))`,
      order: 'uploaded_at DESC, id',
      parameters: [subject, status, supplier],
    });
  }

  async suppliers({ subject, ...paging }: SupplierQuery): Promise<Page<Supplier>> {
    const page = await this.page<{ name: string; imports: number; at: Date }>(paging, {
      columns: '*',
      from: `(SELECT (array_agg(supplier ORDER BY committed_at DESC))[1] AS name, count(*)::integer AS imports,
          max(committed_at) AS at
        FROM imports WHERE supplier IS NOT NULL AND status = 'committed' AND subject = coalesce($1, subject)
        GROUP BY lower(supplier)) AS suppliers`,
      order: 'lower(name)',
      parameters: [subject],
    });
    return {
      ...page,
      items: page.items.map(({ at, ...supplier }) => ({ ...supplier, lastImportAt: at.toISOString() })),
    };
  }

  async rows(id: string, { change, q = '', reference, ...paging }: RowQuery, style: Style): Promise<Page<ImportRow>> {
    const subject = SUBJECTS[(await findImport(this.dataSource.manager, id)).subject];
    type Staged = Omit<ImportRow, 'fields' | 'record'> & { before: object | null; after: ImportRow['record'] };
    const page = await this.page<Staged>(paging, {
      columns: 'row_number AS row, reference, change, before, after, outlook',
      from: `import_rows WHERE ${PREVIEWED} AND change = coalesce($2, change) AND strpos(lower(reference), lower($3)) > 0
        AND reference = coalesce($4, reference)`,
      order: 'ordinal',
      parameters: [id, change, q, reference],
    });
    const items = page.items.map(({ before, after, outlook, ...row }) => {
      const is = subject.fields(after, style);
      const was = row.change === 'unchanged' ? is : before ? subject.fields(before, style) : [];
      return {
        ...row,
        fields: sideBySide(was, is, row.change === 'changed'),
        record: after,
        ...(outlook && { outlook }),
      };
    });
    return { ...page, items };
  }

  async problems(id: string, { severity, ...paging }: ProblemQuery, language: Language): Promise<Page<ImportProblem>> {
    await findImport(this.dataSource.manager, id);
    const page = await this.page<{ problem: TableProblem }>(paging, {
      columns: 'problem',
      from: `import_problems WHERE ${PREVIEWED} AND severity = coalesce($2, severity)`,
      order: 'ordinal',
      parameters: [id, severity],
    });
    return { ...page, items: page.items.map(({ problem }) => ({ ...problem, message: problem.message[language] })) };
  }

  async file(id: string): Promise<Buffer> {
    const { manager } = this.dataSource;
    const bytes = await fileOf(manager, await findImport(manager, id));
    if (bytes) return bytes;
    throw new Problem(404, 'file-not-kept', {
      en: 'A file is kept only until its import is committed or discarded. Upload it again to see it.',
      es: 'Un archivo solo se conserva hasta que su importación se confirma o se descarta. Vuelva a subirlo para verlo.',
    });
  }

  async pdfPage(id: string, page: number, language: Language): Promise<PdfPage> {
    await findImport(this.dataSource.manager, id);
    const [staged] = await this.dataSource.query<{ tables: StagedTable[] }[]>(
      `SELECT tables FROM import_pages WHERE ${PREVIEWED} AND page = $2`,
      [id, page],
    );
    return { page, tables: tablesInWords(staged?.tables ?? [], language) };
  }

  async spared(id: string, paging: Paging, style: Style): Promise<Page<SparedValue>> {
    const stored = await findImport(this.dataSource.manager, id);
    return pageOfList(sparedValues((stored.counts && releaseDetailsOf(stored)?.spared) ?? [], style), paging);
  }

  /** An engineer signs on the ratings that a release corrects, and so may read its import; an upload is for admins. */
  async checkReadable({ roles }: User, id: string): Promise<void> {
    if (roles.includes('admin') || (await findImport(this.dataSource.manager, id)).release) return;
    throw new Problem(403, 'role-needed', {
      en: 'An uploaded file needs the role admin. An admin can give it to you.',
      es: 'Para ver un archivo subido hace falta el rol admin. Un administrador puede asignárselo.',
    });
  }

  async impact(id: string, { quotePage, ...paging }: QuotePaging): Promise<ImportImpact> {
    await findImport(this.dataSource.manager, id);
    const page = await this.page<{ effect: AffectedConfiguration }>(paging, {
      columns: 'effect',
      from: `import_impacts WHERE ${PREVIEWED}`,
      order: `effect ->> 'status' <> 'approved', effect ->> 'status' <> 'submitted', effect -> 'archived',
        effect ->> 'name', configuration_id`,
      parameters: [id],
    });
    const quotes = await this.page<{ effect: AffectedQuote }>(
      { ...paging, page: quotePage },
      { columns: 'effect', from: `import_quotes WHERE ${PREVIEWED}`, order: 'ordinal', parameters: [id] },
    );
    return {
      ...page,
      items: page.items.map(({ effect }) => effect),
      quotes: quotes.items.map(({ effect }) => effect),
      quotesTotal: quotes.total,
    };
  }

  private page<Row>(paging: Paging, { columns, from, order, parameters }: Listing): Promise<Page<Row>> {
    const ask = <Found>(sql: string): Promise<Found[]> => this.dataSource.query<Found[]>(sql, parameters);
    return paged(
      paging,
      (limit, offset) => ask<Row>(`SELECT ${columns} FROM ${from} ORDER BY ${order} LIMIT ${limit} OFFSET ${offset}`),
      async () => (await ask<{ total: number }>(`SELECT count(*)::integer AS total FROM ${from}`))[0].total,
    );
  }
}
