import type { EntityManager } from 'typeorm';
import type { Effects } from '../../quotes/quote-impact';
import { QuoteEntity } from '../../quotes/quote.entity';
import type { Proposal } from '../staging/import-subject';
import type { ImportedCustomer } from './read-customers';

/** The lines of drafts that follow a customer's discount which changes. */
export async function discountEffects(manager: EntityManager, { rows }: Proposal<ImportedCustomer>): Promise<Effects> {
  const ids = rows.flatMap(({ before, after }) => (before && before.discountPercent !== after.discountPercent ? after.id : []));
  const drafts = await manager
    .createQueryBuilder(QuoteEntity, 'q')
    .where(`q.status = 'draft' AND q.customer_id = ANY(:ids)`, { ids })
    .getMany();
  const lines = drafts.flatMap(({ id, entered, content }) =>
    content.lines
      .filter(({ type, typedPrice }, index) => type !== 'free' && !typedPrice && entered.lines[index].discountPercent === undefined)
      .map(({ position }) => ({ quoteId: id, position, effect: 'discount' as const })),
  );
  return { revisions: [], lines };
}
