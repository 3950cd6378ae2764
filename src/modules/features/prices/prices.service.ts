import { Inject, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull } from 'typeorm';
import { isKnown } from '../../../catalog/prices/known-references';
import { priceKey } from '../../../catalog/prices/price';
import { spelledIn } from '../../../money/amount';
import { type Actor, audited, differences } from '../../platform/audit/trail';
import { type Page, pageOf } from '../../platform/database/paging';
import { checkVersion, notFound, Problem } from '../../platform/problem';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { PriceEntity } from '../../snapshot/price.entity';
import { changeWithoutCosts, withoutCosts } from './audited-costs';
import { type NewPrice, type Price, type PriceChange, type PriceQuery, priceSchema } from './prices.schemas';
import { checkValidity, lockPrices, putEntries, storedList } from '../../snapshot/stored-prices';

const BLANK = { minQuantity: 1, unitPrice: null, leadTimeDays: null, stock: null, validFrom: null, validUntil: null };

type Place = Pick<PriceEntity, 'listId' | 'key' | 'minQuantity' | 'validFrom'>;

/** Single prices. Their audit entries are about their list, whose history they are. */
@Injectable()
export class PricesService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  list({ listId, q, retired = false, ...paging }: PriceQuery): Promise<Page<Price>> {
    const query = this.dataSource.manager.createQueryBuilder(PriceEntity, 'p').where({ retired });
    if (listId) query.andWhere({ listId });
    if (!this.context.demo) query.andWhere('p.listId NOT IN (SELECT id FROM price_lists WHERE demo)');
    // The x of a size that is half typed, as "50x", is in no key.
    const sought = q && priceKey(q.replace(/(?<=\d\s*)x$/i, '')).replaceAll('.', '');
    if (sought) query.andWhere(`strpos(replace(p.key, '.', ''), :sought) > 0`, { sought });
    query.orderBy('p.listId').addOrderBy('p.key').addOrderBy('p.minQuantity').addOrderBy('p.validFrom');
    return pageOf(query, paging, (price) => this.presented(price));
  }

  create(actor: Actor, { listId, locale, ...given }: NewPrice): Promise<Price> {
    return audited(this.dataSource, actor, async (manager, record) => {
      await lockPrices(manager);
      const { currency } = await storedList(manager, listId);
      const [unitPrice, cost] = [given.unitPrice, given.cost].map((one) => (one ? spelledIn(one, currency) : null));
      const entry = { ...BLANK, ...given, unitPrice, cost };
      const stored = { ...entry, listId, key: priceKey(entry.reference), retired: false };
      checkValidity(entry);
      if (await manager.existsBy(PriceEntity, { ...at(stored), retired: false })) throw duplicate();
      await putEntries(manager, listId, [stored]);
      record('price.created', listId, { after: withoutCosts(entry) });
      return this.presented(await manager.findOneByOrFail(PriceEntity, at(stored)));
    });
  }

  change(actor: Actor, id: string, { version, locale, ...changes }: PriceChange): Promise<Price> {
    return audited(this.dataSource, actor, async (manager, record) => {
      await lockPrices(manager);
      const stored = await manager.findOneBy(PriceEntity, { id });
      if (!stored) throw notFound({ en: 'price', es: 'ese precio' });
      checkVersion(stored, version);
      const { currency } = await storedList(manager, stored.listId);
      const change = differences<PriceEntity>(stored, {
        ...changes,
        unitPrice: changes.unitPrice && spelledIn(changes.unitPrice, currency),
        cost: changes.cost && spelledIn(changes.cost, currency),
        key: changes.reference && priceKey(changes.reference),
      });
      if (!change) return this.presented(stored);
      const price = { ...stored, ...change.after, version: version + 1 };
      checkValidity(price);
      await checkPlaceIsFree(manager, price);
      await manager.update(PriceEntity, id, { ...change.after, version: price.version });
      const [before, after] = [change.before, change.after].map((state) => ({
        reference: stored.reference,
        minQuantity: stored.minQuantity,
        ...state,
        key: undefined,
      }));
      record('price.changed', stored.listId, changeWithoutCosts({ before, after }));
      return this.presented(price);
    });
  }

  private presented(price: PriceEntity): Price {
    return priceSchema.parse({ ...price, known: isKnown(this.snapshots.current().catalog, price.key) });
  }
}

function at({ listId, key, minQuantity, validFrom }: Place): object {
  return { listId, key, minQuantity, validFrom: validFrom ?? IsNull() };
}

async function checkPlaceIsFree(manager: EntityManager, price: Place & { id: string }): Promise<void> {
  const holder = await manager.findOneBy(PriceEntity, at(price));
  if (holder && holder.id !== price.id) throw duplicate();
}

function duplicate(): Problem {
  const message = {
    en: 'The list already has a price with this reference, quantity and start. Edit that one, or restore it if it is retired.',
    es: 'La tarifa ya tiene un precio con esta referencia, cantidad y fecha de inicio. Edítelo, o restáurelo si está retirado.',
  };
  return new Problem(409, 'duplicate-price', message, { field: 'reference' });
}
