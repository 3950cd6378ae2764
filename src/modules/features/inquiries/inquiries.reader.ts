import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Answer } from '../../../solver/inquiries/answer';
import { answerFileName, type FileFormat } from '../../../solver/inquiries/answer-file';
import { choicesOf } from '../../../solver/inquiries/answer-filter';
import type { Inquiry } from '../../../solver/inquiries/inquiry-row';
import { inquiryTerms } from '../../../solver/inquiries/inquiry-terms';
import { quantityOf } from '../../../solver/inquiries/row-quantity';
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

/** In each of these, $1 is the reader's id. */
const SHOWN = '(user_id = $1 OR shared)';
const LISTED = `id, shared, user_id = $1 AS mine,
  (SELECT json_build_object('id', id, 'name', name) FROM users WHERE id = r.user_id) AS owner,
  version, file_name AS "fileName", status, total, to_json(created_at) AS "createdAt",
  (SELECT coalesce(json_object_agg(verdict, count), '{}') FROM
    (SELECT verdict, count(*) FROM inquiry_rows WHERE run_id = r.id AND verdict IS NOT NULL GROUP BY verdict) AS c) AS counts`;
const QUOTES = `to_json(ARRAY(
  SELECT json_build_object('id', q.id, 'number', q.number, 'customer', c.name, 'owner', u.name, 'createdAt', q.created_at)
  FROM inquiry_quotes o JOIN quotes q ON q.id = o.quote_id JOIN users u ON u.id = q.owner_id
  LEFT JOIN customers c ON c.id = q.customer_id WHERE o.run_id = r.id AND q.status <> 'discarded' ORDER BY q.created_at
)) AS quotes`;

/** Another person's run is not found, unless it is shared. `fields` and `lock` are SQL of our own. */
export async function shownRun<Fields>(
  manager: EntityManager,
  user: User,
  id: string,
  fields: string,
  lock = '',
): Promise<Fields> {
  const sql = `SELECT ${fields} FROM inquiry_runs r WHERE id = $2 AND ${SHOWN} ${lock}`;
  const [run] = await manager.query<Fields[]>(sql, [user.id, id]);
  if (!run) throw notFound({ en: 'file of inquiries', es: 'ese archivo de consultas' });
  return run;
}

/** For a change, which only its owner may make. */
export async function ownRun<Fields>(
  manager: EntityManager,
  user: User,
  id: string,
  fields: string,
  lock = '',
): Promise<Fields> {
  const run = await shownRun<Fields & { mine: boolean }>(manager, user, id, `${fields}, user_id = $1 AS mine`, lock);
  if (run.mine) return run;
  throw new Problem(403, 'not-owner', {
    en: 'Only its owner may change or delete this file. Download it, and upload it as your own.',
    es: 'Solo su propietario puede cambiar o eliminar este archivo. Descárguelo y súbalo como propio.',
  });
}

export function checkAnswered({ status }: Pick<Run, 'status'>): void {
  if (status === 'done') return;
  throw new Problem(409, 'not-answered', {
    en: 'These inquiries have not all been answered. Start them, and wait until they are done.',
    es: 'Aún no se han respondido todas estas consultas. Inícielas y espere a que terminen.',
  });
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
      `SELECT count(*)::integer AS total FROM inquiry_runs WHERE ${SHOWN}`,
      [user.id],
    );
    const items = await this.dataSource.query<ListedRun[]>(
      `SELECT ${LISTED} FROM inquiry_runs r WHERE ${SHOWN} ORDER BY created_at DESC, id LIMIT $2 OFFSET $3`,
      [user.id, pageSize, (page - 1) * pageSize],
    );
    return { items, total, page, pageSize };
  }

  async view(user: User, id: string, language: Language): Promise<Run> {
    const snapshot = this.snapshots.current();
    const fields = `${LISTED}, ${QUOTES}, mapping, reading,
      ARRAY(SELECT DISTINCT basis FROM inquiry_rows WHERE run_id = r.id AND basis IS NOT NULL) AS bases`;
    const { reading, bases, ...run } = await shownRun<
      ListedRun & Pick<Run, 'quotes'> & { mapping: Mapping; reading: StoredReading; bases: string[] }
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
    const { reading } = await shownRun<{ reading: StoredReading }>(this.dataSource.manager, user, id, 'reading');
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
      quantity: quantityOf(inquiry).value ?? null,
      quantityProblem: quantityOf(inquiry).problem?.[language],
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
      const run = await shownRun<{ name: string; status: Run['status']; sheets: string }>(manager, user, id, fields);
      checkAnswered(run);
      const sql = `SELECT json_build_object('inquiry', inquiry, 'answers', answers)::text AS text FROM inquiry_rows WHERE run_id = $1`;
      return { ...run, rows: (await manager.query<{ text: string }[]>(sql, [id])).map(({ text }) => text) };
    });
    const bytes = await this.files.run('write', { sheets, rows, format, language }, user);
    return { name: answerFileName(name, format, language), bytes };
  }
}
