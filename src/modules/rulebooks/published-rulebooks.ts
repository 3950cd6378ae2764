import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { compileRulebook } from '../../solver/rulebook';
import type { Snapshot } from '../selection/snapshot';
import { SnapshotService } from '../selection/snapshot.service';
import { editionOf, findRulebook } from './stored-rulebook';

export type Published = Pick<Snapshot, 'rulebook' | 'rulebookEdition'>;

const MOST_KEPT = 8;

/** Any published rulebook, compiled. They never change, so those lately used are kept. */
@Injectable()
export class PublishedRulebooks {
  private readonly kept = new Map<string, Published>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
  ) {}

  async get(id: string): Promise<Published> {
    const current = this.snapshots.current();
    if (current.rulebookEdition.id === id) return current;
    const published = this.kept.get(id) ?? (await this.load(id));
    this.kept.delete(id);
    this.kept.set(id, published);
    if (this.kept.size > MOST_KEPT) this.kept.delete([...this.kept.keys()][0]);
    return published;
  }

  /** From the database itself, whatever is kept. */
  async load(id: string): Promise<Published> {
    const stored = await findRulebook(this.dataSource.manager, id);
    return { rulebook: compileRulebook(stored.document), rulebookEdition: editionOf(stored) };
  }
}
