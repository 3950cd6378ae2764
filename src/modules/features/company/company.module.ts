import { Module } from '@nestjs/common';
import { PdfModule } from '../../platform/pdf/pdf.module';
import { CompanyController } from './company.controller';
import { LogosController } from './logos.controller';

@Module({ imports: [PdfModule], controllers: [CompanyController, LogosController] })
export class CompanyModule {}
