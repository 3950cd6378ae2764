import { Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { DocumentsModule } from '../documents/documents.module';
import { QuotesModule } from '../quotes/quotes.module';
import { AttachmentsService } from './attachments.service';
import { CourierService } from './courier.service';
import { MailPreferencesService } from './mail-preferences.service';
import { MailController } from './mail.controller';
import { MessagesService } from './messages.service';
import { NewsWatchService } from './news-watch.service';

@Module({
  imports: [JobsModule, SnapshotModule, QuotesModule, DocumentsModule],
  controllers: [MailController],
  providers: [
    AttachmentsService,
    CourierService,
    MessagesService,
    NewsWatchService,
    MailPreferencesService,
    { provide: APP_INTERCEPTOR, useExisting: MailPreferencesService },
  ],
})
export class MailModule {}
