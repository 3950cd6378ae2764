import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Context } from '../../../solver/solver-context';
import { type Answer, answerFrom, errorAnswer, selectFor, USUAL_OFFERS } from '../../../solver/inquiries/answer';
import type { Inquiry } from '../../../solver/inquiries/inquiry-row';
import { type Language, LANGUAGES } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import { JobsService } from '../../platform/jobs/jobs.service';
import { PriceBookService } from '../../snapshot/price-book.service';
import type { Snapshot } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { Turns } from '../../platform/threads/time-slices';
import { noteMeetings } from '../suppliers/gap-meetings';

export const QUEUE = 'inquiries';
/** After so long a run goes to the back of the queue, so that a long file does not hold up a short one. */
const TURN_MS = 500;
const MOST_ROWS_IN_A_TURN = 200;

const FAILED = {
  en: 'Hubfit itself failed on this row, and has no answer. The server log says why.',
  es: 'Hubfit ha fallado en esta fila y no tiene respuesta. El registro del servidor indica por qué.',
};
const NO_ANSWERS = { en: errorAnswer(FAILED.en), es: errorAnswer(FAILED.es) };

/** What an answer rests on. */
export function basisOf({ catalogRevision, rulebookEdition }: Snapshot): string {
  return `${catalogRevision} ${rulebookEdition.id}`;
}

/** Answers the rows that have no answer yet, so any server can take up where another stopped. */
@Injectable()
export class AnsweringService {
  private readonly logger = new Logger(AnsweringService.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly priceBook: PriceBookService,
    private readonly jobs: JobsService,
    private readonly turns: Turns,
  ) {
    jobs.handle(
      QUEUE,
      (id, isStopping) => this.takeTurn(id, isStopping),
      (id) => this.giveUp(id),
    );
  }

  private async takeTurn(id: string, isStopping: () => boolean): Promise<void> {
    const [run] = await this.dataSource.query<{ version: number; units: Style['system']; userId: string }[]>(
      `SELECT version, units, user_id AS "userId" FROM inquiry_runs WHERE id = $1 AND status = 'running'`,
      [id],
    );
    if (!run) return;
    const due = await this.dataSource.query<{ ordinal: number; inquiry: Inquiry }[]>(
      'SELECT ordinal, inquiry FROM inquiry_rows WHERE run_id = $1 AND verdict IS NULL ORDER BY ordinal LIMIT $2',
      [id, MOST_ROWS_IN_A_TURN],
    );
    const snapshot = this.snapshots.current();
    const context = { catalog: snapshot.catalog, rulebook: snapshot.rulebook, prices: await this.priceBook.current() };
    const end = Date.now() + TURN_MS;
    const answers: Record<Language, Answer>[] = [];
    for (const { inquiry } of due) {
      answers.push(await this.answer(inquiry, context, run.units));
      if (Date.now() > end || isStopping()) break;
    }
    const shown = answers.map(({ en: { application, offers } }) => ({
      application,
      references: offers.map(({ reference }) => reference),
    }));
    await noteMeetings(this.dataSource.manager, run.userId, shown, snapshot.catalog);
    // The version keeps these answers from rows that have been read anew meanwhile.
    await this.dataSource.query(
      `WITH run AS (SELECT id FROM inquiry_runs WHERE id = $1 AND version = $2 FOR SHARE)
       UPDATE inquiry_rows r SET verdict = a.verdict, answers = a.answers, basis = $3
       FROM run, unnest($4::integer[], $5::text[], $6::json[]) AS a (ordinal, verdict, answers)
       WHERE r.run_id = run.id AND r.ordinal = a.ordinal`,
      [
        id,
        run.version,
        basisOf(snapshot),
        answers.map((_, index) => due[index].ordinal),
        answers.map(({ en }) => en.verdict),
        answers.map((both) => JSON.stringify(both)),
      ],
    );
    if (!(await this.finish(id, run.version))) await this.jobs.send(QUEUE, id);
  }

  /** In every language at once, so that the reader may change theirs and still see the same answer. */
  private async answer(inquiry: Inquiry, context: Context, units: Style['system']): Promise<Record<Language, Answer>> {
    const answers = { ...NO_ANSWERS };
    try {
      for (const language of LANGUAGES) {
        const work = selectFor(inquiry, { ...inquiry.request, limit: USUAL_OFFERS, units }, { ...context, language });
        answers[language] = answerFrom(await this.turns.take(work), context, { language, system: units });
      }
      return answers;
    } catch (error) {
      this.logger.error({ err: error, row: inquiry.row }, 'An inquiry could not be answered');
      return NO_ANSWERS;
    }
  }

  private async finish(id: string, version: number): Promise<boolean> {
    const [, finished] = await this.dataSource.query<[unknown, number]>(
      `UPDATE inquiry_runs SET status = 'done' WHERE id = $1 AND version = $2 AND status = 'running'
       AND NOT EXISTS (SELECT FROM inquiry_rows WHERE run_id = $1 AND verdict IS NULL)`,
      [id, version],
    );
    return finished > 0;
  }

  private async giveUp(id: string): Promise<void> {
    await this.dataSource.query(
      `WITH run AS (UPDATE inquiry_runs SET status = 'done' WHERE id = $1 AND status = 'running' RETURNING id)
       UPDATE inquiry_rows SET verdict = 'error', answers = $2 FROM run WHERE run_id = run.id AND verdict IS NULL`,
      [id, JSON.stringify(NO_ANSWERS)],
    );
  }
}
