import { readPart } from '../../solver/configuration';
import type { Snapshot } from '../selection/snapshot';
import type { Design } from './calculation';

/** The same design with its part as the catalogue has it now. One that has left the catalogue is an `InputError`. */
export function designToday(design: Design, { catalog }: Pick<Snapshot, 'catalog'>): Design {
  const { application, settings, part, partOrigin } = design;
  return {
    application,
    settings,
    partOrigin,
    part: partOrigin === 'typed' ? part : readPart(part.reference, catalog, 'configuration.part'),
  };
}
