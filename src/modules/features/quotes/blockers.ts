import type { EntityManager } from 'typeorm';
import type { Part } from '../../../catalog/part';
import { dayAt, spelledDay } from '../../../catalog/prices/day';
import { compareAmounts, times } from '../../../money/amount';
import { type QuoteCase, type QuotePolicy, quotePolicyOf, type Remedy } from '../../../rulebook/quote-policy';
import { inEachLanguage, type Localized } from '../../../text/language';
import { writtenDigits } from '../../../units/quantity-format';
import { holdSentence } from '../configurations/hold-words';
import { doubtsAbout } from '../configurations/live-standing';
import type { Hold } from '../configurations/configurations.schemas';
import type { Snapshot } from '../../snapshot/snapshot';
import { revisionsOf } from './quoted-revisions';
import type { Draft } from './draft';
import { lineStandings } from './line-standing';
import type { Subject } from './line-pricing';
import type { QuoteEntity } from './quote.entity';
import type { QuoteContent, QuoteLine, SignOff, StandingLine } from './quotes.schemas';
import { standingSignOff } from './sign-off';
import { isLowMargin, type LineCost } from './costs';

export interface Remark {
  line: number | null;
  code: string;
  message: Localized;
}

export interface Blocker extends Remark {
  remedy: Remedy;
  requested: boolean;
}

/** A quote as it stands today. */
export interface Judgement {
  lines: StandingLine[];
  signOff: SignOff | null;
  blockers: Blocker[];
  warnings: Remark[];
}

const CASES: Record<Exclude<QuoteCase, 'high-discount' | 'unpriced' | 'rejected'>, Localized> = {
  fail: { en: 'This connection fails its check.', es: 'Esta unión no supera la comprobación.' },
  incomplete: { en: 'A value is missing from its check.', es: 'Falta un dato en su comprobación.' },
  review: { en: 'Its check asks for a review.', es: 'Su comprobación pide una revisión.' },
  pass: { en: 'This connection passes its check.', es: 'Esta unión supera la comprobación.' },
  'typed-part': {
    en: 'Its part was typed in, and is not from the catalogue.',
    es: 'Su pieza se introdujo a mano y no procede del catálogo.',
  },
  discontinued: { en: 'Its part is discontinued.', es: 'Su pieza está descatalogada.' },
  'typed-price': { en: 'Its price was typed.', es: 'Su precio se introdujo a mano.' },
  // Everyone reads these, so they hold no figure.
  'low-margin': {
    en: 'Its margin is below the least that the policy allows.',
    es: 'Su margen no llega al mínimo que fija la política.',
  },
  'unknown-cost': {
    en: 'Its cost is unknown, so its margin cannot be checked.',
    es: 'Se desconoce su coste, así que no se puede comprobar su margen.',
  },
};

const MENDS: Record<Remedy, Localized> = {
  edit: { en: 'Change it or remove it.', es: 'Cámbiela o quítela.' },
  recheck: { en: 'It must be checked again.', es: 'Hay que volver a comprobarla.' },
  approval: { en: 'An engineer must approve it.', es: 'Debe aprobarla un ingeniero.' },
  'sign-off': { en: 'An admin must sign it off.', es: 'Necesita el visto bueno de un administrador.' },
};
const TYPE_A_PRICE = { en: 'Type a price.', es: 'Escriba un precio.' };
const OR_NO_SCREWS = {
  en: 'Type a price for the line, or tick that the customer supplies them.',
  es: 'Escriba un precio para la línea o marque que los aporta el cliente.',
};
const TELL_THE_CUSTOMER = { en: 'Tell the customer.', es: 'Avise al cliente.' };
export const OTHER_CUSTOMER = {
  en: 'A revision stays with the customer of the quote that it replaces. To quote another customer, use Duplicate.',
  es: 'Una revisión es para el mismo cliente que la oferta a la que sustituye. Para otro cliente, use Duplicar.',
};
export const ACCEPTED_MEANWHILE = {
  en: 'The customer has accepted the revision before this one. Discard this, or duplicate it as a new quote.',
  es: 'El cliente ha aceptado la revisión anterior a esta. Descártela o duplíquela como una oferta nueva.',
};
const WORTH_KNOWING: QuoteCase[] = [
  'fail',
  'incomplete',
  'rejected',
  'discontinued',
  'unpriced',
  'low-margin',
  'unknown-cost',
];
const CHANGED = {
  en: 'The rules or the part have changed since it was calculated.',
  es: 'Las reglas o la pieza han cambiado desde que se calculó.',
};

