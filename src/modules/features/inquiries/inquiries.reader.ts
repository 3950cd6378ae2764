import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Answer } from '../../../solver/inquiries/answer';
import { answerFileName, type FileFormat } from '../../../solver/inquiries/answer-file';
import { choicesOf } from '../../../solver/inquiries/answer-filter';
import type { Inquiry } from '../../../solver/inquiries/inquiry-row';
import { inquiryTerms } from '../../../solver/inquiries/inquiry-terms';
import { sheetLabel } from '../../../tables/sheet-label';
import type { Mapping, TableProblem } from '../../../tables/table-reading';
import type { Language } from '../../../text/language';
import { DEFAULT_PAGE_SIZE, type Page, type Paging } from '../../platform/database/paging';
import { notFound, Problem } from '../../platform/problem';
import type { User } from '../../platform/caller/user.schemas';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { basisOf } from './answering.service';
import type { StoredReading } from './file-tasks';
import type { AnsweredRow, AnswerQuery, ListedRun, Run } from './inquiries.schemas';
import { InquiryFiles } from './inquiry-files';

const LISTED = `id, version, file_name AS "fileName", status, total, to_json(created_at) AS "createdAt",
  (SELECT coalesce(json_object_agg(verdict, count), '{}') FROM
    (SELECT verdict, count(*) FROM inquiry_rows WHERE run_id = r.id AND verdict IS NOT NULL GROUP BY verdict) AS c) AS counts`;

/** Another person's run is not found. `fields` and `lock` are SQL of our own. */
export async function ownRun<Fields>(
  manager: EntityManager,
  user: User,
  id: string,
  fields: string,
  lock = '',
): Promise<Fields> {
  const sql = `SELECT ${fields} FROM inquiry_runs r WHERE id = $1 AND user_id = $2 ${lock}`;
  const [run] = await manager.query<Fields[]>(sql, [id, user.id]);
  if (!run) throw notFound({ en: 'file of inquiries', es: 'ese archivo de consultas' });
  return run;
}

@Injectable()
export class InquiriesReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly files: InquiryFiles,
  ) {}

  async list(user: User, { page = 1, pageSize = DEFAULT_PAGE_SIZE }: Paging): Promise<Page<ListedRun>> {
    const [{ total }] = await this.dataSource.query<{ total: number }[]>(
      'SELECT count(*)::integer AS total FROM inquiry_runs WHERE user_id = $1',
      [user.id],
    );
    const items = await this.dataSource.query<ListedRun[]>(
      `SELECT ${LISTED} FROM inquiry_runs r WHERE user_id = $1 ORDER BY created_at DESC, id LIMIT $2 OFFSET $3`,
      [user.id, pageSize, (page - 1) * pageSize],
    );
    return { items, total, page, pageSize };
  }

  async view(user: User, id: string, language: Language): Promise<Run> {
    const snapshot = this.snapshots.current();
    const fields = `${LISTED}, mapping, reading,
      ARRAY(SELECT DISTINCT basis FROM inquiry_rows WHERE run_id = r.id AND basis IS NOT NULL) AS bases`;
    const { reading, bases, ...run } = await ownRun<
      ListedRun & { mapping: Mapping; reading: StoredReading; bases: string[] }
    >(this.dataSource.manager, user, id, fields);
    const inWords = ({ row, column, code, message }: TableProblem): Run['problems'][number] => ({
      row,
      column,
      code,
      message: message[language],
    });
    return {
      ...run,
      sheets: reading.sheetNames,
      unusedSheets: reading.unusedSheets,
      columns: reading.columns,
      terms: inquiryTerms(snapshot.rulebook.document.inputs).map(({ field, label, unit }) => ({
        field,
        label: label[language],
        unit,
      })),
      problems: reading.problems.map(inWords),
      warnings: (reading.warnings ?? []).map((warning) => ({
        ...inWords(warning),
        message: sheetLabel(warning.field, reading.sheetNames) + warning.message[language],
      })),
      outdated: bases.some((basis) => basis !== basisOf(snapshot)),
    };
  }

  async rows(user: User, id: string, query: AnswerQuery, language: Language): Promise<Page<AnsweredRow>> {
    const { page = 1, pageSize = DEFAULT_PAGE_SIZE, verdict = null } = query;
    const { reading } = await ownRun<{ reading: StoredReading }>(this.dataSource.manager, user, id, 'reading');
    const matching = 'FROM inquiry_rows WHERE run_id = $1 AND verdict = coalesce($2, verdict)';
    const [{ total }] = await this.dataSource.query<{ total: number }[]>(
      `SELECT count(*)::integer AS total ${matching}`,
      [id, verdict],
    );
    const rows = await this.dataSource.query<
      { ordinal: number; inquiry: Inquiry; answers: Record<Language, Answer> }[]
    >(`SELECT ordinal, inquiry, answers ${matching} ORDER BY ordinal LIMIT $3 OFFSET $4`, [
      id,
      verdict,
      pageSize,
      (page - 1) * pageSize,
    ]);
    const { catalog } = this.snapshots.current();
    const items = rows.map(({ ordinal, inquiry, answers }) => ({
      id: String(ordinal),
      sheet: reading.sheetNames[inquiry.sheet],
      row: inquiry.row,
      name: inquiry.name,
      unusedColumns: inquiry.unused,
      ...choicesOf(inquiry, catalog),
      ...answers[language],
    }));
    return { items, total, page, pageSize };
  }

  async file(
    user: User,
    id: string,
    format: FileFormat,
    language: Language,
  ): Promise<{ name: string; bytes: Uint8Array }> {
    const { name, sheets, rows } = await this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const fields = 'file_name AS name, status, sheets::text';
      const run = await ownRun<{ name: string; status: Run['status']; sheets: string }>(manager, user, id, fields);
      if (run.status !== 'done') {
        throw new Problem(409, 'not-answered', {
          en: 'These inquiries have not all been answered. Start them, and wait until they are done.',
          es: 'Aún no se han respondido todas estas consultas. Inícielas y espere a que terminen.',
        });
      }
      const sql = `SELECT json_build_object('inquiry', inquiry, 'answers', answers)::text AS text FROM inquiry_rows WHERE run_id = $1`;
      return { ...run, rows: (await manager.query<{ text: string }[]>(sql, [id])).map(({ text }) => text) };
    });
    const bytes = await this.files.run('write', { sheets, rows, format, language }, user);
    return { name: answerFileName(name, format, language), bytes };
  }
}
