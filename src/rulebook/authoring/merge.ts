import type { TableEntry } from '../../rules/language/rule-document';
import type { Localized } from '../../text/language';
import type { RulebookDocument } from '../rulebook-document';
import { diagnoseWork, type Diagnosis } from './diagnose';
import { NAME, nameIsTaken, nameReadBy, readsTakenName, takenNames } from './merge-names';
import { mergedTable, mergesByCell } from './merge-tables';
import { eachVersion, mergedFields, mergedOrder, prevailing, same, type Side, type Versions } from './merge-values';
import { documentOf, type Entries, entriesOf, type Entry } from './rulebook-entries';
import { gather, mapSlowly, type Work } from '../../slicing/interruptible-work';

export interface Clash {
  /** The path of its entry, or of a place in a table, such as `tables.materials.rows.ck45.yieldUpTo40`. */
  path: string;
  entry: string;
  /** The entry as each side would have it. Of a table, only what clashes. */
  sides: Record<Side, unknown>;
  /** Why the current entry does not work beside the draft's changes. */
  fault?: Localized;
  /** Why it clashes, where that is a name that both sides use. */
  reason?: Localized;
  /** The only side that gives a sound rulebook. */
  only?: Side;
  chosen?: Side;
}

export type Chooser = (clash: Clash) => Side | undefined;

export interface Merged {
  document: RulebookDocument;
  clashes: Clash[];
}

/**
 * A three-way merge, which is sound if the draft is. Until a side is chosen a clash keeps the current one, unless that
 * is at fault.
 */
export function* merged(documents: Versions<RulebookDocument>, choose?: Chooser): Work<Merged> {
  return yield* mergedWithout(documents, new Map(), choose);
}

/** As `merged`, for a draft that is a release. The firm's entries give up the names that it uses. */
export function* mergedRelease(documents: Versions<RulebookDocument>, choose?: Chooser): Work<Merged> {
  return yield* mergedWithout(documents, takenNames(eachVersion(documents, entriesOf)), choose);
}

function* mergedWithout(
  documents: Versions<RulebookDocument>,
  taken: ReadonlyMap<string, string>,
  choose: Chooser = () => undefined,
): Work<Merged> {
  const versions = eachVersion(documents, entriesOf);
  const clashes = new Map<string, Clash>();
  const note: Chooser = (clash) => {
    const wanted = choose(clash);
    const chosen = clash.only && wanted !== clash.only ? undefined : wanted;
    clashes.set(clash.path, { ...clash, chosen });
    return chosen;
  };
  for (const [path, name] of taken) {
    const sides = { draft: versions.draft.get(path), current: versions.current.get(path) };
    note({ path, entry: path, sides, reason: nameIsTaken(name), only: 'draft' });
    versions.current.delete(path);
  }
  const entries: Entries = new Map();
  for (const path of mergedPaths(versions)) {
    const entry = eachVersion(versions, (all) => all.get(path));
    let kept = mergedEntry(path, entry, (place, sides) => note({ path: place, entry: path, sides }) ?? 'current');
    const name = same(entry.base, entry.current) ? undefined : nameReadBy(path, entry.current, [...taken.values()]);
    if (name && !clashes.has(path)) {
      const sides = { draft: entry.draft, current: kept };
      kept = sides[note({ path, entry: path, sides, reason: readsTakenName(name) }) ?? 'current'];
    }
    if (kept !== undefined) entries.set(path, kept);
    yield;
  }
  const format = Math.max(documents.draft.format, documents.current.format);
  const check = (tried: Entries): Work<Diagnosis> => diagnoseWork(documentOf(tried, format));
  const { rulebook } = yield* check(entries);
  const document = (rulebook ?? (yield* check(yield* withoutFaults(entries, versions, check, note))).rulebook)
    ?.document;
  return { document: document ?? documents.draft, clashes: [...clashes.values()] };
}

function mergedPaths(versions: Versions<Entries>): string[] {
  const sectionOf = (path: string): string => path.split('.')[0];
  const paths = eachVersion(versions, (entries) => [...entries.keys()]);
  return [...new Set([...paths.current, ...paths.draft].map(sectionOf))].flatMap((section) =>
    mergedOrder(eachVersion(paths, (all) => all.filter((path) => sectionOf(path) === section))),
  );
}

function mergedEntry(
  path: string,
  versions: Versions<unknown>,
  settle: (path: string, sides: Clash['sides']) => Side,
): unknown {
  const winner = prevailing(versions);
  if (winner) return versions[winner];
  // A scenario decides no verdict, and publishing reports every one whose result differs.
  if (path.startsWith('scenarios.')) return versions.draft;
  const divisible = Object.values(versions).every((entry) => typeof entry === 'object');
  const isTable = path.startsWith('tables.');
  const tables = versions as Versions<TableEntry>;
  if (divisible && isTable && mergesByCell(tables))
    return mergedTable(tables, (place, sides) => settle(`${path}.${place}`, sides));
  const as = (side: Side): unknown =>
    divisible && !isTable ? mergedFields(versions as Versions<Entry>, side) : versions[side];
  const sides = { draft: as('draft'), current: as('current') };
  return sides[same(sides.draft, sides.current) ? 'current' : settle(path, sides)];
}

/** Changes that are each sound may not be so together. The draft then takes in, one by one, those that it can bear. */
function* withoutFaults(
  wanted: Entries,
  versions: Versions<Entries>,
  check: (entries: Entries) => Work<Diagnosis>,
  note: Chooser,
): Work<Entries> {
  const order = mergedPaths(versions);
  let sound = versions.draft;
  const taking = (changes: Entries): Entries => {
    const all = new Map([...sound, ...changes]);
    return new Map(order.flatMap((path) => (all.get(path) === undefined ? [] : [[path, all.get(path)] as const])));
  };
  const change = (path: string): Entries => new Map([[path, wanted.get(path)]]);
  const isSettled = yield* mapSlowly(order, (path) => same(wanted.get(path), sound.get(path)));
  let left = order.filter((_, index) => !isSettled[index]);
  // One change may need another, so those left over are tried again.
  for (let count = Infinity; left.length < count;) {
    count = left.length;
    left = yield* gather(left, function* (path) {
      const tried = taking(change(path));
      yield;
      if (!path.startsWith('scenarios.') && !(yield* check(tried)).rulebook) return path;
      sound = tried;
      return undefined;
    });
  }
  for (const path of left) {
    const restored = taking(withWhatItReads(change(path), sound, versions.current));
    const side = note({
      path,
      entry: path,
      sides: { draft: versions.draft.get(path), current: wanted.get(path) },
      fault: (yield* check(taking(change(path)))).diagnostics.find(({ severity }) => severity === 'error')?.message,
      only: (yield* check(restored)).rulebook ? undefined : 'draft',
    });
    if (side === 'current') sound = restored;
  }
  return sound;
}

/** Adds the current entries that the changes name, directly or not, and that `present` lacks. */
function withWhatItReads(changes: Entries, present: Entries, current: Entries): Entries {
  const needed = new Map(changes);
  for (const entry of needed.values()) {
    for (const name of JSON.stringify(entry ?? null).match(NAME) ?? []) {
      for (const path of [`parameters.${name}`, `formulas.${name}`, `tables.${name.split('.')[0]}`])
        if (current.has(path) && !present.has(path)) needed.set(path, current.get(path));
    }
  }
  return needed;
}
