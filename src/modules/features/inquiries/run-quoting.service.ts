import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Language } from '../../../text/language';
import { audited } from '../../platform/audit/trail';
import type { User } from '../../platform/caller/user.schemas';
import { checkVersion, notFound } from '../../platform/problem';
import { insertConfiguration } from '../configurations/stored-configuration';
import { startDraft } from '../quotes/drafting.service';
import { customerIdOf } from '../quotes/entered-quote';
import { TodayService } from '../quotes/quote-basis.service';
import { QUOTE } from '../quotes/stored-quote';
import type { StoredReading } from './file-tasks';
import { checkAnswered, shownRun } from './inquiries.reader';
import type { Run } from './inquiries.schemas';
import { placeOf, quotedRows, type StoredNote, type StoredRow } from './quoted-rows';
import type { QuoteOrigin, RowNote, RunQuote } from './run-quote.schemas';

type StoredRun = Pick<Run, 'version' | 'status' | 'fileName'>;

/** Makes a draft quote of a run's rows, with a configuration for each, in one transaction. */
@Injectable()
export class RunQuotingService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
  ) {}

  async quote(user: User, id: string, request: RunQuote, language: Language): Promise<string> {
    const { version, rows: choices = [], customer, locale: _locale, ...given } = request;
    const { run, rows } = await this.read(user, id);
    checkVersion(run, version ?? run.version);
    const today = await this.today.read({ fresh: true });
    // Calculated before the transaction, which then holds its connection only to write.
    const { lines: chosen, leftOut, rechecked } = await quotedRows(rows, choices, today.snapshot);
    return audited(this.dataSource, user, async (manager, record) => {
      checkVersion(await shownRun(manager, user, id, 'version', 'FOR SHARE'), run.version);
      const customerId = await customerIdOf(manager, record, customer, given.language ?? language);
      const lines = [];
      for (const { row, calculation, quantity } of chosen) {
        const place = placeOf(row, given.language ?? language);
        const heading = {
          name: oneLine(row.inquiry.name) || oneLine(place),
          notes: oneLine(`${run.fileName}, ${place}`),
          customerId,
        };
        lines.push({
          configurationId: await insertConfiguration(manager, record, user, heading, calculation),
          quantity,
        });
      }
      const quoteId = await startDraft(manager, record, user, { ...given, lines }, customerId, today);
      await manager.query(
        'INSERT INTO inquiry_quotes (quote_id, run_id, file_name, left_out, rechecked) VALUES ($1, $2, $3, $4, $5)',
        [quoteId, id, run.fileName, JSON.stringify(leftOut), JSON.stringify(rechecked)],
      );
      return quoteId;
    });
  }

  async originOf(user: User, quoteId: string, language: Language): Promise<QuoteOrigin> {
    type Stored = Pick<QuoteOrigin, 'fileName' | 'runId'> & Record<'leftOut' | 'rechecked', StoredNote[] | null>;
    // Revisions share a number, and the origin is stored with the first of them.
    const [origin] = await this.dataSource.query<Stored[]>(
      `SELECT o.file_name AS "fileName", r.id AS "runId", o.left_out AS "leftOut", o.rechecked
       FROM quotes q LEFT JOIN quotes first ON first.number = q.number AND first.revision = 1
       LEFT JOIN inquiry_quotes o ON o.quote_id = coalesce(first.id, q.id)
       LEFT JOIN inquiry_runs r ON r.id = o.run_id AND (r.shared OR r.user_id = $2) WHERE q.id = $1`,
      [quoteId, user.id],
    );
    if (!origin) throw notFound(QUOTE);
    const worded = (notes: StoredNote[] | null): RowNote[] =>
      (notes ?? []).map((note) => ({ ...note, reason: note.reason[language] }));
    return { ...origin, leftOut: worded(origin.leftOut), rechecked: worded(origin.rechecked) };
  }

  private read(user: User, id: string): Promise<{ run: StoredRun; rows: StoredRow[] }> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const fields = 'version, status, file_name AS "fileName", reading';
      const run = await shownRun<StoredRun & { reading: StoredReading }>(manager, user, id, fields);
      checkAnswered(run);
      const rows: StoredRow[] = [];
      type Row = Pick<StoredRow, 'ordinal' | 'inquiry' | 'basis'> & {
        answers: Record<Language, StoredRow['answer'] & { reason: string }>;
      };
      const found = await manager.query<Row[]>(
        'SELECT ordinal, inquiry, basis, answers FROM inquiry_rows WHERE run_id = $1 ORDER BY ordinal',
        [id],
      );
      const { sheetNames, unusedSheets } = run.reading;
      for (const {
        answers: { en, es },
        ...row
      } of found) {
        const sheet = sheetNames.length - unusedSheets.length > 1 ? sheetNames[row.inquiry.sheet] : undefined;
        rows.push({ ...row, sheet, answer: en, reason: { en: en.reason, es: es.reason } });
      }
      return { run, rows };
    });
  }
}

/** A cell may hold line breaks and control characters, and a name cut short may end in half an emoji. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Surrogate}\s]+/gu, ' ').trim();
}
