import type { INestApplication } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { daysAfter } from '../../../catalog/prices/day';
import { parseInput } from '../../../input/input-schemas';
import { audited } from '../../platform/audit/trail';
import { companyChangeSchema } from '../../features/company/company.schemas';
import { changeCompany, readCompany } from '../../features/company/stored-company';
import type { User } from '../../platform/caller/user.schemas';
import { DraftingService } from '../../features/quotes/drafting.service';
import { IssuingService } from '../../features/quotes/issuing.service';
import { OrderingService } from '../../features/quotes/ordering.service';
import { newQuoteSchema } from '../../features/quotes/quotes.schemas';
import { SAMPLE_COMPANY, SAMPLE_QUOTES } from './sample-work';

/** `ids` holds the samples' customers and configurations, by name. */
export async function addQuotes(
  app: INestApplication,
  ids: Map<string, string>,
  { sales, admin }: Record<'sales' | 'admin', User>,
): Promise<void> {
  const { today } = await audited(app.get(DataSource), admin, async (manager, record) => {
    const { version } = await readCompany(manager);
    return changeCompany(manager, record, parseInput(companyChangeSchema, { ...SAMPLE_COMPANY, version }));
  });
  const issuing = app.get(IssuingService);
  for (const { customer, title, lines, state, daysValid } of SAMPLE_QUOTES) {
    const request = parseInput(newQuoteSchema, {
      customer: { id: ids.get(customer) },
      title,
      ...(daysValid && { validUntil: daysAfter(today, daysValid) }),
      lines: lines.map(({ connection, ...line }) =>
        connection ? { ...line, configurationId: ids.get(connection) } : line,
      ),
    });
    const id = await app.get(DraftingService).create(sales, request, 'en');
    if (state === 'draft') continue;
    if (state === 'awaiting') await issuing.requestApproval(sales, id, { version: 1 });
    else await issuing.issue(sales, id, { version: 1 });
    if (state === 'accepted') await app.get(OrderingService).accept(sales, id, { version: 2, orderNumber: 'PO-20417' });
    if (state === 'lost') await issuing.end(sales, id, state, { version: 2, reason: 'The project was put off.' });
  }
}
