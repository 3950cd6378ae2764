import { Module } from '@nestjs/common';
import { PriceBookService } from './price-book.service';

@Module({ providers: [PriceBookService], exports: [PriceBookService] })
export class PriceBookModule {}
