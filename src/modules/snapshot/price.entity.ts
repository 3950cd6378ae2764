import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

abstract class DatedRecord {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column({ type: 'date', name: 'valid_from', nullable: true })
  validFrom!: string | null;

  @Column({ type: 'date', name: 'valid_until', nullable: true })
  validUntil!: string | null;

  @Column('boolean')
  retired!: boolean;

  @Column('integer')
  version!: number;
}

@Entity('price_lists')
export class PriceListEntity extends DatedRecord {
  @Column({ type: 'integer', insert: false, update: false })
  ordinal!: number;

  @Column('text')
  name!: string;

  @Column('text')
  currency!: string;

  @Column({ type: 'numeric', name: 'supplier_discount', nullable: true })
  supplierDiscount!: string | null;

  /** Used only by a server started with the demo. */
  @Column('boolean')
  demo!: boolean;
}

@Entity('prices')
export class PriceEntity extends DatedRecord {
  @Column({ type: 'uuid', name: 'list_id' })
  listId!: string;

  @Column('text')
  reference!: string;

  @Column('text')
  key!: string;

  @Column({ type: 'integer', name: 'min_quantity' })
  minQuantity!: number;

  @Column({ type: 'numeric', name: 'unit_price', nullable: true })
  unitPrice!: string | null;

  @Column({ type: 'numeric', nullable: true })
  cost!: string | null;

  @Column({ type: 'integer', name: 'lead_time_days', nullable: true })
  leadTimeDays!: number | null;

  @Column({ type: 'integer', nullable: true })
  stock!: number | null;
}
