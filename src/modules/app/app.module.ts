import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { LoggerModule } from 'nestjs-pino';
import type { LevelWithSilent } from 'pino';
import type { DataSource } from 'typeorm';
import { ApprovalsModule } from '../features/approvals/approvals.module';
import { AuditModule } from '../features/audit/audit.module';
import { CatalogModule } from '../features/catalog/catalog.module';
import { CompanyModule } from '../features/company/company.module';
import { ConfigurationsModule } from '../features/configurations/configurations.module';
import { CustomersModule } from '../features/customers/customers.module';
import { DatabaseWatch } from '../platform/database/database-watch';
import { WriteWatch } from '../platform/database/write-watch';
import { DocumentsModule } from '../features/documents/documents.module';
import { HealthModule } from './health/health.module';
import { HomeModule } from '../features/home/home.module';
import { requestLogging } from '../platform/http/logging';
import { ProblemFilter } from '../platform/http/problem.filter';
import { IdentityModule } from '../features/identity/identity.module';
import { ImportsModule } from '../features/imports/imports.module';
import { PreviewThreads } from '../features/imports/preview-threads';
import { InquiriesModule } from '../features/inquiries/inquiries.module';
import { MailModule } from '../features/mail/mail.module';
import { MetricsModule } from './metrics/metrics.module';
import { PricesModule } from '../features/prices/prices.module';
import { QuotesModule } from '../features/quotes/quotes.module';
import { RulebooksModule } from '../features/rulebooks/rulebooks.module';
import { SalesModule } from '../features/quotes/sales/sales.module';
import { SelectionModule } from '../features/selection/selection.module';
import { SuppliersModule } from '../features/suppliers/suppliers.module';
import { SERVER_CONTEXT, type ServerContext } from '../platform/server-context';

@Module({
  imports: [
    IdentityModule,
    SelectionModule,
    CatalogModule,
    PricesModule,
    ImportsModule,
    CompanyModule,
    CustomersModule,
    ConfigurationsModule,
    SuppliersModule,
    ApprovalsModule,
    RulebooksModule,
    QuotesModule,
    SalesModule,
    DocumentsModule,
    AuditModule,
    InquiriesModule,
    HomeModule,
    MailModule,
    HealthModule,
    MetricsModule,
  ],
  providers: [{ provide: APP_FILTER, useClass: ProblemFilter }],
})
export class AppModule {
  static over(
    dataSource: DataSource,
    watch: DatabaseWatch,
    context: ServerContext,
    logLevel: LevelWithSilent,
  ): DynamicModule {
    return {
      module: AppModule,
      global: true,
      imports: [
        // On no route: it would follow each request through every promise, which slows them all. Requests have `request.log`.
        LoggerModule.forRoot({ pinoHttp: requestLogging(logLevel), forRoutes: [] }),
        TypeOrmModule.forRootAsync({ useFactory: () => dataSource.options, dataSourceFactory: async () => dataSource }),
      ],
      providers: [
        { provide: SERVER_CONTEXT, useValue: context },
        { provide: DatabaseWatch, useValue: watch },
        { provide: WriteWatch, useValue: new WriteWatch(dataSource, context.embeddedDirectory) },
        { provide: PreviewThreads, useFactory: () => new PreviewThreads(require.resolve('./preview-tasks')) },
      ],
      exports: [SERVER_CONTEXT, DatabaseWatch, WriteWatch, PreviewThreads],
    };
  }
}
