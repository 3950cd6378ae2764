import type { EntityManager } from 'typeorm';
import type { Catalog } from '../../../catalog/catalog';
import { completed, type Given } from '../../../catalog/import/completion';
import { isRatedByPoints } from '../../../catalog/kinds';
import { type Part, POINT_RATINGS } from '../../../catalog/part';
import { LONGEST_SOURCE } from '../../../catalog/part-fields';
import type { Design } from '../../../designs/calculation';

type Values = Record<string, unknown>;

/** What an engineer entered for one configuration. */
export interface OfferedRating {
  shaftDiameter: number;
  figures: Values;
  attributes: Values;
  source: string;
}

/**
 * Offers the catalogue a rating for the design's part, unless that is a typed one of another build. A further rating
 * for the configuration joins the first, as it does in the configuration.
 */
export async function offerRating(
  manager: EntityManager,
  { userId, configurationId, design }: { userId: string; configurationId: string; design: Design },
  { values, attributes = {}, source }: { values: Values; attributes?: Values; source: string },
  catalog: Catalog,
): Promise<void> {
  const listed = catalog.find(design.part.reference);
  const isOther = (field: keyof Part): boolean => listed?.[field] !== undefined && listed[field] !== design.part[field];
  if (!listed || (['maker', 'kind', 'innerDiameter', 'outerDiameter', 'length'] as const).some(isOther)) return;
  await manager.query(
    `INSERT INTO rating_offers AS o (reference, configuration_id, shaft_diameter, figures, attributes, source, user_id)
     VALUES ($1, $2, $3, $4, $5, $6, $7)
     ON CONFLICT (reference, configuration_id, shaft_diameter) WHERE status = 'offered' DO UPDATE SET
       version = o.version + 1, figures = o.figures || $4, attributes = o.attributes || $5, user_id = $7, offered_at = now(),
       source = CASE WHEN strpos(o.source, $6) > 0 THEN o.source ELSE left($6 || '; ' || o.source, ${LONGEST_SOURCE}) END`,
    [listed.reference, configurationId, design.application['shaft.diameter'], values, attributes, source, userId],
  );
}

/** The stored part as an import of the rating would leave it. A shrink disc keeps its other shafts. */
export function withOfferedRating(stored: Part, { shaftDiameter, figures, attributes, source }: OfferedRating): Part {
  const given: Given = { ...figures, basis: 'published', source };
  if (Object.keys(attributes).length > 0) given.custom = { ...stored.custom, ...attributes };
  const ofPoint = isRatedByPoints(stored.kind) ? POINT_RATINGS.filter((field) => field in figures) : [];
  if (ofPoint.length > 0)
    given.points = [{ shaftDiameter, ...Object.fromEntries(ofPoint.map((field) => [field, figures[field]])) }];
  for (const field of ofPoint) delete given[field];
  const { record } = completed(stored, given);
  if (given.points) record.points?.sort((one, other) => one.shaftDiameter - other.shaftDiameter);
  const sources = stored.source?.includes(source) ? [stored.source] : [source, stored.source];
  return { ...record, source: sources.filter(Boolean).join('; ').slice(0, LONGEST_SOURCE) } as unknown as Part;
}
