import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { groupBy } from '../../../../catalog/grouping';
import { type Amount, compareAmounts } from '../../../../money/amount';
import type { Language } from '../../../../text/language';
import { Problem } from '../../../platform/problem';
import { readCompany } from '../../company/stored-company';
import { hasStatusOn } from '../expiry';
import { groupedReasons, leadingReasons } from './lost-reasons';
import { reviewWaits } from './review-waits';
import { figuresOf, type Subtotal } from './sales-figures';
import { monthsShown, monthsUpTo } from './sales-period';
import { SHARE_WORDS } from './sales-words';
import type { SalesFigures, SalesQuery, SalesReport } from './sales.schemas';

type Share = SalesReport['makers'][number]['share'];

const MOST_REASONS = 200;
const IN_PERIOD = 'day BETWEEN $1 AND $2';
const OUTCOME = `CASE WHEN status = 'accepted' THEN 'won' WHEN status = 'lost' THEN 'lost'
  WHEN ${hasStatusOn('expired', '$4')} THEN 'expired' ELSE 'open' END`;
/** A maker whose lines the customer left out of an order has lost that quote. */
const MAKERS_OUTCOME = `CASE WHEN status = 'accepted' AND quoted > 0 AND won = 0 THEN 'lost' ELSE ${OUTCOME} END`;

const subtotalsBy = (table: string, columns: string, outcome = OUTCOME): string => `
  SELECT ${columns}, ${outcome} AS outcome, count(*)::integer AS count, sum(quoted) AS quoted, sum(won) AS won
  FROM ${table} q WHERE ${IN_PERIOD} AND currency = $3 GROUP BY ${columns}, outcome`;

const CURRENCIES = `
  SELECT currency, count(*)::integer AS count FROM sales_by_quote WHERE ${IN_PERIOD} GROUP BY 1 ORDER BY 2 DESC, 1`;
const BY_MONTH_AND_SELLER = `
  SELECT s.*, users.name FROM (${subtotalsBy('sales_by_quote', 'month, owner_id')}) s JOIN users ON users.id = owner_id`;
const BY_MAKER = subtotalsBy('sales_by_maker', 'share, maker', MAKERS_OUTCOME);
const LOSSES = `
  SELECT reason, count(*)::integer AS count, sum(quoted) AS value FROM sales_by_quote
  WHERE ${IN_PERIOD} AND currency = $3 AND status = 'lost' GROUP BY reason ORDER BY reason COLLATE "C"`;

const BACKWARDS = {
  en: 'The period ends before it begins. Give an earlier first day, or a later last day.',
  es: 'El periodo termina antes de empezar. Adelante el primer día o retrase el último.',
};

/** Adds up the narrow rows that the database keeps for each issued quote, and reads no quote's content. */
@Injectable()
export class SalesReader {
  constructor(private readonly dataSource: DataSource) {}

  /** From one snapshot, so that every table adds up to the same total. */
  report(query: SalesQuery, language: Language): Promise<SalesReport> {
    return this.dataSource.transaction('REPEATABLE READ', (manager) => readReport(manager, query, language));
  }
}

async function readReport(manager: EntityManager, query: SalesQuery, language: Language): Promise<SalesReport> {
  const { today, timeZone, currency: usual } = await readCompany(manager);
  const to = query.to ?? today;
  const from = query.from ?? monthsUpTo(to, 12).from;
  if (from > to) throw new Problem(400, 'backward-period', BACKWARDS, { field: 'from' });

  const currencies = await manager.query<SalesReport['currencies']>(CURRENCIES, [from, to]);
  const currency =
    query.currency ?? (currencies.find((one) => one.currency === usual) ?? currencies[0])?.currency ?? usual;
  const scope = [from, to, currency];
  const quotes = await manager.query<(Subtotal & { month: string; owner_id: string; name: string })[]>(
    BY_MONTH_AND_SELLER,
    [...scope, today],
  );
  const shares = await manager.query<(Subtotal & { share: Share; maker: string })[]>(BY_MAKER, [...scope, today]);
  const losses = await manager.query<{ reason: string; count: number; value: Amount }[]>(LOSSES, scope);

  const byMonth = groupBy(quotes, ({ month }) => month);
  const sellers = [...groupBy(quotes, (row) => row.owner_id)].map(([id, rows]) => ({
    id,
    name: rows[0].name,
    ...figuresOf(rows, currency),
  }));
  const makers = [...groupBy(shares, ({ share, maker }) => `${share} ${maker}`).values()].map((rows) => {
    const [{ share, maker }] = rows;
    return { share, name: share === 'maker' ? maker : SHARE_WORDS[share][language], ...figuresOf(rows, currency) };
  });
  return {
    from,
    to,
    today,
    currency,
    currencies,
    total: figuresOf(quotes, currency),
    months: monthsShown({ from, to }, today, [...byMonth.keys()]).map((month) => ({
      month,
      ...figuresOf(byMonth.get(month) ?? [], currency),
    })),
    sellers: sellers.sort(mostQuotedFirst),
    makers: makers.sort(
      (one, other) => Number(other.share === 'maker') - Number(one.share === 'maker') || mostQuotedFirst(one, other),
    ),
    lostReasons: leadingReasons(groupedReasons(losses, currency, language), MOST_REASONS, currency, language),
    reviews: await reviewWaits(manager, { from, to }, timeZone),
  };
}

function mostQuotedFirst(one: SalesFigures & { name: string }, other: typeof one): number {
  return compareAmounts(other.quoted.value, one.quoted.value) || one.name.localeCompare(other.name);
}
