import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Part } from '../../../catalog/part';
import { isRated, searchParts } from '../../../catalog/part-search';
import { figureKey } from '../../../catalog/wanted-figures';
import { InputError } from '../../../input/input-error';
import type { Inputs } from '../../../rulebook/inputs';
import { readApplication } from '../../../solver/application/read-application';
import { readConfiguration, readPart } from '../../../solver/application/read-configuration';
import { mapSlowly } from '../../../slicing/interruptible-work';
import { judge } from '../../../solver/judge';
import type { Localized } from '../../../text/language';
import { audited } from '../../platform/audit/trail';
import type { User } from '../../platform/caller/user.schemas';
import { Problem } from '../../platform/problem';
import { Turns } from '../../platform/threads/time-slices';
import type { Snapshot } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { findConfiguration } from '../configurations/stored-configuration';
import { inquiryKey } from './inquiry-keys';
import { heldPart, waitOf } from './question-standing';
import { makerKey, NOTHING_TO_SEND, QuestionsReader } from './questions.reader';
import { partIds } from './stored-asks';
import { type Asked, type Asking, MOST_PARTS_AT_ONCE, type Sending } from './suppliers.schemas';

/** The parts that someone asks about, and the inquiry that waits on them. */
interface Subject {
  parts: readonly Part[];
  application: Inputs | null;
  settings: Inputs | null;
}

interface NewAsk {
  reference: string;
  lacked: string[];
  wants_own: boolean;
  required_torque: number | null;
}

const NO_INQUIRY = { application: null, settings: null };
const REFUSALS = {
  'no-subject': {
    en: 'Say what to ask about: a reference, a series, a saved configuration, or an application with its configuration.',
    es: 'Indique por qué preguntar: una referencia, una serie, una configuración guardada o una aplicación con su configuración.',
  },
  'not-in-catalogue': {
    en: 'Only a part of the catalogue can be asked about. Give its reference, or have an admin add it.',
    es: 'Solo se puede preguntar por una pieza del catálogo. Indique su referencia, o pida a un administrador que la añada.',
  },
  'nothing-to-ask': {
    en: 'There is nothing to ask: no part of these that is still offered lacks a figure.',
    es: 'No hay nada que preguntar: a ninguna de estas piezas que aún se ofrecen le faltan datos.',
  },
  'too-many-parts': {
    en: `Ask about at most ${MOST_PARTS_AT_ONCE} parts at once. Name one series, or single parts.`,
    es: `Pregunte como máximo por ${MOST_PARTS_AT_ONCE} piezas a la vez. Indique una sola serie, o piezas sueltas.`,
  },
  'not-your-ask': {
    en: 'Only whoever asked, or an admin, may withdraw that.',
    es: 'Solo puede retirarlo quien lo preguntó, o un administrador.',
  },
} satisfies Record<string, Localized>;

function refusal(status: 403 | 422, code: keyof typeof REFUSALS, field = ''): Problem {
  return new Problem(status, code, REFUSALS[code], { field });
}

