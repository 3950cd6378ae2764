import { createHash } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { daysAfter } from '../../catalog/prices/day';
import type { Prices } from '../../catalog/prices/price-book';
import type { Currency } from '../../money/currency';
import { totalsOf } from '../../money/totals';
import { canonicalJson } from '../../text/canonical-json';
import { readCompany } from '../company/stored-company';
import { CustomerEntity } from '../customers/customer.entity';
import { customerOf } from '../customers/customers.service';
import { UserEntity } from '../identity/user.entity';
import type { Snapshot } from '../selection/snapshot';
import { latestConnections } from './connections';
import { pricedLine, type Subject } from './lines';
import type { QuoteEntity } from './quote.entity';
import type { QuoteContent, SignOff } from './quotes.schemas';
import { isUsualDescription, USUAL_DESCRIPTION } from './usual-description';

/** Today's rules, parts and prices. */
export interface Today {
  snapshot: Snapshot;
  prices: (currency: Currency) => Prices;
  demo: boolean;
}

export interface Draft {
  content: QuoteContent;
  /** One for each line. */
  subjects: Subject[];
}

/** What a draft comes to today. `hold` keeps its configurations as they are until the transaction ends. */
export async function workOut(
  manager: EntityManager,
  { entered, customerId, ownerId }: Pick<QuoteEntity, 'entered' | 'customerId' | 'ownerId'>,
  { snapshot, prices, demo }: Today,
  { hold = false } = {},
): Promise<Draft> {
  const { version: _version, today, terms, ...company } = await readCompany(manager);
  const owner = await manager.findOneByOrFail(UserEntity, { id: ownerId });
  const customer =
    customerId === null ? null : addressee(await manager.findOneByOrFail(CustomerEntity, { id: customerId }));
  const connections = await latestConnections(
    manager,
    entered.lines.flatMap((line) => line.configurationId ?? []),
    hold,
  );
  const subjects = entered.lines.map(({ configurationId, reference }): Subject => {
    const connection = connections.get(configurationId ?? '');
    const name = connection?.revision.part.reference ?? reference;
    return { connection, part: name === undefined ? undefined : snapshot.catalog.find(name) };
  });
  const { title, currency, taxPercent, notes } = entered;
  const pricing = { prices: prices(currency), currency, customerDiscount: customer?.discountPercent ?? '0' };
  const language = entered.language ?? customer?.language ?? 'en';
  const lines = entered.lines.map((line, index) => {
    const description = isUsualDescription(line.description) ? USUAL_DESCRIPTION[language] : line.description;
    return pricedLine({ ...line, description }, index + 1, subjects[index], pricing);
  });
  const content: QuoteContent = {
    title,
    customer,
    company,
    preparedBy: { name: owner.name, email: owner.email },
    language,
    currency,
    date: today,
    validUntil: entered.validUntil ?? daysAfter(today, company.validityDays),
    terms: entered.terms ?? terms[language],
    notes,
    lines,
    taxPercent,
    ...totalsOf(
      lines.flatMap(({ net }) => net ?? []),
      taxPercent,
      currency,
    ),
    demo,
  };
  return { content, subjects };
}

function addressee(row: CustomerEntity): QuoteContent['customer'] {
  const { version: _version, notes: _notes, archived: _archived, ...printed } = customerOf(row);
  return printed;
}

const digest = (value: unknown): string => createHash('sha256').update(canonicalJson(value)).digest('hex').slice(0, 32);

/** Of what is sold and for how much. A list or a customer's discount can change it while the version stays. */
export function pricesFingerprint({ lines, currency }: QuoteContent): string {
  const sold = lines.map(({ items, quantity, unitPrice, discountPercent, effectiveDiscountPercent }) => [
    items.map((item) => [item.reference, item.quantity]),
    [quantity, unitPrice, discountPercent, effectiveDiscountPercent],
  ]);
  return digest([currency, sold]);
}

export function fingerprintOf(content: QuoteContent): string {
  return digest([pricesFingerprint(content), content.lines.map(({ revision }) => revision)]);
}

/** A request stands until it is answered; an answer, only for the prices that were shown. */
export function standingSignOff({ signOff }: QuoteEntity, content: QuoteContent): SignOff | null {
  if (!signOff) return null;
  const { prices, ...shown } = signOff;
  return shown.state === 'requested' || prices === pricesFingerprint(content) ? shown : null;
}
