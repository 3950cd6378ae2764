import type { EntityManager } from 'typeorm';
import { daysAfter } from '../../../catalog/prices/day';
import type { Language } from '../../../text/language';
import { Turns } from '../../platform/threads/time-slices';
import type { Snapshot } from '../../snapshot/snapshot';
import { readCompany } from '../company/stored-company';
import { type RevisionKey, withLiveStandings } from '../configurations/live-standing';
import { WATCHED_LINES } from '../home/doubts.reader';
import { EXPIRY_DAYS } from '../home/home.schemas';
import { hasStatusOn } from '../quotes/expiry';
import { readAsks } from '../suppliers/stored-asks';
import { newsFor } from '../suppliers/waiters-news';
import { type Named, NAMED_CONFIGURATION, NAMED_QUOTE, titleOf } from './notice-subjects';
import type { Notice } from './outbox';

export interface Found extends Omit<Notice, 'kind'> {
  /** The same for the same news. */
  key: string;
}

export function dayInWords(day: string, language: Language): string {
  const locale = { en: 'en-GB', es: 'es-ES' }[language];
  return new Date(day).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
}

export async function comingExpiries(manager: EntityManager): Promise<Found[]> {
  const { today } = await readCompany(manager);
  const quotes = await manager.query<(Named & { day: string })[]>(
    `SELECT ${NAMED_QUOTE}, to_char(q.valid_until, 'YYYY-MM-DD') AS day FROM quotes q
     WHERE ${hasStatusOn('issued', '$1')} AND q.valid_until <= $2`,
    [today, daysAfter(today, EXPIRY_DAYS)],
  );
  return quotes.map((quote) => {
    const { en, es } = titleOf(quote);
    return {
      key: quote.id,
      to: { userId: quote.ownerId },
      subject: { en: `About to expire: the quote ${en}`, es: `A punto de caducar: la oferta ${es}` },
      body: {
        en: `The quote ${en} expires after ${dayInWords(quote.day, 'en')}. Ask the customer for an answer, or revise it.`,
        es: `La oferta ${es} es válida hasta el ${dayInWords(quote.day, 'es')}. Pida una respuesta al cliente, o cree una revisión.`,
      },
      path: `/quotes/${quote.id}`,
    };
  });
}

export async function doubtedQuotes(manager: EntityManager, snapshot: Snapshot): Promise<Found[]> {
  const { today } = await readCompany(manager);
  const lines = await manager.query<(RevisionKey & { quoteId: string })[]>(WATCHED_LINES, [null, today]);
  const marked = (await withLiveStandings(manager, snapshot, lines)).filter(({ standing }) => standing.mark);
  const quotes = await manager.query<Named[]>(`SELECT ${NAMED_QUOTE} FROM quotes q WHERE id = ANY($1)`, [
    marked.map(({ quoteId }) => quoteId),
  ]);
  return quotes.map((quote) => {
    const { en, es } = titleOf(quote);
    return {
      key: quote.id,
      to: { userId: quote.ownerId },
      subject: { en: `In doubt: the quote ${en}`, es: `En duda: la oferta ${es}` },
      body: {
        en: `A connection in the quote ${en} can no longer be relied on: a rule or a rating has changed, or an engineer has refused it. Read why before anything is delivered.`,
        es: `Ya no se puede confiar en una unión de la oferta ${es}: ha cambiado una regla o un valor, o un ingeniero la ha rechazado. Lea el motivo antes de entregar nada.`,
      },
      path: `/quotes/${quote.id}`,
    };
  });
}

export async function doubtedApprovals(manager: EntityManager, snapshot: Snapshot): Promise<Found[]> {
  const approved = await manager.query<(Named & RevisionKey)[]>(
    `SELECT ${NAMED_CONFIGURATION}, r.number AS revision
     FROM revisions r JOIN configurations c ON c.id = r.configuration_id WHERE r.status = 'approved' AND NOT c.archived`,
  );
  const doubted = (await withLiveStandings(manager, snapshot, approved)).filter(({ standing }) => standing.inDoubt);
  return doubted.map((configuration) => {
    const { id, ownerId, revision } = configuration;
    const { en, es } = titleOf(configuration);
    return {
      key: `${id} ${revision}`,
      to: { userId: ownerId },
      subject: { en: `In doubt: ${en}`, es: `En duda: ${es}` },
      body: {
        en: `A rule or a rating has changed, and the approval of revision ${revision} of ${en} is in doubt. Read why before you rely on it.`,
        es: `Ha cambiado una regla o un valor, y la aprobación de la revisión ${revision} de ${es} está en duda. Lea el motivo antes de confiar en ella.`,
      },
      path: `/configurations/${id}`,
    };
  });
}

export async function supplierAnswers(manager: EntityManager, snapshot: Snapshot): Promise<Found[]> {
  const news = await new Turns().take(newsFor(await readAsks(manager), snapshot));
  return news.map(({ ask: { by, reference }, state, key }) => ({
    key: `${by.id} ${reference} ${key}`,
    to: { userId: by.id },
    subject: { en: `News of ${reference}`, es: `Novedades de ${reference}` },
    body:
      state === 'discontinued'
        ? {
            en: `${reference}, which you asked about, has been discontinued.`,
            es: `${reference}, por la que preguntó, se ha descatalogado.`,
          }
        : {
            en: `Figures have arrived for ${reference}, which you asked about. Your home page shows what they decide.`,
            es: `Han llegado valores de ${reference}, por la que preguntó. Su página de inicio muestra el resultado.`,
          },
    path: '/',
  }));
}
