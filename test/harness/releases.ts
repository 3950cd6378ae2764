import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(__dirname, '../fixtures/releases');

/**
 * Fields that a release refused to do without, although its OpenAPI document called them optional: by the name of a
 * request's schema and the way to the field, or by a route's path and its parameter.
 */
const UNMARKED_AS_REQUIRED: Record<string, [string, ...string[]][]> = {
  '0.1.0': [
    ['CheckRequest', 'configuration', 'part'],
    ['WhyNotRequest', 'part'],
    ['AddPartRequest', 'part'],
    ['PreviewPartRequest', 'part'],
    ['AddPriceRequest', 'listId'],
    ['SaveConfigurationRequest', 'configuration', 'part'],
    ['ChangeConfigurationRequest', 'configuration', 'part'],
    ['TryRulebookRequest', 'configuration', 'part'],
    ['/api/v1/parts/record', 'reference'],
    ['/api/v1/prices/valid', 'reference'],
  ],
};

function withRequiredMarked(document, version: string) {
  for (const [owner, ...way] of UNMARKED_AS_REQUIRED[version] ?? []) {
    const field = way.pop();
    if (owner in document.paths) {
      document.paths[owner].get.parameters.find(({ name }) => name === field).required = true;
    } else {
      const schema = way.reduce((outer, name) => outer.properties[name], document.components.schemas[owner]);
      schema.required = [...(schema.required ?? []), field];
    }
  }
  return document;
}

/** What `npm run keep-release` kept of each version, the oldest first. */
export const RELEASES = readdirSync(FOLDER)
  .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }))
  .map((version) => ({
    version,
    backup: join(FOLDER, version, 'hubfit.backup'),
    read(name: string) {
      const kept = JSON.parse(readFileSync(join(FOLDER, version, `${name}.json`), 'utf8'));
      return name === 'openapi' ? withRequiredMarked(kept, version) : kept;
    },
  }));
