import type { EntityManager } from 'typeorm';
import { InputError, type InputIssue } from '../../../input/input-error';
import type { Amount } from '../../../money/amount';
import { didYouMean, knownAre, nearest, quoted } from '../../../text/matching';
import type { Customer } from './customers.schemas';

type MakerDiscounts = Customer['makerDiscounts'];

const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** What a customer gets off the list prices of a maker's parts. */
export function discountFor(customer: Pick<Customer, 'discountPercent' | 'makerDiscounts'>, maker?: string): Amount {
  return (customer.makerDiscounts.find((each) => maker && isSame(each.maker, maker)) ?? customer).discountPercent;
}

/** With each maker spelled as the catalogue has it. One that is `kept` may have left the catalogue since. */
export async function checkedMakerDiscounts(
  manager: EntityManager,
  given: MakerDiscounts,
  kept: MakerDiscounts = [],
): Promise<MakerDiscounts> {
  if (given.length === 0) return given;
  const listed = await manager.query<{ maker: string }[]>(
    'SELECT DISTINCT maker FROM parts WHERE maker IS NOT NULL ORDER BY 1',
  );
  const makers = [...new Set([...listed, ...kept].map(({ maker }) => maker))];
  const issues: InputIssue[] = [];
  const discounts = given.map(({ maker: typed, discountPercent }, index) => {
    const field = `makerDiscounts.${index}.maker`;
    const maker = makers.find((known) => isSame(known, typed));
    if (maker === undefined) {
      const hint = didYouMean(nearest(typed, makers), knownAre(makers));
      const message = {
        en: `The catalogue has no maker called ${quoted(typed)}.${hint.en}`,
        es: `El catálogo no tiene ningún fabricante llamado ${quoted(typed)}.${hint.es}`,
      };
      issues.push({ field, code: 'unknown-maker', message });
    } else if (given.slice(0, index).some((other) => isSame(other.maker, typed))) {
      const message = {
        en: `${quoted(maker)} has two discounts. Remove one.`,
        es: `${quoted(maker)} tiene dos descuentos. Quite uno.`,
      };
      issues.push({ field, code: 'duplicate', message });
    }
    return { maker: maker ?? typed, discountPercent };
  });
  if (issues.length > 0) throw new InputError(issues);
  return discounts;
}
