import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import type { Page } from '../../platform/database/paging';
import { BodyAs, Id, QueryAs } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { PriceBookService } from '../../snapshot/price-book.service';
import { seesCost } from '../company/cost-access';
import { PriceListsService } from './price-lists.service';
import {
  type NewPrice,
  type NewPriceList,
  newPriceListSchema,
  newPriceSchema,
  type Price,
  type PriceAnswer,
  priceAnswerSchema,
  type PriceChange,
  priceChangeSchema,
  type PriceList,
  type PriceListChange,
  priceListChangeSchema,
  priceListPageSchema,
  type PriceListQuery,
  priceListQuerySchema,
  priceListSchema,
  pricePageSchema,
  type PriceQuery,
  priceQuerySchema,
  type PriceQuestion,
  priceQuestionSchema,
  priceSchema,
} from './prices.schemas';
import { PricesService } from './prices.service';

@ApiTags('Prices')
@Controller()
export class PricesController {
  constructor(
    private readonly lists: PriceListsService,
    private readonly prices: PricesService,
    private readonly book: PriceBookService,
    private readonly dataSource: DataSource,
  ) {}

  @Route('GET', 'price-lists', 'signed-in', {
    summary: 'List the price lists, the latest first',
    query: priceListQuerySchema,
    result: priceListPageSchema,
  })
  async listPriceLists(
    @CurrentUser() user: User,
    @QueryAs(priceListQuerySchema) query: PriceListQuery,
  ): Promise<Page<PriceList>> {
    const page = await this.lists.list(query);
    return { ...page, items: await this.shownTo(user, page.items) };
  }

  @Route('POST', 'price-lists', ['admin'], {
    summary: 'Add a price list',
    request: newPriceListSchema,
    result: priceListSchema,
    status: 201,
  })
  addPriceList(@CurrentUser() user: User, @BodyAs(newPriceListSchema) list: NewPriceList): Promise<PriceList> {
    return this.lists.create(user, list);
  }

  @Route('GET', 'price-lists/:id', 'signed-in', { summary: 'Read a price list', result: priceListSchema })
  async getPriceList(@CurrentUser() user: User, @Id() id: string): Promise<PriceList> {
    return (await this.shownTo(user, [await this.lists.get(id)]))[0];
  }

  @Route('PUT', 'price-lists/:id', ['admin'], {
    summary: 'Change or retire a price list',
    request: priceListChangeSchema,
    result: priceListSchema,
  })
  changePriceList(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(priceListChangeSchema) change: PriceListChange,
  ): Promise<PriceList> {
    return this.lists.change(user, id, change);
  }

  @Route('GET', 'prices', 'signed-in', {
    summary: 'List and search prices',
    query: priceQuerySchema,
    result: pricePageSchema,
  })
  async listPrices(@CurrentUser() user: User, @QueryAs(priceQuerySchema) query: PriceQuery): Promise<Page<Price>> {
    const page = await this.prices.list(query);
    return { ...page, items: await this.shownTo(user, page.items) };
  }

  @Route('GET', 'prices/valid', 'signed-in', {
    summary: 'The price that holds for a reference, and its quantity breaks',
    query: priceQuestionSchema,
    result: priceAnswerSchema,
  })
  async validPrice(@QueryAs(priceQuestionSchema) question: PriceQuestion): Promise<PriceAnswer> {
    const { reference, quantity = 1, currency, day } = question;
    const prices = (await this.book.current())(currency, day);
    return { price: prices.of(reference, quantity) ?? null, breaks: prices.breaks(reference) };
  }

  @Route('POST', 'prices', ['admin'], {
    summary: 'Add a price to a list',
    request: newPriceSchema,
    result: priceSchema,
    status: 201,
  })
  addPrice(@CurrentUser() user: User, @BodyAs(newPriceSchema) price: NewPrice): Promise<Price> {
    return this.prices.create(user, price);
  }

  @Route('PUT', 'prices/:id', ['admin'], {
    summary: 'Change or retire a price',
    request: priceChangeSchema,
    result: priceSchema,
  })
  changePrice(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(priceChangeSchema) change: PriceChange,
  ): Promise<Price> {
    return this.prices.change(user, id, change);
  }

  private async shownTo<Shown extends Price | PriceList>(user: User, records: Shown[]): Promise<Shown[]> {
    if (await seesCost(this.dataSource.manager, user)) return records;
    return records.map((record) => ({ ...record, cost: undefined, supplierDiscount: undefined }));
  }
}
