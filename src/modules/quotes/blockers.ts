import { spelledDay } from '../../catalog/prices/day';
import { compareAmounts, times } from '../../money/amount';
import { type QuoteCase, quotePolicyOf, type Remedy } from '../../solver/quote-policy';
import { inEachLanguage, type Language, type Localized } from '../../text/language';
import { writtenDigits } from '../../units/format';
import type { RevisionEntity } from '../configurations/revision.entity';
import type { Snapshot } from '../selection/snapshot';
import { doubtsAbout } from './connections';
import type { Draft } from './draft';
import type { Subject } from './lines';
import type { QuoteLine, SignOff } from './quotes.schemas';

export interface Remark {
  line: number | null;
  code: string;
  message: Localized;
}

export interface Blocker extends Remark {
  remedy: Remedy;
  requested: boolean;
}

const CASES: Record<Exclude<QuoteCase, 'high-discount' | 'unpriced'>, Localized> = {
  fail: { en: 'This connection fails its check.', es: 'Esta unión no supera la comprobación.' },
  incomplete: { en: 'A value is missing from its check.', es: 'Falta un dato en su comprobación.' },
  review: { en: 'Its check asks for a review.', es: 'Su comprobación pide una revisión.' },
  pass: { en: 'This connection passes its check.', es: 'Esta unión supera la comprobación.' },
  'typed-part': {
    en: 'Its part was typed in, and is not from the catalogue.',
    es: 'Su pieza se introdujo a mano y no procede del catálogo.',
  },
  rejected: {
    en: 'An engineer rejected it, or revoked its approval.',
    es: 'Un ingeniero la rechazó o revocó su aprobación.',
  },
  discontinued: { en: 'Its part is discontinued.', es: 'Su pieza está descatalogada.' },
  'typed-price': { en: 'Its price was typed.', es: 'Su precio se introdujo a mano.' },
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
const WITHDRAWN: Record<'revoked' | 'rejected', Localized> = {
  revoked: {
    en: 'An engineer revoked its approval. Tell the customer.',
    es: 'Un ingeniero revocó su aprobación. Avise al cliente.',
  },
  rejected: { en: 'An engineer rejected it. Tell the customer.', es: 'Un ingeniero la rechazó. Avise al cliente.' },
};
const CHANGED = {
  en: 'The rules or the part have changed since it was calculated.',
  es: 'Las reglas o la pieza han cambiado desde que se calculó.',
};

const joined = (...sentences: Localized[]): Localized =>
  inEachLanguage((language) => sentences.map((sentence) => sentence[language]).join(' '));

/** What keeps a draft from being issued under the rulebook's policy, and what is only worth knowing. */
export function judgeDraft(
  { content, subjects }: Draft,
  snapshot: Snapshot,
  signOff: SignOff | null,
): { blockers: Blocker[]; warnings: Remark[] } {
  const policy = quotePolicyOf(snapshot.rulebook.program);
  const maxPercent = times(String(policy.maxDiscount), 100);
  const blockers: Blocker[] = [];
  const warnings: Remark[] = [];
  const whole = (code: string, en: string, es: string): number =>
    blockers.push({ line: null, code, message: { en, es }, remedy: 'edit', requested: false });
  if (!content.customer) whole('no-customer', 'Choose the customer.', 'Elija el cliente.');
  if (content.lines.length === 0) whole('no-lines', 'Add a line.', 'Añada una línea.');
  if (content.validUntil < content.date) {
    const [en, es] = [spelledDay(content.validUntil, 'en'), spelledDay(content.validUntil, 'es')];
    whole(
      'past-validity',
      `Its last valid day, ${en}, has passed. Choose a later one.`,
      `Su último día de validez, el ${es}, ya ha pasado. Elija otro posterior.`,
    );
  }

  content.lines.forEach((line, index) => {
    const { revision } = subjects[index].connection ?? {};
    const block = (code: string, remedy: Remedy, ...sentences: Localized[]): void => {
      const requested =
        remedy === 'sign-off'
          ? signOff?.state === 'requested'
          : remedy === 'approval' && revision?.status === 'submitted';
      blockers.push({ line: line.position, code, message: joined(...sentences), remedy, requested });
    };
    // The document prints the revision's own figures, so no policy may let out one that no longer stands.
    const doubts = revision && isRelied(revision) ? doubtsIn(revision, snapshot) : undefined;
    if (doubts) block('outdated', 'recheck', CHANGED, doubts, MENDS.recheck);
    const pricing = lacksOnlyScrews(line) ? OR_NO_SCREWS : TYPE_A_PRICE;
    for (const quoteCase of casesOf(line, subjects[index], maxPercent)) {
      const fact =
        quoteCase === 'high-discount'
          ? highDiscount(line, maxPercent)
          : quoteCase === 'unpriced'
            ? unpriced(line, content.currency)
            : CASES[quoteCase];
      const needs = policy
        .needs(quoteCase)
        .filter(
          (remedy) =>
            !(remedy === 'approval' && (!revision || revision.status === 'approved')) &&
            !(remedy === 'sign-off' && signOff?.state === 'given'),
        );
      for (const remedy of needs.includes('edit') ? (['edit'] as const) : needs) {
        block(quoteCase, remedy, fact, quoteCase === 'unpriced' && remedy === 'edit' ? pricing : MENDS[remedy]);
      }
      if (needs.length === 0 && ['fail', 'incomplete', 'discontinued', 'unpriced'].includes(quoteCase)) {
        warnings.push({ line: line.position, code: quoteCase, message: fact });
      }
    }
  });
  return { blockers, warnings };
}

/** What has happened to an issued quote's connections since. */
export function laterWarnings(
  lines: readonly QuoteLine[],
  revisionOf: (id: string) => RevisionEntity,
  snapshot: Snapshot,
): Remark[] {
  return lines.flatMap(({ position: line, configurationId, reviewStatus }): Remark | [] => {
    if (configurationId === null) return [];
    const revision = revisionOf(configurationId);
    const { status } = revision;
    if ((status === 'revoked' || status === 'rejected') && status !== reviewStatus) {
      return { line, code: status, message: WITHDRAWN[status] };
    }
    const doubts = isRelied(revision) ? doubtsIn(revision, snapshot) : undefined;
    return doubts ? { line, code: 'in-doubt', message: joined(CHANGED, doubts) } : [];
  });
}

export function isRelied({ result }: RevisionEntity): boolean {
  return result.verdict === 'pass' || result.verdict === 'review';
}

function doubtsIn(revision: RevisionEntity, snapshot: Snapshot): Localized | undefined {
  const doubts = (language: Language): string => doubtsAbout(revision, snapshot, language).join(' ');
  const en = doubts('en');
  return en === '' ? undefined : { en, es: doubts('es') };
}

export function casesOf(line: QuoteLine, { connection, part }: Subject, maxPercent: string): QuoteCase[] {
  const { partOrigin, status } = connection?.revision ?? {};
  const holds: [QuoteCase, boolean][] = [
    ['typed-part', partOrigin === 'typed'],
    ['rejected', status === 'rejected' || status === 'revoked'],
    ['discontinued', part?.discontinued === true || (line.type === 'part' && !part)],
    ['unpriced', line.net === null],
    ['typed-price', line.typedPrice && line.type !== 'free'],
    ['high-discount', compareAmounts(line.effectiveDiscountPercent, maxPercent) > 0],
  ];
  return [...(line.verdict ? [line.verdict] : []), ...holds.flatMap(([quoteCase, does]) => (does ? quoteCase : []))];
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