/** Puts parts on their makers' lists, takes them off, and notes what was sent. Repeating a change adds nothing. */
@Injectable()
export class QuestionsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly reader: QuestionsReader,
    private readonly turns: Turns,
  ) {}

  async ask(user: User, asking: Asking): Promise<Asked> {
    const snapshot = this.snapshots.current();
    const subject = await subjectOf(this.dataSource.manager, asking, snapshot);
    if (subject.parts.length > MOST_PARTS_AT_ONCE) throw refusal(422, 'too-many-parts', 'series');
    const asks = (await this.turns.take(mapSlowly(subject.parts, (part) => newAsk(part, subject, snapshot)))).flat();
    if (asks.length === 0) throw refusal(422, 'nothing-to-ask');
    const references = asks.map(({ reference }) => reference);
    const { application, settings } = subject;
    const configurationId = application && (asking.configurationId ?? null);

    return audited(this.dataSource, user, async (manager, record) => {
      // Its lock makes two who ask at once count as a first and a second.
      await manager.query(
        `INSERT INTO supplier_questions (reference) SELECT unnest($1::text[]) ORDER BY 1
         ON CONFLICT (reference) DO UPDATE SET sent_at = supplier_questions.sent_at`,
        [references],
      );
      const known = await this.reader.questions(manager, snapshot, references);
      // What a settled question is opened for again has not been sent.
      const settled = known.filter(({ state }) => state !== 'open').map(({ reference }) => reference);
      await manager.query('UPDATE supplier_questions SET sent_at = NULL WHERE reference = ANY($1)', [settled]);
      const made = await manager.query<{ reference: string }[]>(
        `INSERT INTO supplier_asks AS a
           (reference, lacked, wants_own, required_torque, user_id, inquiry_key, application, settings, configuration_id)
         SELECT *, $2::uuid, $3, $4::jsonb, $5::jsonb, $6::uuid FROM jsonb_to_recordset($1)
           AS given (reference text, lacked text[], wants_own boolean, required_torque double precision)
         ON CONFLICT (reference, user_id, inquiry_key) DO UPDATE SET lacked = excluded.lacked,
           wants_own = excluded.wants_own, required_torque = excluded.required_torque, settings = excluded.settings,
           configuration_id = coalesce(excluded.configuration_id, a.configuration_id),
           asked_at = now(), dismissed_at = NULL, dismissed_news = NULL
         WHERE a.dismissed_at IS NOT NULL OR a.reference = ANY($7)
           OR a.configuration_id IS NULL AND excluded.configuration_id IS NOT NULL
         RETURNING reference`,
        [
          JSON.stringify(asks),
          user.id,
          application ? inquiryKey(application) : '',
          application,
          settings,
          configurationId,
          settled,
        ],
      );
      const ids = await partIds(manager, references);
      for (const { reference } of made) record('supplier.asked', ids.get(reference), { after: { reference } });
      const joined = known.length - settled.length;
      return { added: asks.length - joined, joined };
    });
  }

  /** A question goes with its last ask. When it was sent is kept, for whoever asks next. */
  withdraw(user: User, asks: string[]): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      const [gone] = await manager.query<[{ reference: string; userId: string }[]]>(
        'DELETE FROM supplier_asks WHERE id = ANY($1) RETURNING reference, user_id AS "userId"',
        [asks],
      );
      if (!user.roles.includes('admin') && gone.some(({ userId }) => userId !== user.id))
        throw refusal(403, 'not-your-ask', 'asks');
      const ids = await partIds(
        manager,
        gone.map(({ reference }) => reference),
      );
      for (const { reference, userId } of gone)
        record('supplier.withdrawn', ids.get(reference), { after: { reference, userId } });
    });
  }

  markSent(user: User, { maker, language, onlyUnsent }: Sending): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      const questions = (await this.reader.openFor(manager, maker)).filter(({ sentAt }) => !onlyUnsent || !sentAt);
      if (questions.length === 0) throw new Problem(422, 'no-open-questions', NOTHING_TO_SEND, { field: 'maker' });
      const references = questions.map(({ reference }) => reference);
      await manager.query(
        `UPDATE supplier_questions SET sent_at = now() WHERE reference IN (
           SELECT reference FROM supplier_questions WHERE reference = ANY($1) ORDER BY 1 FOR UPDATE)`,
        [references],
      );
      await manager.query(
        'INSERT INTO supplier_languages VALUES ($1, $2) ON CONFLICT (maker) DO UPDATE SET language = $2',
        [makerKey(maker), language],
      );
      record('supplier.sent', undefined, { after: { maker: questions[0].held.part.maker, language, references } });
    });
  }

  /** Only the caller's own news can be dismissed; any other id is passed over. */
  dismiss(user: User, asks: string[]): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      const news = (await this.reader.news(manager, user)).filter(({ ask }) => asks.includes(ask.id));
      await manager.query(
        `UPDATE supplier_asks a SET dismissed_at = now(), dismissed_news = told.key
         FROM unnest($1::uuid[], $2::text[]) AS told (id, key) WHERE a.id = told.id`,
        [news.map(({ ask }) => ask.id), news.map(({ key }) => key)],
      );
      const references = [...new Set(news.map(({ ask }) => ask.reference))];
      const ids = await partIds(manager, references);
      for (const reference of references) record('supplier.dismissed', ids.get(reference), { after: { reference } });
    });
  }
}

async function subjectOf(manager: EntityManager, asking: Asking, snapshot: Snapshot): Promise<Subject> {
  const { reference, maker, series, application, configuration, configurationId } = asking;
  const { catalog, rulebook } = snapshot;
  const saved = configurationId ? await findConfiguration(manager, configurationId) : undefined;
  if (application) {
    const choice = configuration ?? (reference === undefined ? undefined : { part: reference });
    if (!choice) throw new InputError([{ field: 'configuration', code: 'missing', message: REFUSALS['no-subject'] }]);
    if (typeof choice.part !== 'string') throw refusal(422, 'not-in-catalogue', 'configuration.part');
    const { part, settings } = readConfiguration(choice, snapshot);
    const read = readApplication(application, rulebook, { load: true, diameter: true }, { catalog, part: choice.part });
    return { parts: [part], application: read, settings };
  }
  if (saved) {
    const { revision } = saved;
    const part = revision.partOrigin === 'catalogue' && catalog.find(revision.part.reference);
    if (!part) throw refusal(422, 'not-in-catalogue', 'configurationId');
    return { parts: [part], application: revision.application, settings: revision.settings };
  }
  if (reference !== undefined) return { parts: [readPart(reference, catalog, 'reference')], ...NO_INQUIRY };
  if (maker === undefined && series === undefined)
    throw new InputError([{ field: 'reference', code: 'missing', message: REFUSALS['no-subject'] }]);
  // As Coverage groups them: a blank is the parts that have no maker, or no series.
  const parts = searchParts(catalog, { maker, series }).filter(
    (part) => !isRated(part) && !part.maker === !maker && !part.series === !series,
  );
  return { parts, ...NO_INQUIRY };
}

function newAsk({ reference }: Part, { application, settings }: Subject, snapshot: Snapshot): NewAsk[] {
  const held = heldPart(reference, snapshot);
  if (!held || held.part.discontinued) return [];
  const lacking = (wantsOwn: boolean): string[] =>
    waitOf({ application, settings, wantsOwn }, held).wanted.map(figureKey);
  const wantsOwn = lacking(false).length === 0;
  const lacked = lacking(wantsOwn);
  if (lacked.length === 0) return [];
  const judged = application && judge({ application, settings: settings ?? undefined, part: held.part }, held.program);
  const required = judged?.requirements({ language: 'en' }).find(({ field }) => field === 'part.torque');
  return [{ reference, lacked, wants_own: wantsOwn, required_torque: required?.min ?? null }];
}
