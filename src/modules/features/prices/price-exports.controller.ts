import { Controller, Injectable, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { DataSource } from 'typeorm';
import { compareText } from '../../../catalog/ordering';
import { type PriceExport, priceRows } from '../../../catalog/prices/price-export-rows';
import { CSV_DIALECTS } from '../../../tables/csv-dialect';
import { csvLines } from '../../../tables/write-table';
import type { Language } from '../../../text/language';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { download, inTurns } from '../../platform/http/download';
import { CSV, XLSX } from '../../platform/http/media-types';
import { Id, QueryAs } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { RequestLanguage } from '../../platform/http/request-language';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { Problem } from '../../platform/problem';
import { TaskThread } from '../../platform/threads/task-thread';
import { isOverLimit } from '../../platform/threads/thread-failure';
import { entriesOf, storedList } from '../../snapshot/stored-prices';
import { seesCost } from '../company/cost-access';
import type { tasks } from './price-workbook-tasks';
import { type PriceExportQuery, priceExportQuerySchema, priceWorkbookQuerySchema } from './prices.schemas';

const TOO_MANY_PRICES = {
  en: 'These prices are too many for one workbook. Export them as CSV.',
  es: 'Son demasiados precios para un solo libro. Expórtelos como CSV.',
};

@Injectable()
export class PriceWorkbookThread extends TaskThread<typeof tasks> {
  constructor() {
    super(require.resolve('./price-workbook-tasks'), { megabytes: 2048, seconds: 600, idleSeconds: 5 });
  }
}

@ApiTags('Prices')
@Controller()
export class PriceExportsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly thread: PriceWorkbookThread,
  ) {}

  @Route('GET', 'price-lists/:id/export.csv', 'signed-in', {
    summary: 'Export a price list as CSV, which imports back unchanged',
    query: priceExportQuerySchema,
    result: CSV,
    limit: WORK_LIMITS.exports,
  })
  async exportPricesCsv(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(priceExportQuerySchema) { separator = 'comma' }: PriceExportQuery,
    @RequestLanguage() language: Language,
    @Res() response: Response,
  ): Promise<void> {
    const exported = await this.read(user, id, language);
    const lines = csvLines(priceRows(exported), CSV_DIALECTS[separator]);
    await download(response, `${fileNameOf(exported)}.csv`, CSV, inTurns(lines));
  }

  @Route('GET', 'price-lists/:id/export.xlsx', 'signed-in', {
    summary: 'Export a price list as a workbook, which imports back unchanged',
    query: priceWorkbookQuerySchema,
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async exportPricesXlsx(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(priceWorkbookQuerySchema) _query: unknown,
    @RequestLanguage() language: Language,
    @Res() response: Response,
  ): Promise<void> {
    const exported = await this.read(user, id, language);
    const bytes = await this.thread.run('writeWorkbook', exported).catch((error: unknown) => {
      throw isOverLimit(error) ? new Problem(413, 'too-large', TOO_MANY_PRICES) : error;
    });
    response
      .attachment(`${fileNameOf(exported)}.xlsx`)
      .type(XLSX)
      .send(Buffer.from(bytes));
  }

  private read(user: User, id: string, language: Language): Promise<PriceExport> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const list = await storedList(manager, id);
      const entries = (await entriesOf(manager, id)).sort(
        (one, other) =>
          compareText(one.key, other.key) ||
          compareText(one.validFrom ?? '', other.validFrom ?? '') ||
          one.minQuantity - other.minQuantity,
      );
      return { list, entries, language, withCost: await seesCost(manager, user) };
    });
  }
}

/** The list's own name, by which an import finds the list again. */
function fileNameOf({ list }: PriceExport): string {
  return list.name.replace(/[\\/:*?"<>|\p{C}]/gu, '-');
}
