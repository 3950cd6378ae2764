import type { SeparatorName } from '../../../../src/tables/csv-dialect';
import { decimalMarkOf } from '../../../../src/units/number';

/** What the reader's spreadsheet splits a CSV at. It follows the computer's region, and not the page's language. */
export function regionalSeparator(): SeparatorName {
  return decimalMarkOf(navigator.language) === ',' ? 'semicolon' : 'comma';
}
