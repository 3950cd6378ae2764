import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { shaftsInWords } from '../../../catalog/import/change-remarks';
import { fieldsInWords } from '../../../catalog/import/change-warnings';
import { compareText } from '../../../catalog/ordering';
import { CUSTOM_PREFIX } from '../../../catalog/part-custom';
import { REQUEST_WORDS, type SupplierLanguage } from '../../../catalog/rating-request-words';
import { ratingRequestBytes } from '../../../catalog/rating-request-workbook';
import { borrowedFigures, distinctFigures, type WantedFigure } from '../../../catalog/wanted-figures';
import { customFacts } from '../../../rulebook/added-inputs';
import { nested } from '../../../rulebook/inputs';
import { labelOf } from '../../../rules/explain/message';
import { applicationInWords } from '../../../solver/application/application-words';
import { matchKey } from '../../../text/matching';
import type { Style } from '../../../units/quantity-format';
import type { User } from '../../platform/caller/user.schemas';
import { type Page, pageOfList } from '../../platform/database/paging';
import { Problem } from '../../platform/problem';
import { Turns } from '../../platform/threads/time-slices';
import type { Snapshot } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { readCompany } from '../company/stored-company';
import { type Question, questionsOf } from './question-standing';
import { type Ask, readAsks } from './stored-asks';
import type {
  QuestionQuery,
  ShownAsk,
  SupplierList,
  SupplierQuestion,
  ToldAnswer,
  WorkbookQuery,
} from './suppliers.schemas';
import { type News, newsFor } from './waiters-news';

export const NOTHING_TO_SEND = {
  en: 'This maker has no open question to send. Ask about a part first, from the workbench or from Coverage.',
  es: 'Este fabricante no tiene preguntas abiertas que enviar. Pregunte antes por una pieza, al configurar o desde Cobertura.',
};

/** Two spellings of a maker have one list. */
export const makerKey = (maker: string | null | undefined): string => matchKey(maker ?? '');

