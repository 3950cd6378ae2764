import type { Grid } from '../../tables/grid';
import { jsonRecords, recordsGrid } from '../../tables/json-grid';

/** JSON parts as a table. A disc's points take a row each, as they do in CSV; row 2 is the first record. */
export function partsJsonGrid(text: string, name: string): Grid {
  const records = jsonRecords(text, name).flatMap((record) => {
    if (typeof record !== 'object' || record === null || Array.isArray(record)) return [record];
    const { points, ...part } = record as Record<string, unknown>;
    if (!Array.isArray(points) || points.length === 0) return [part];
    const { torque, axialForce, ...shared } = part;
    const ownRow = (torque ?? axialForce) == null ? [] : [part];
    return [...ownRow, ...points.map((point: unknown) => ({ ...shared, ...(point as object) }))];
  });
  return recordsGrid(records, name);
}
