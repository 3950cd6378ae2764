import { z } from 'zod';
import type { Catalog } from '../../catalog/catalog';
import { choiceSchema } from '../../input/input-schemas';
import { matchKey } from '../../text/matching';
import { filterSchema } from '../application/request-schemas';
import { RANK_ORDERS, type RankBy } from '../rank-orders';
import type { Inquiry } from './inquiry-row';

export interface RowChoices {
  filter: { makers: string[]; series: string[]; kinds: string[] };
  rankBy?: RankBy;
}

const choicesSchema = z.object({ filter: filterSchema, rankBy: choiceSchema(RANK_ORDERS) });

/** The filter and the order that a row is answered with, in the catalogue's own spelling. */
export function choicesOf({ request }: Inquiry, catalog: Pick<Catalog, 'makers' | 'series'>): RowChoices {
  const { filter, rankBy } = choicesSchema.safeParse(request).data ?? {};
  const spelt = (field: 'makers' | 'series'): string[] =>
    (filter?.[field] ?? []).flatMap((typed) => {
      const known = catalog[field].filter((name) => matchKey(name) === matchKey(typed));
      // A name that the catalogue lacks still leaves out every other.
      return known.length > 0 ? known : typed;
    });
  return { filter: { makers: spelt('makers'), series: spelt('series'), kinds: filter?.kinds ?? [] }, rankBy };
}
