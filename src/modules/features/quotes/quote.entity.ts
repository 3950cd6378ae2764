import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../../catalog/prices/day';
import { UserEntity } from '../identity/user.entity';
import type { Order } from './order.schemas';
import type { Entered, QuoteContent, QuoteStatus, SignOff } from './quotes.schemas';
import type { QuoteCosts } from './costs';

/** One revision of a quote. Once it is issued, a trigger lets nothing that it says change. */
@Entity('quotes')
export class QuoteEntity {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  /** Read it through `statusOn`, which knows whether it has expired. */
  @Column('text')
  status!: QuoteStatus;

  @Column('integer')
  version!: number;

  @Column({ type: 'text', nullable: true })
  number!: string | null;

  @Column('integer')
  revision!: number;

  @Column({ type: 'uuid', name: 'customer_id', nullable: true })
  customerId!: string | null;

  @Column({ type: 'uuid', name: 'owner_id' })
  ownerId!: string;

  @ManyToOne(() => UserEntity)
  @JoinColumn({ name: 'owner_id' })
  owner!: UserEntity;

  @Column('jsonb')
  entered!: Entered;

  @Column('jsonb')
  content!: QuoteContent;

  /** Stored whenever `content` is. Null for a quote last stored by release 0.1.0. */
  @Column({ type: 'jsonb', nullable: true })
  costs!: QuoteCosts | null;

  /** Any change to the draft clears it. It is about `content` as stored. */
  @Column({ type: 'jsonb', name: 'sign_off', nullable: true })
  signOff!: SignOff | null;

  @Column({ type: 'date', name: 'valid_until', nullable: true })
  validUntil!: Day | null;

  @Column({ type: 'timestamptz', name: 'issued_at', nullable: true })
  issuedAt!: Date | null;

  /** Read it through `orderOf`: a quote accepted under release 0.1.0 has none. */
  @Column({ type: 'jsonb', name: 'customer_order', nullable: true })
  customerOrder!: Order | null;

  /** When it was accepted or lost. */
  @Column({ type: 'timestamptz', name: 'decided_at', nullable: true })
  decidedAt!: Date | null;

  @Column('text')
  reason!: string;

  @Column({ type: 'timestamptz', name: 'created_at' })
  createdAt!: Date;

  @Column({ type: 'timestamptz', name: 'updated_at' })
  updatedAt!: Date;

  @Column({ type: 'text', name: 'search_text', select: false })
  searchText!: string;
}