const joined = (...sentences: Localized[]): Localized =>
  inEachLanguage((language) => sentences.map((sentence) => sentence[language]).join(' '));

/** What keeps a draft from being issued under the rulebook's policy, and what is only worth knowing. */
export async function judgeDraft(
  manager: EntityManager,
  quote: QuoteEntity,
  draft: Draft,
  predecessor: QuoteEntity | null,
  snapshot: Snapshot,
): Promise<Judgement> {
  const { content, subjects, costs } = draft;
  const policy = quotePolicyOf(snapshot.rulebook.program);
  const maxPercent = times(String(policy.maxDiscount), 100);
  const lines = content.lines.map(await lineStandings(manager, snapshot, content.lines));
  const signOff = standingSignOff(quote, draft);
  const blockers = faultsOfWhole(content, predecessor).map(([code, message]): Blocker => ({
    line: null,
    code,
    message,
    remedy: 'edit',
    requested: false,
  }));
  const warnings: Remark[] = [];

  lines.forEach((line, index) => {
    const { connection, listedIn, named } = subjects[index];
    const asPart = named ? [takenFor(named)] : [];
    const { status, hold, inDoubt } = line.standing;
    const block = (code: string, remedy: Remedy, ...sentences: Localized[]): void => {
      const requested =
        remedy === 'sign-off' ? signOff?.state === 'requested' : remedy === 'approval' && status === 'submitted';
      blockers.push({ line: line.position, code, message: joined(...sentences), remedy, requested });
    };
    const isMet = (remedy: Remedy): boolean =>
      remedy === 'approval'
        ? !connection || (status === 'approved' && !hold)
        : remedy === 'sign-off' && signOff?.state === 'given';
    const factOf = (quoteCase: QuoteCase): Localized => {
      if (quoteCase === 'high-discount') return joined(...asPart, highDiscount(line, maxPercent));
      if (quoteCase === 'rejected') return heldBy(hold as Hold, line, content);
      return quoteCase === 'unpriced' ? unpriced(line, content.currency) : CASES[quoteCase];
    };
    // The document prints the revision's own figures, so no policy may let out one that no longer stands.
    if (connection && inDoubt)
      block('outdated', 'recheck', CHANGED, doubtsAbout(connection.revision, snapshot), MENDS.recheck);
    const pricing = lacksOnlyScrews(line) ? OR_NO_SCREWS : TYPE_A_PRICE;
    for (const quoteCase of casesOf(line, subjects[index], costs.lines[index], policy)) {
      const fact = factOf(quoteCase);
      const needs = policy.needs(quoteCase).filter((remedy) => !isMet(remedy));
      for (const remedy of needs.includes('edit') ? (['edit'] as const) : needs) {
        block(quoteCase, remedy, fact, quoteCase === 'unpriced' && remedy === 'edit' ? pricing : MENDS[remedy]);
      }
      if (needs.length === 0 && WORTH_KNOWING.includes(quoteCase)) {
        warnings.push({ line: line.position, code: quoteCase, message: fact });
      }
    }
    // Nothing is converted, so the policy's limit cannot say how large a discount this is.
    if (listedIn && !isMet('sign-off'))
      block('unmeasured-price', 'sign-off', ...asPart, unmeasured(listedIn, content.currency), MENDS['sign-off']);
  });
  return { lines, signOff, blockers, warnings };
}

function faultsOfWhole(
  { customer, lines, validUntil, date }: QuoteContent,
  predecessor: QuoteEntity | null,
): [code: string, message: Localized][] {
  const [en, es] = [spelledDay(validUntil, 'en'), spelledDay(validUntil, 'es')];
  const pastValidity = {
    en: `Its last valid day, ${en}, has passed. Choose a later one.`,
    es: `Su último día de validez, el ${es}, ya ha pasado. Elija otro posterior.`,
  };
  const faults: [holds: boolean, code: string, message: Localized][] = [
    [predecessor?.status === 'accepted', 'accepted-meanwhile', ACCEPTED_MEANWHILE],
    [predecessor !== null && predecessor.customerId !== customer?.id, 'other-customer', OTHER_CUSTOMER],
    [!customer, 'no-customer', { en: 'Choose the customer.', es: 'Elija el cliente.' }],
    [lines.length === 0, 'no-lines', { en: 'Add a line.', es: 'Añada una línea.' }],
    [validUntil < date, 'past-validity', pastValidity],
  ];
  return faults.filter(([holds]) => holds).map(([, code, message]) => [code, message]);
}

