import { Module } from '@nestjs/common';
import { SalesController } from './sales.controller';
import { SalesReader } from './sales.reader';

@Module({ controllers: [SalesController], providers: [SalesReader] })
export class SalesModule {}
