import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Snapshot } from './snapshot';
import { SnapshotService } from './snapshot.service';
import { compiled } from './compiled-rulebooks';
import { Recent } from './recent-cache';
import { editionOf, findRulebook } from './stored-rulebook';

export type Published = Pick<Snapshot, 'rulebook' | 'rulebookEdition'>;

const MOST_KEPT = 8;

/** Any published rulebook, compiled. They never change, so those lately used are kept. */
@Injectable()
export class PublishedRulebooks {
  private readonly kept = new Recent<Published>(MOST_KEPT);

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
  ) {}

  /** Inside a transaction, pass its manager. */
  async get(id: string, manager?: EntityManager): Promise<Published> {
    const current = this.snapshots.current();
    if (current.rulebookEdition.id === id) return current;
    return this.kept.use(id, this.kept.get(id) ?? (await this.load(id, manager)));
  }

  /** From the database itself, whatever is kept. */
  async load(id: string, manager = this.dataSource.manager): Promise<Published> {
    const stored = await findRulebook(manager, id);
    return { rulebook: await compiled(stored.document), rulebookEdition: editionOf(stored) };
  }
}
