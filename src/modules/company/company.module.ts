import { Module } from '@nestjs/common';
import { DocumentsModule } from '../documents/documents.module';
import { CompanyController } from './company.controller';
import { LogosController } from './logos.controller';

@Module({ imports: [DocumentsModule], controllers: [CompanyController, LogosController] })
export class CompanyModule {}
