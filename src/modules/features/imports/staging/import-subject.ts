import type { EntityManager } from 'typeorm';
import type { Listing } from '../../../../catalog/prices/known-references';
import type { RowPlace } from '../../../../tables/grid';
import type { Mapping, Reading, Term } from '../../../../tables/table-reading';
import type { Style } from '../../../../units/quantity-format';
import type { Actor } from '../../../platform/audit/trail';
import type { UploadedFile } from '../../../platform/http/upload';
import type { Effects } from '../../quotes/quote-impact';
import type { Snapshot } from '../../../snapshot/snapshot';
import type { AffectedConfiguration, ImportImpact, ImportRow } from './imports.schemas';
import type { ShownField } from '../../catalog/shown-fields';

/** A good row of the file. It is new with no `before`, and unchanged when `before` equals `after`. */
export interface StagedRow<Item extends object = object> {
  row: number;
  /** In a PDF, where its rows are printed. */
  places?: RowPlace[];
  reference: string;
  before?: Item;
  after: Item;
  outlook?: ImportRow['outlook'];
}

export interface SubjectReading<Item extends object = object> extends Reading {
  rows: StagedRow<Item>[];
  /** What the file says as a whole. It is shown in the preview, and handed to `apply` and `revert`. */
  details?: Record<string, unknown>;
  /** How many of the firm's values a release leaves alone. */
  spared?: number;
}

/** `manager` is in a transaction that sees the database as `snapshot` does. */
export interface ReadingContext {
  manager: EntityManager;
  snapshot(): Promise<Snapshot>;
  /** The references alone, which spares a thread its own copy of the whole catalogue. */
  listing(): Promise<Listing>;
  supplier: string | null;
  /** The price list that the file was uploaded to. */
  listId?: string | null;
  demo: boolean;
}

/** The new and changed rows of a file, to be stored; or, with `reverts`, to be undone. */
export interface Proposal<Item extends object = object> {
  rows: StagedRow<Item>[];
  details: Record<string, unknown> | null;
  /** The id of the import. */
  reverts?: string;
}

export interface Foresight {
  /** Those whose verdict would change. */
  configurations: AffectedConfiguration[];
  /** On the lines of open quotes. */
  effects: Effects;
  prices?: ImportImpact['prices'];
}

/** `manager` is in the transaction of the commit or the revert, which has called `lock` unless it only checks. */
export interface ChangeContext<Item extends object = object> {
  manager: EntityManager;
  snapshot: Snapshot;
  actor: Actor;
  importId: string;
  supplier: string | null;
  details: Record<string, unknown> | null;
  /** The new and changed rows, in batches. They also stand in `import_rows (import_id, change, reference, before, after)`. */
  changes(): AsyncIterable<StagedRow<Item>[]>;
}

/** Something that files bring in. It is a plain object with no services, as a large file is read in another thread. */
export interface ImportSubject<Item extends object = object> {
  terms(snapshot: Snapshot): readonly Term[];
  /** The whole-file values that carry over to a supplier's next file. */
  remembered: readonly string[];
  /** Differs once anything that `read` looked at has changed, which makes a preview stale. */
  state(manager: EntityManager): Promise<string>;
  /** Whether the preview is still true of what `state` leaves out because it changes too often, such as drafts. */
  stillHolds?(change: ChangeContext<Item>, context: ReadingContext): Promise<boolean>;
  /** Keeps `state` as it is until the transaction ends. */
  lock(manager: EntityManager): Promise<void>;
  /** Writes nothing. Leaves bad rows out and names them in `problems`; throws an `InputError` for a file it cannot open. */
  read(file: UploadedFile, mapping: Mapping, context: ReadingContext): Promise<SubjectReading<Item>>;
  /** What a commit or a revert would do to saved work. Writes nothing. */
  foresee(proposal: Proposal<Item>, context: ReadingContext): Promise<Foresight>;
  /** An item in words, to show a row and what changes in it. */
  fields(item: Item, style: Style): ShownField[];
  apply(context: ChangeContext<Item>): Promise<void>;
  /** Throws a `Problem` that names whatever has been changed since. */
  checkRevert(context: ChangeContext<Item>): Promise<void>;
  revert(context: ChangeContext<Item>): Promise<void>;
}
