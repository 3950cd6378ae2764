import { type EntityManager, In } from 'typeorm';
import { daysAfter } from '../../../catalog/prices/day';
import type { Prices } from '../../../catalog/prices/price-book';
import { CURRENCIES, type Currency } from '../../../money/currency';
import { totalsOf } from '../../../money/totals';
import type { Company } from '../company/company.schemas';
import { readCompany } from '../company/stored-company';
import type { Stored } from '../configurations/stored-configuration';
import { CustomerEntity } from '../customers/customer.entity';
import { customerOf } from '../customers/customers.service';
import { UserEntity } from '../identity/user.entity';
import type { Snapshot } from '../../snapshot/snapshot';
import { latestConnections } from './quoted-revisions';
import { pricedLine, type Pricing, type Subject } from './line-pricing';
import { partNamedIn } from './named-part';
import type { QuoteEntity } from './quote.entity';
import type { QuoteContent, QuoteLine } from './quotes.schemas';
import { isUsualDescription, USUAL_DESCRIPTION } from './usual-description';
import { quotePolicyOf } from '../../../rulebook/quote-policy';
import { discountFor } from '../customers/maker-discounts';
import { lineCost, type QuoteCosts, type TypedCosts } from './costs';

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
  costs: QuoteCosts;
  /** The policy's least margin today. */
  minMargin: number;
}

type Entry = Pick<QuoteEntity, 'entered' | 'customerId' | 'ownerId'> & { costs?: TypedCosts | null };

interface Sources {
  company: Company;
  owner: UserEntity;
  customer?: CustomerEntity;
  connections: Map<string, Stored>;
}

/** What a draft comes to today. `hold` keeps its configurations as they are until the transaction ends. */
export async function workOut(
  manager: EntityManager,
  entry: Entry,
  today: Today,
  { hold = false } = {},
): Promise<Draft> {
  return (await workOutAll(manager, [entry], today, { hold }))[0];
}

/** The same for many, in as few queries as for one. */
export async function workOutAll(
  manager: EntityManager,
  entries: readonly Entry[],
  today: Today,
  { hold = false } = {},
): Promise<Draft[]> {
  if (entries.length === 0) return [];
  const company = await readCompany(manager);
  const owners = await manager.findBy(UserEntity, { id: In(entries.map(({ ownerId }) => ownerId)) });
  const customers = await manager.findBy(CustomerEntity, {
    id: In(entries.flatMap(({ customerId }) => customerId ?? [])),
  });
  const sold = entries.flatMap(({ entered }) => entered.lines.flatMap((line) => line.configurationId ?? []));
  const connections = await latestConnections(manager, [...new Set(sold)], hold);
  return entries.map((entry) => {
    const { ownerId, customerId } = entry;
    const owner = owners.find(({ id }) => id === ownerId) as UserEntity;
    const customer = customers.find(({ id }) => id === customerId);
    return draftOf(entry, { company, owner, customer, connections }, today);
  });
}

function draftOf({ entered, costs }: Entry, sources: Sources, { snapshot, prices, demo }: Today): Draft {
  const { owner, customer, connections } = sources;
  const { version: _version, everyoneSeesCost: _setting, today, terms, ...company } = sources.company;
  const subjects = entered.lines.map(({ configurationId, reference, description = '' }): Subject => {
    const connection = connections.get(configurationId ?? '');
    const name = connection?.revision.part.reference ?? reference;
    if (name === undefined) return { named: partNamedIn(description, snapshot.catalog) };
    return { connection, part: snapshot.catalog.find(name) };
  });
  const { title, currency, taxPercent, notes } = entered;
  const language = entered.language ?? customer?.language ?? 'en';
  const customerDiscount = (maker?: string): string => (customer ? discountFor(customer, maker) : '0');
  const pricing = { prices: prices(currency), currency, language, customerDiscount };
  const lines = entered.lines.map((line, index) => {
    const description = isUsualDescription(line.description) ? USUAL_DESCRIPTION[language] : line.description;
    return pricedLine({ ...line, description }, index + 1, subjects[index], pricing);
  });
  const content: QuoteContent = {
    title,
    customer: customer ? addressee(customer) : null,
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
  return {
    content,
    costs: { lines: lines.map((line, index) => lineCost(line, subjects[index], costs?.lines[index]?.typed, pricing)) },
    minMargin: quotePolicyOf(snapshot.rulebook.program).minMargin,
    subjects: subjects.map((subject, index) => ({
      ...subject,
      listedIn: listedElsewhere(lines[index], subject, pricing, prices),
    })),
  };
}

/**
 * A currency in which the part has a list price, for a typed price that the quote's own lists cannot measure. A price
 * that has expired or not begun counts, or a gap between two lists would let any price out; today's "on request" ends it.
 */
function listedElsewhere(
  { typedPrice, items, quantity }: QuoteLine,
  { named }: Subject,
  { prices: own, currency: ownCurrency }: Pricing,
  prices: Today['prices'],
): Currency | undefined {
  const part = items.at(0) ?? (named && { reference: named.reference, quantity: 1 });
  if (!typedPrice || !part || own.of(part.reference, part.quantity * quantity)) return undefined;
  return [ownCurrency, ...CURRENCIES].find((currency) => {
    const listed = prices(currency);
    const breaks = listed.breaks(part.reference);
    return breaks.length > 0 ? breaks.some(({ price }) => price !== null) : listed.everPriced(part.reference);
  });
}

function addressee(row: CustomerEntity): QuoteContent['customer'] {
  const {
    version: _version,
    notes: _notes,
    archived: _archived,
    makerDiscounts: _discounts,
    erpCode,
    ...printed
  } = customerOf(row);
  return { ...printed, ...(erpCode && { erpCode }) };
}
