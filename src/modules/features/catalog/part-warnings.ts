import { setImmediate } from 'node:timers/promises';
import { groupBy, groupByWork } from '../../../catalog/grouping';
import { type Suspicion, suspicions } from '../../../catalog/import/suspicions';
import type { Part } from '../../../catalog/part';
import { sharedCodesAmong } from '../../../catalog/shared-codes';
import { oncePer } from '../../../rules/language/once-per';
import { builtOncePer } from '../../../slicing/built-once-per';
import { inSlices } from '../../platform/threads/time-slices';
import type { Snapshot } from '../../snapshot/snapshot';

interface Series {
  parts: Part[];
  /** By reference. */
  warnings?: ReadonlyMap<string, Suspicion[]>;
}

const seriesOf = builtOncePer(function* ({ storedParts }: Snapshot) {
  const groups = yield* groupByWork([...storedParts.values()], seriesKey);
  return new Map<string, Series>([...groups].map(([key, parts]) => [key, { parts }]));
});

const sharedCodesOf = oncePer(({ storedParts }: Snapshot) => sharedCodesAmong(storedParts.values()));

/** What looks wrong in these stored parts. Each of their series is examined once for a snapshot, in its own turn. */
export async function warningsOf(snapshot: Snapshot, parts: readonly Part[]): Promise<(part: Part) => Suspicion[]> {
  const all = await inSlices(seriesOf.ahead(snapshot));
  for (const key of new Set(parts.map(seriesKey))) {
    const series = all.get(key);
    if (!series || series.warnings) continue;
    series.warnings = groupBy(suspicions(series.parts, snapshot.rulebook.program), ({ reference }) => reference);
    await setImmediate();
  }
  return (part) => [
    ...(all.get(seriesKey(part))?.warnings?.get(part.reference) ?? []),
    ...sharedCodesOf(snapshot)(part),
  ];
}

/** What would look wrong in a part if it were stored. */
export function warningsIfStored(snapshot: Snapshot, part: Part): Suspicion[] {
  const isIt = ({ reference }: { reference: string }): boolean => reference === part.reference;
  const neighbours = seriesOf(snapshot).get(seriesKey(part))?.parts ?? [];
  const found = suspicions([...neighbours.filter((other) => !isIt(other)), part], snapshot.rulebook.program);
  return [...found.filter(isIt), ...sharedCodesOf(snapshot)(part)];
}

function seriesKey({ maker = '', series = '' }: Part): string {
  return `${maker}\n${series}`;
}