@Injectable()
export class QuestionsReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly turns: Turns,
  ) {}

  /** By maker, series and size. */
  async questions(manager: EntityManager, snapshot: Snapshot, references?: string[]): Promise<Question[]> {
    const questions = await this.turns.take(questionsOf(await readAsks(manager, { references }), snapshot));
    return questions.sort(
      ({ held: { part: one } }, { held: { part: other } }) =>
        compareText(one.maker ?? '', other.maker ?? '') ||
        compareText(one.series ?? '', other.series ?? '') ||
        one.innerDiameter - other.innerDiameter,
    );
  }

  async openFor(manager: EntityManager, maker: string | undefined): Promise<Question[]> {
    const questions = await this.questions(manager, this.snapshots.current());
    return questions.filter(({ state, held }) => state === 'open' && makerKey(held.part.maker) === makerKey(maker));
  }

  async news(manager: EntityManager, { id: userId }: User): Promise<News[]> {
    return this.turns.take(newsFor(await readAsks(manager, { userId }), this.snapshots.current()));
  }

  /** Those that an inquiry waits on come first. */
  async list(query: QuestionQuery, style: Style): Promise<Page<SupplierQuestion>> {
    const { reference, maker, withoutMaker, open } = query;
    const snapshot = this.snapshots.current();
    const references = reference === undefined ? undefined : [snapshot.catalog.find(reference)?.reference ?? ''];
    const inquiries = ({ asks }: Question): number => asks.filter(({ application }) => application).length;
    const matching = (await this.questions(this.dataSource.manager, snapshot, references))
      .filter(({ state }) => open === undefined || open === (state === 'open'))
      .filter(({ held }) => (maker === undefined && !withoutMaker) || makerKey(held.part.maker) === makerKey(maker))
      .sort((one, other) => inquiries(other) - inquiries(one));
    const page = pageOfList(matching, query);
    const items = page.items.map((question) => ({
      reference: question.reference,
      maker: question.held.part.maker ?? null,
      state: question.state,
      missing: figuresInWords(question.wanted, snapshot, style),
      sentAt: question.sentAt?.toISOString() ?? null,
      asks: question.asks.map((ask) => shownAsk(ask, snapshot, style)),
    }));
    return { ...page, items };
  }

  async lists(): Promise<SupplierList[]> {
    const { manager } = this.dataSource;
    const languages = await this.languages();
    const lists = new Map<string, SupplierList>();
    for (const { held, state, sentAt } of await this.questions(manager, this.snapshots.current())) {
      if (state !== 'open') continue;
      const { maker = null } = held.part;
      const key = makerKey(maker);
      const list = lists.get(key) ?? { maker, language: languages.get(key) ?? null, open: 0, unsent: 0, sentAt: null };
      lists.set(key, list);
      list.open++;
      if (!sentAt) list.unsent++;
      else if (sentAt.toISOString() > (list.sentAt ?? '')) list.sentAt = sentAt.toISOString();
    }
    return [...lists.values()];
  }

  async answers(user: User, style: Style): Promise<ToldAnswer[]> {
    const snapshot = this.snapshots.current();
    const news = await this.news(this.dataSource.manager, user);
    return news
      .sort((one, other) => Number(other.verdict !== null) - Number(one.verdict !== null))
      .map(({ ask, held, state, verdict, wanted }) => ({
        ...shownAsk(ask, snapshot, style),
        reference: ask.reference,
        maker: held.part.maker ?? null,
        state,
        verdict,
        missing: figuresInWords(wanted, snapshot, style),
      }));
  }

  async workbook({ maker, supplierLanguage, lastSent }: WorkbookQuery): Promise<{ name: string; bytes: Buffer }> {
    const { manager } = this.dataSource;
    const open = await this.openFor(manager, maker);
    const last = open.reduce((latest, { sentAt }) => Math.max(latest, sentAt?.getTime() ?? 0), 0);
    const questions = open.filter(({ sentAt }) => !lastSent || sentAt?.getTime() === last);
    if (questions.length === 0) throw new Problem(404, 'no-open-questions', NOTHING_TO_SEND, { field: 'maker' });
    const language = supplierLanguage ?? (await this.languages()).get(makerKey(maker)) ?? 'en';
    const { name: company, today: day } = await readCompany(manager);
    // A part that still borrowed one figure would still need an engineer's review.
    const parts = questions.map(({ held: { part, stored }, wanted }) => ({
      part: stored,
      figures: distinctFigures([...wanted, ...borrowedFigures(part, stored)]),
    }));
    const spelt = parts[0].part.maker ?? '';
    const name = [REQUEST_WORDS[language].file, spelt.replace(/[^\p{L}\p{N}]+/gu, '-'), day].filter(Boolean).join('-');
    return { name: `${name}.xlsx`, bytes: await ratingRequestBytes({ maker: spelt, company, day, language, parts }) };
  }

  private async languages(): Promise<Map<string, SupplierLanguage>> {
    const rows = await this.dataSource.query<{ maker: string; language: SupplierLanguage }[]>(
      'SELECT maker, language FROM supplier_languages',
    );
    return new Map(rows.map(({ maker, language }) => [maker, language]));
  }
}

function shownAsk(ask: Ask, { rulebook }: Snapshot, style: Style): ShownAsk {
  const { id, by, at, application, settings, configuration, requiredTorque } = ask;
  const customFields = customFacts(rulebook.document.inputs);
  const inquiry = application && {
    words: applicationInWords(nested(application), { style, customFields }),
    application,
    settings: settings ?? {},
  };
  return { id, by, at: at.toISOString(), inquiry, configuration, requiredTorque };
}

function figuresInWords(figures: readonly WantedFigure[], { rulebook }: Snapshot, { language }: Style): string[] {
  return [...new Set(figures.map(({ field }) => field))].map((field) => {
    if (field.startsWith(CUSTOM_PREFIX)) return labelOf(rulebook.program, `part.${field}`, language);
    const shafts = figures.flatMap((figure) => (figure.field === field ? (figure.shaft ?? []) : []));
    return fieldsInWords([field])[language] + (shafts.length > 0 ? ` (${shaftsInWords(shafts)[language]})` : '');
  });
}
