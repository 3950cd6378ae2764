import { setImmediate } from 'node:timers/promises';
import { type Suspicion, suspicions } from '../../catalog/import/suspicions';
import type { Part } from '../../catalog/part';
import type { Snapshot } from '../selection/snapshot';

type ByReference = ReadonlyMap<string, Suspicion[]>;

interface Series {
  parts: Part[];
  warnings?: ByReference;
}

const seriesBySnapshot = new WeakMap<Snapshot, Map<string, Series>>();

/** What looks wrong in these stored parts. Each of their series is examined once for a snapshot, in its own turn. */
export async function warningsOf(snapshot: Snapshot, parts: readonly Part[]): Promise<(part: Part) => Suspicion[]> {
  const all = seriesOf(snapshot);
  for (const key of new Set(parts.map(seriesKey))) {
    const series = all.get(key);
    if (!series || series.warnings) continue;
    series.warnings = byReference(suspicions(series.parts, snapshot.rulebook.program));
    await setImmediate();
  }
  return (part) => all.get(seriesKey(part))?.warnings?.get(part.reference) ?? [];
}

/** What would look wrong in a part if it were stored. */
export function warningsIfStored(snapshot: Snapshot, part: Part): Suspicion[] {
  const isIt = ({ reference }: { reference: string }): boolean => reference === part.reference;
  const neighbours = seriesOf(snapshot).get(seriesKey(part))?.parts ?? [];
  return suspicions([...neighbours.filter((other) => !isIt(other)), part], snapshot.rulebook.program).filter(isIt);
}

function seriesKey({ maker = '', series = '' }: Part): string {
  return `${maker}\n${series}`;
}

function seriesOf(snapshot: Snapshot): Map<string, Series> {
  let all = seriesBySnapshot.get(snapshot);
  if (all) return all;
  seriesBySnapshot.set(snapshot, (all = new Map<string, Series>()));
  for (const part of snapshot.storedParts.values()) {
    const series = all.get(seriesKey(part));
    if (series) series.parts.push(part);
    else all.set(seriesKey(part), { parts: [part] });
  }
  return all;
}

function byReference(warnings: readonly Suspicion[]): ByReference {
  const found = new Map<string, Suspicion[]>();
  for (const warning of warnings) found.set(warning.reference, [...(found.get(warning.reference) ?? []), warning]);
  return found;
}
