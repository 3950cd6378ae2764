import { Module } from '@nestjs/common';
import { CustomersController } from './customers.controller';
import { CustomersService } from './customers.service';
import { CustomerWorkbookThread } from './customer-workbook-thread';

@Module({ controllers: [CustomersController], providers: [CustomersService, CustomerWorkbookThread] })
export class CustomersModule {}
