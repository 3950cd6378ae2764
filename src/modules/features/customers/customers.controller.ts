import { Controller, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { CSV_DIALECTS } from '../../../tables/csv-dialect';
import { csvLines } from '../../../tables/write-table';
import type { Language } from '../../../text/language';
import type { Page } from '../../platform/database/paging';
import { RequestLanguage } from '../../platform/http/request-language';
import { BodyAs, Id, QueryAs } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { CSV, XLSX } from '../../platform/http/media-types';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { customerRows } from './customer-export-rows';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import {
  type Customer,
  type CustomerChange,
  customerChangeSchema,
  type CustomerCsvQuery,
  customerCsvQuerySchema,
  type CustomerFilter,
  customerFilterSchema,
  customerPageSchema,
  type CustomerQuery,
  customerQuerySchema,
  customerSchema,
  type Namesakes,
  namesakesSchema,
  type NewCustomer,
  newCustomerSchema,
} from './customers.schemas';
import { CustomersService } from './customers.service';
import { CustomerWorkbookThread } from './customer-workbook-thread';
import { download, inTurns } from '../../platform/http/download';

@ApiTags('Customers')
@Controller()
export class CustomersController {
  constructor(
    private readonly customers: CustomersService,
    private readonly thread: CustomerWorkbookThread,
  ) {}

  @Route('GET', 'customers', 'signed-in', {
    summary: 'List and search customers',
    query: customerQuerySchema,
    result: customerPageSchema,
  })
  listCustomers(@QueryAs(customerQuerySchema) query: CustomerQuery): Promise<Page<Customer>> {
    return this.customers.list(query);
  }

  @Route('POST', 'customers', 'signed-in', {
    summary: 'Add a customer',
    request: newCustomerSchema,
    result: customerSchema,
    status: 201,
  })
  addCustomer(
    @CurrentUser() user: User,
    @BodyAs(newCustomerSchema) customer: NewCustomer,
    @RequestLanguage() language: Language,
  ): Promise<Customer> {
    return this.customers.create(user, customer, language);
  }

  @Route('GET', 'customers/namesakes', 'signed-in', {
    summary: 'Tell apart the customers that share a name',
    result: namesakesSchema,
  })
  listNamesakes(): Promise<Namesakes> {
    return this.customers.namesakes();
  }

  @Route('GET', 'customers/export.csv', 'signed-in', {
    summary: 'Export the matching customers as CSV',
    query: customerCsvQuerySchema,
    result: CSV,
    limit: WORK_LIMITS.exports,
  })
  async exportCustomersCsv(
    @QueryAs(customerCsvQuerySchema) { separator = 'comma', ...filter }: CustomerCsvQuery,
    @RequestLanguage() language: Language,
    @Res() response: Response,
  ): Promise<void> {
    const rows = customerRows((await this.customers.all(filter)).flat(), language);
    await download(response, 'hubfit-customers.csv', CSV, inTurns(csvLines(rows, CSV_DIALECTS[separator])));
  }

  @Route('GET', 'customers/export.xlsx', 'signed-in', {
    summary: 'Export the matching customers as a workbook',
    query: customerFilterSchema,
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async exportCustomersXlsx(
    @QueryAs(customerFilterSchema) filter: CustomerFilter,
    @RequestLanguage() language: Language,
    @Res() response: Response,
  ): Promise<void> {
    const bytes = await this.thread.run('writeWorkbook', language, { pieces: await this.customers.all(filter) });
    response.attachment('hubfit-customers.xlsx').type(XLSX).send(Buffer.from(bytes));
  }

  @Route('GET', 'customers/:id', 'signed-in', { summary: 'Read a customer', result: customerSchema })
  getCustomer(@Id() id: string): Promise<Customer> {
    return this.customers.get(id);
  }

  @Route('PUT', 'customers/:id', 'signed-in', {
    summary: 'Change or archive a customer',
    request: customerChangeSchema,
    result: customerSchema,
  })
  changeCustomer(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(customerChangeSchema) change: CustomerChange,
  ): Promise<Customer> {
    return this.customers.change(user, id, change);
  }
}
