import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvGrid } from '../tables/csv-grid';
import type { Grid } from '../tables/grid';
import { packageRoot } from './package-root';

/** A CSV file of the package's `data` folder. */
export function shippedGrid(file: string): Grid {
  return csvGrid(readFileSync(join(packageRoot(), 'data', file), 'utf8'), file);
}
