import type { Amount } from '../../../money/amount';

interface Costs {
  cost?: Amount | null;
  supplierDiscount?: Amount | null;
}

/**
 * Engineers read the audit trail, whose entries cannot be trimmed for a reader and still verify. So an entry says that
 * a cost was set or taken away, and never how much it is.
 */
export function withoutCosts<State extends Costs>({ cost, supplierDiscount, ...state }: State): object {
  return { ...state, ...(cost && { costSet: true }), ...(supplierDiscount && { supplierDiscountSet: true }) };
}

export function changeWithoutCosts<State extends Costs>(change: {
  before: State;
  after: State;
}): { before: object; after: object } {
  const { cost, supplierDiscount, ...before } = change.before;
  const { after } = change;
  return {
    before,
    after: {
      ...withoutCosts(after),
      ...(after.cost === null && { costSet: false }),
      ...(after.supplierDiscount === null && { supplierDiscountSet: false }),
    },
  };
}
