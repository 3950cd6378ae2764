import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import DataLoader from 'dataloader';
import { DataSource } from 'typeorm';
import { type Day, dayAt } from '../../catalog/prices/day';
import { type BookEntry, PriceBook, type Prices } from '../../catalog/prices/price-book';
import type { Currency } from '../../money/currency';
import { inBatches } from '../platform/database/cursor';
import { prepared } from '../platform/database/prepared';
import { SERVER_CONTEXT, type ServerContext } from '../platform/server-context';
import { PriceListEntity } from './price.entity';
import { ENTRY_COLUMNS, type PriceMark, priceMark } from './stored-prices';
import { inSlices } from '../platform/threads/time-slices';

const IN_FORCE = 'SELECT revision, currency, time_zone AS "timeZone" FROM price_revision, company';

interface InForce {
  revision: number;
  currency: Currency;
  timeZone: string;
}

/**
 * Holds the prices in memory. Each use first asks the database for its revision, so no server ever answers with a price
 * that another has changed. It takes a connection of its own: call it before a transaction, not inside one.
 */
@Injectable()
export class PriceBookService implements OnModuleInit {
  private book = new PriceBook();
  private mark: PriceMark = { revision: -1, epoch: -1 };
  private reading?: Promise<void>;
  /** Requests that arrive together share one query, which begins after the last of them has asked. */
  private readonly inForce = new DataLoader(
    async (askers: readonly string[]) => {
      const [now] = await prepared<InForce>(this.dataSource, IN_FORCE);
      return askers.map(() => now);
    },
    { cache: false },
  );

  constructor(
    private readonly dataSource: DataSource,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  /** The prices in a currency and on a day: the company's, and its today, unless others are given. */
  async current(): Promise<(currency?: Currency, day?: Day) => Prices> {
    const now = await this.inForce.load('now');
    await this.catchUp(now.revision);
    const today = dayAt(new Date(), now.timeZone);
    const { book } = this;
    return (currency = now.currency, day = today) => book.on(day, currency);
  }

  onModuleInit(): Promise<void> {
    return this.read();
  }

  private async catchUp(revision: number): Promise<void> {
    if (revision === this.mark.revision) return;
    // A reading under way may have begun before the change.
    await this.reading;
    if (revision === this.mark.revision) return;
    await (this.reading ??= this.read().finally(() => (this.reading = undefined)));
  }

  private read(): Promise<void> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const mark = await priceMark(manager);
      const continues = mark.epoch === this.mark.epoch && mark.revision >= this.mark.revision;
      const book = continues ? await inSlices(this.book.copy()) : new PriceBook();
      const lists = await manager.findBy(PriceListEntity, {
        retired: false,
        ...(!this.context.demo && { demo: false }),
      });
      const [ids, held] = [lists.map(({ id }) => id), new Set(book.listIds)];
      book.setLists(lists);
      for await (const rows of inBatches<BookEntry>(
        manager,
        `SELECT list_id AS "listId", retired, ${ENTRY_COLUMNS} FROM prices
         WHERE list_id = ANY($1) AND revision > $2 OR list_id = ANY($3)`,
        [ids, this.mark.revision, ids.filter((id) => !held.has(id))],
      ))
        book.put(rows);
      this.book = book;
      this.mark = mark;
    });
  }
}
