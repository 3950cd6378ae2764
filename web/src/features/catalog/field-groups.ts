import type { PartField } from '../../../../src/catalog/part-fields';

export type FieldGroup = 'identity' | 'sizes' | 'ratings' | 'provenance' | 'others';

export function groupOf({ name, unit, rating, toleranceOf }: PartField): FieldGroup {
  if (['reference', 'maker', 'series', 'kind', 'discontinued', 'erpCode'].includes(name)) return 'identity';
  if (['basis', 'source', 'ratedAs'].includes(name)) return 'provenance';
  if (unit === 'mm' || toleranceOf) return 'sizes';
  return rating ? 'ratings' : 'others';
}
