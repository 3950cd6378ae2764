import { type EntityManager, Not } from 'typeorm';
import type { Recorder } from '../../platform/audit/trail';
import { readCompany } from '../company/stored-company';
import { searchText } from '../../platform/database/text-search';
import { type LifeCycle, statusAfter } from '../../platform/life-cycles/life-cycle';
import { checkVersion, notFound } from '../../platform/problem';
import { statusOn } from './expiry';
import { QuoteEntity } from './quote.entity';
import type { QuoteContent, QuoteStatus } from './quotes.schemas';

export const QUOTE = { en: 'quote', es: 'esa oferta' };

type Move = 'changed' | 'issued' | 'accepted' | 'lost' | 'superseded' | 'discarded';

const QUOTE_CYCLE: LifeCycle<QuoteStatus, Move> = {
  names: {
    draft: { en: 'a draft', es: 'borrador' },
    issued: { en: 'issued', es: 'emitida' },
    accepted: { en: 'accepted', es: 'aceptada' },
    lost: { en: 'lost', es: 'perdida' },
    expired: { en: 'expired', es: 'caducada' },
    superseded: { en: 'superseded', es: 'sustituida' },
    discarded: { en: 'discarded', es: 'descartada' },
  },
  moves: {
    changed: { from: ['draft'], to: 'draft' },
    issued: { from: ['draft'], to: 'issued' },
    accepted: { from: ['issued'], to: 'accepted' },
    lost: { from: ['issued', 'expired'], to: 'lost' },
    superseded: { from: ['issued', 'expired', 'lost'], to: 'superseded' },
    discarded: { from: ['draft'], to: 'discarded' },
  },
};

/** Every change takes this lock first, so of two at once one finds the version stale. */
export async function lockQuote(manager: EntityManager, id: string, version: number): Promise<QuoteEntity> {
  const quote = await manager.findOne(QuoteEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });
  if (!quote) throw notFound(QUOTE);
  checkVersion(quote, version);
  return quote;
}

/** The status that a move leads to from the quote's status today, or a 409. */
export async function statusAfterMove(manager: EntityManager, quote: QuoteEntity, move: Move): Promise<QuoteStatus> {
  return statusAfter(QUOTE_CYCLE, move, statusOn(quote, (await readCompany(manager)).today));
}

/** The issued revision that a draft is to replace, if it is a revision. */
export function predecessorOf(
  manager: EntityManager,
  { number, revision }: QuoteEntity,
  { lock = false } = {},
): Promise<QuoteEntity | null> {
  if (number === null) return Promise.resolve(null);
  return manager.findOne(QuoteEntity, {
    where: { number, revision: revision - 1, status: Not('discarded') },
    ...(lock && { lock: { mode: 'for_no_key_update' } }),
  });
}

/** Moves a locked quote to its next version, with its audit entry. */
export async function moveQuote(
  manager: EntityManager,
  record: Recorder,
  quote: QuoteEntity,
  move: Move,
  changes: Partial<QuoteEntity> = {},
  noted: { before?: object; after?: object } = {},
): Promise<void> {
  const status = await statusAfterMove(manager, quote, move);
  const updatedAt = new Date();
  const decided = (move === 'accepted' || move === 'lost') && { decidedAt: updatedAt };
  const next = { ...changes, ...decided, status, version: quote.version + 1, updatedAt };
  const { content } = changes;
  const words = content && { searchText: wordsOf(content, changes.number ?? quote.number) };
  await manager.update(QuoteEntity, quote.id, { ...next, ...words } as never);
  if (content) await indexConnections(manager, quote.id, content, status !== 'draft');
  record(
    `quote.${move}`,
    quote.id,
    move === 'changed' ? noted : { before: { status: quote.status }, after: { status, ...noted.after } },
  );
}

export function wordsOf(
  { title, customer, lines }: QuoteContent,
  number: string | null,
  orderNumber?: string | null,
): string {
  const sold = lines.flatMap(({ description, items }) => [
    description.slice(0, 200),
    items[0]?.reference,
    items[0]?.erpCode,
  ]);
  return searchText(
    number,
    number?.replace(/^.*-0*/, ''),
    orderNumber,
    title,
    customer?.name,
    customer?.erpCode,
    ...sold,
  );
}

export async function indexConnections(
  manager: EntityManager,
  id: string,
  { lines }: QuoteContent,
  frozen: boolean,
): Promise<void> {
  const quoted = lines.filter(({ configurationId }) => configurationId !== null);
  await manager.query('DELETE FROM quoted_configurations WHERE quote_id = $1', [id]);
  await manager.query(
    'INSERT INTO quoted_configurations SELECT $1, * FROM unnest($2::integer[], $3::uuid[], $4::integer[])',
    [
      id,
      quoted.map(({ position }) => position),
      quoted.map(({ configurationId }) => configurationId),
      quoted.map(({ revision }) => (frozen ? revision : null)),
    ],
  );
}

/** The year's row stays locked until the commit, so numbers are given in order, and a failed issue uses none. */
export async function nextNumber(manager: EntityManager, { date, company }: QuoteContent): Promise<string> {
  const year = date.slice(0, 4);
  const [{ last }] = await manager.query<{ last: number }[]>(
    'INSERT INTO quote_numbers VALUES ($1, 1) ON CONFLICT (year) DO UPDATE SET last = quote_numbers.last + 1 RETURNING last',
    [year],
  );
  return [company.quotePrefix, year, String(last).padStart(4, '0')].filter(Boolean).join('-');
}
