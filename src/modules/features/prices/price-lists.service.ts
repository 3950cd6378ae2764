import { Inject, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { type Day, isValidOn } from '../../../catalog/prices/day';
import { type Actor, audited, differences } from '../../platform/audit/trail';
import { readCompany } from '../company/stored-company';
import { type Page, pageOf } from '../../platform/database/paging';
import { checkVersion, Problem } from '../../platform/problem';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { PriceEntity, PriceListEntity } from '../../snapshot/price.entity';
import { changeWithoutCosts, withoutCosts } from './audited-costs';
import {
  type NewPriceList,
  type PriceList,
  type PriceListChange,
  type PriceListQuery,
  priceListSchema,
} from './prices.schemas';
import { checkList, insertList, lockPrices, storedList } from '../../snapshot/stored-prices';

const CURRENCY_FIXED = {
  en: 'Its prices are in this currency, and Hubfit converts none. Make another list.',
  es: 'Sus precios están en esta moneda, y Hubfit no los convierte. Cree otra tarifa.',
};

@Injectable()
export class PriceListsService {
  constructor(
    private readonly dataSource: DataSource,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  /** The latest start first. */
  async list({ q = '', retired = false, ...paging }: PriceListQuery): Promise<Page<PriceList>> {
    const { manager } = this.dataSource;
    const query = manager
      .createQueryBuilder(PriceListEntity, 'l')
      .where({ retired, ...(!this.context.demo && { demo: false }) })
      .andWhere('strpos(lower(l.name), lower(:q)) > 0', { q })
      .orderBy('l.validFrom', 'DESC', 'NULLS LAST')
      .addOrderBy('l.ordinal', 'DESC');
    const page = await pageOf(query, paging, (list) => list);
    return { ...page, items: await presented(manager, page.items) };
  }

  async get(id: string, manager = this.dataSource.manager): Promise<PriceList> {
    return (await presented(manager, [await storedList(manager, id)]))[0];
  }

  create(actor: Actor, { locale, ...given }: NewPriceList): Promise<PriceList> {
    return audited(this.dataSource, actor, async (manager, record) => {
      await lockPrices(manager);
      const currency = given.currency ?? (await readCompany(manager)).currency;
      const terms = { validFrom: null, validUntil: null, ...given, currency };
      await checkList(manager, terms);
      const id = await insertList(manager, terms);
      record('price.list-created', id, { after: withoutCosts(terms) });
      return this.get(id, manager);
    });
  }

  change(actor: Actor, id: string, { version, locale, ...changes }: PriceListChange): Promise<PriceList> {
    return audited(this.dataSource, actor, async (manager, record) => {
      await lockPrices(manager);
      const stored = await storedList(manager, id);
      checkVersion(stored, version);
      const change = differences<PriceListEntity>(stored, changes);
      if (!change) return this.get(id, manager);
      if (change.after.currency && (await manager.existsBy(PriceEntity, { listId: id })))
        throw new Problem(409, 'currency-fixed', CURRENCY_FIXED, { field: 'currency' });
      await checkList(manager, { ...stored, ...change.after });
      await manager.update(PriceListEntity, id, { ...change.after, version: version + 1 });
      record('price.list-changed', id, changeWithoutCosts(change));
      return this.get(id, manager);
    });
  }
}

async function presented(manager: EntityManager, lists: PriceListEntity[]): Promise<PriceList[]> {
  const { today } = await readCompany(manager);
  const counts = await manager.query<{ id: string; count: number }[]>(
    'SELECT list_id AS id, count(*)::integer FROM prices WHERE list_id = ANY($1) AND NOT retired GROUP BY list_id',
    [lists.map(({ id }) => id)],
  );
  return lists.map((list) =>
    priceListSchema.parse({
      ...list,
      status: statusOf(list, today),
      priceCount: counts.find(({ id }) => id === list.id)?.count ?? 0,
    }),
  );
}

function statusOf(list: PriceListEntity, today: Day): PriceList['status'] {
  if (list.retired) return 'retired';
  if (isValidOn(list, today)) return 'valid';
  return today < (list.validFrom ?? '') ? 'future' : 'expired';
}
