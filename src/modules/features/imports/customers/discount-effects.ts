import type { EntityManager } from 'typeorm';
import { CustomerEntity } from '../../customers/customer.entity';
import { discountFor } from '../../customers/maker-discounts';
import type { Effects } from '../../quotes/quote-impact';
import { QuoteEntity } from '../../quotes/quote.entity';
import type { Proposal } from '../staging/import-subject';
import type { ImportedCustomer } from './read-customers';

/** The lines of drafts that follow a customer's discount which changes. */
export async function discountEffects(manager: EntityManager, { rows }: Proposal<ImportedCustomer>): Promise<Effects> {
  const sidesOf = new Map(
    rows.flatMap(({ before, after }) =>
      before && before.discountPercent !== after.discountPercent ? [[after.id, [before, after]] as const] : [],
    ),
  );
  const ids = [...sidesOf.keys()];
  const customers = await manager.createQueryBuilder(CustomerEntity, 'c').where('c.id = ANY(:ids)', { ids }).getMany();
  const byMaker = new Map(customers.map(({ id, makerDiscounts }) => [id, makerDiscounts]));
  const drafts = await manager
    .createQueryBuilder(QuoteEntity, 'q')
    .where(`q.status = 'draft' AND q.customer_id = ANY(:ids)`, { ids })
    .getMany();
  const lines = drafts.flatMap(({ id, customerId, entered, content }) => {
    const [sides = [], makerDiscounts = []] = [sidesOf.get(customerId ?? ''), byMaker.get(customerId ?? '')];
    return content.lines
      .filter(({ items, typedPrice }, index) => {
        if (items.length === 0 || typedPrice || entered.lines[index].discountPercent !== undefined) return false;
        const [was, is] = sides.map((side) => discountFor({ ...side, makerDiscounts }, items[0].maker ?? undefined));
        return was !== is;
      })
      .map(({ position }) => ({ quoteId: id, position, effect: 'discount' as const }));
  });
  return { revisions: [], lines };
}
