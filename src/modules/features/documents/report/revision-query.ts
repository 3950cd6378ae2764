import { quantitySchema } from '../../../../input/input-schemas';
import { readerQuerySchema } from '../../../platform/http/parameters';

export const revisionQuerySchema = readerQuerySchema.extend({
  revision: quantitySchema('1', { min: 1, max: 2 ** 31 - 1, whole: true }).describe('The latest, unless given.'),
});
