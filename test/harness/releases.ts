import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(__dirname, '../fixtures/releases');

/** What `npm run keep-release` kept of each version, the oldest first. */
export const RELEASES = readdirSync(FOLDER)
  .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }))
  .map((version) => ({
    version,
    backup: join(FOLDER, version, 'hubfit.backup'),
    read: (name: string) => JSON.parse(readFileSync(join(FOLDER, version, `${name}.json`), 'utf8')),
  }));