/** What has happened to the lines of a quote since it was frozen, however it ended. */
export async function judgeFrozen(manager: EntityManager, quote: QuoteEntity, snapshot: Snapshot): Promise<Judgement> {
  const { content, issuedAt } = quote;
  const lines = content.lines.map(await lineStandings(manager, snapshot, content.lines));
  const revisionOf = await revisionsOf(
    manager,
    lines.flatMap(({ configurationId, revision: number, standing }) =>
      standing.inDoubt && configurationId && number ? { configurationId, number } : [],
    ),
  );
  const warningsOf = (line: StandingLine): Remark[] => {
    const { mark, hold, discontinued } = line.standing;
    const remark = (code: string, ...sentences: Localized[]): Remark[] => [
      { line: line.position, code, message: joined(...sentences) },
    ];
    return [
      ...(hold ? remark(hold.kind, heldBy(hold, line, content), TELL_THE_CUSTOMER) : []),
      ...(mark === 'in-doubt'
        ? remark(mark, CHANGED, doubtsAbout(revisionOf(line.configurationId as string), snapshot))
        : []),
      ...(discontinued ? remark('discontinued', CASES.discontinued) : []),
    ];
  };
  const warnings = issuedAt ? lines.flatMap(warningsOf) : [];
  return { lines, signOff: standingSignOff(quote), blockers: [], warnings };
}

export function casesOf(
  line: StandingLine,
  { connection, named }: Subject,
  cost: LineCost,
  { maxDiscount, minMargin }: QuotePolicy,
): QuoteCase[] {
  const sellsPart = line.type !== 'free' || named !== undefined;
  const holds: [QuoteCase, boolean][] = [
    ['typed-part', connection?.revision.partOrigin === 'typed'],
    ['rejected', line.standing.hold !== null],
    ['discontinued', line.standing.discontinued],
    ['unpriced', line.net === null],
    ['typed-price', line.typedPrice && line.type !== 'free'],
    ['high-discount', compareAmounts(line.effectiveDiscountPercent, times(String(maxDiscount), 100)) > 0],
    ['low-margin', isLowMargin(line, cost, minMargin)],
    ['unknown-cost', minMargin > 0 && sellsPart && line.net !== null && cost.cost === null],
  ];
  return [...(line.verdict ? [line.verdict] : []), ...holds.flatMap(([quoteCase, does]) => (does ? quoteCase : []))];
}

function heldBy(hold: Hold, { configurationId: id, revision }: QuoteLine, { company }: QuoteContent): Localized {
  const day = dayAt(new Date(hold.at), company.timeZone);
  return inEachLanguage((language) => holdSentence(hold, { id, revision }, spelledDay(day, language), language));
}

function unmeasured(listedIn: string, currency: string): Localized {
  if (listedIn === currency) {
    return {
      en: `Its price was typed. The part has a list price in ${currency}, but for another date or quantity, so the two cannot be compared.`,
      es: `Su precio se introdujo a mano. La pieza tiene precio de tarifa en ${currency}, pero para otra fecha u otra cantidad, así que no se pueden comparar.`,
    };
  }
  return {
    en: `Its price was typed. The part has a list price in ${listedIn}, but none in ${currency} to compare it with.`,
    es: `Su precio se introdujo a mano. La pieza tiene precio de tarifa en ${listedIn}, pero ninguno en ${currency} con el que compararlo.`,
  };
}

function takenFor({ reference }: Part): Localized {
  return {
    en: `Its description names ${reference}, so its price is held to that part's.`,
    es: `Su descripción nombra ${reference}, así que su precio se compara con el de esa pieza.`,
  };
}

function lacksOnlyScrews({ items }: QuoteLine): boolean {
  return items.find(({ unitPrice }) => unitPrice === null)?.role === 'screws';
}

function unpriced(line: QuoteLine, currency: string): Localized {
  return lacksOnlyScrews(line)
    ? { en: `Its screws have no price in ${currency}.`, es: `Sus tornillos no tienen precio en ${currency}.` }
    : { en: `It has no price in ${currency}.`, es: `No tiene precio en ${currency}.` };
}

function highDiscount({ effectiveDiscountPercent }: QuoteLine, maxPercent: string): Localized {
  return inEachLanguage((language) => {
    const [given, most] = [effectiveDiscountPercent, maxPercent].map(
      (percent) => `${writtenDigits(percent, language)}\u00a0%`,
    );
    return language === 'en'
      ? `Its discount comes to ${given}, above ${most}.`
      : `Su descuento asciende a un ${given}, más del ${most}.`;
  });
}
