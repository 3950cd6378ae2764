import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Language } from '../../../text/language';

@Entity('customers')
export class CustomerEntity {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  name!: string;

  @Column('text')
  contact!: string;

  @Column('text')
  email!: string;

  @Column('text')
  phone!: string;

  @Column('text')
  address!: string;

  @Column({ type: 'text', name: 'tax_id' })
  taxId!: string;

  @Column({ type: 'text', name: 'erp_code' })
  erpCode!: string;

  /** That of the documents sent to them. */
  @Column('text')
  language!: Language;

  /** Off list prices, as decimal text. */
  @Column({ type: 'text', name: 'discount_percent' })
  discountPercent!: string;

  @Column({ type: 'jsonb', name: 'maker_discounts' })
  makerDiscounts!: { maker: string; discountPercent: string }[];

  @Column('text')
  notes!: string;

  @Column('boolean')
  archived!: boolean;

  @Column('integer')
  version!: number;

  @Column({ type: 'text', name: 'search_text', select: false })
  searchText!: string;
}
