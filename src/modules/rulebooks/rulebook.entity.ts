import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

const SET_BY_TRIGGER = { insert: false, update: false } as const;

@Entity('rulebooks')
export class RulebookEntity {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  status!: 'draft' | 'published';

  /** Counts published rulebooks; the highest is the current one. A draft has none. */
  @Column('integer', { nullable: true })
  number!: number | null;

  /** Counts the edits of a draft. */
  @Column('integer')
  version!: number;

  @Column('json')
  document!: object;

  /** SHA-256 of the document's text as stored, in hexadecimal. */
  @Column({ type: 'text', ...SET_BY_TRIGGER, name: 'content_hash' })
  contentHash!: string;

  @Column({ type: 'timestamptz', ...SET_BY_TRIGGER, name: 'published_at', nullable: true })
  publishedAt!: Date | null;
}
