import { checkEmail } from '../../../../input/email-address';
import { InputError, type InputIssue } from '../../../../input/input-error';
import { parseInput } from '../../../../input/input-schemas';
import { times } from '../../../../money/amount';
import type { Refine } from '../../../../tables/columns';
import type { Cell, Grid } from '../../../../tables/grid';
import { readTables } from '../../../../tables/read-tables';
import { cellProblem, tableProblem } from '../../../../tables/table-problems';
import type { Mapping, Reading, Row, Table, TableProblem } from '../../../../tables/table-reading';
import { type NewCustomer, newCustomerSchema } from '../../customers/customers.schemas';
import { CUSTOMER_FAULTS, type CustomerFault } from './customer-faults';
import { CUSTOMER_TERMS } from './customer-terms';

export interface CustomerRow {
  number: number;
  /** Blank cells are left out. */
  given: Partial<NewCustomer>;
  /** Its address has no street, so it must not replace a whole one. */
  lacksStreet: boolean;
  report(field: string, issue: Omit<InputIssue, 'field'>, severity?: TableProblem['severity']): void;
}

const SETTABLE = ['language', 'discountPercent'];
const IDENTIFYING = ['name', 'erpCode', 'taxId'];
const LANGUAGE_NAMES = {
  en: /^(?:en(?:[-_]\w\w)?|eng|english|ingl[eé]s|englisch)$/i,
  es: /^(?:es(?:[-_]\w\w)?|esp|spa|spanish|espa[nñ]ol|castellano|spanisch)$/i,
};
const NOTHING = /^(?:[-–—]+|n\/a)$/i;
const givenSchema = newCustomerSchema.partial();

const faultOf = (code: CustomerFault): Omit<InputIssue, 'field'> => ({ code, message: CUSTOMER_FAULTS[code] });
const mayBeFraction = (cell: Cell | undefined): boolean => /^0?[.,]\d*[1-9]\d*$/.test(String(cell));

const askOfFractions: Refine = (drafts, vocabulary) => {
  for (const draft of drafts) {
    if (draft.chosen || draft.terms[0]?.field !== 'discountPercent' || !draft.cells.some(mayBeFraction)) continue;
    draft.terms = ['discountPercent', 'discountFraction'].flatMap((field) => vocabulary.term(field) ?? []);
    draft.question = CUSTOMER_FAULTS['percent-or-fraction'];
  }
};

/** The customers that a file holds, before they are compared with the stored ones. */
export function readCustomerFile(grids: readonly Grid[], mapping: Mapping): Reading & { rows: CustomerRow[] } {
  const { tables, ...reading } = readTables(grids, CUSTOMER_TERMS, mapping, { refine: askOfFractions });
  const { problems } = reading;
  const set = Object.fromEntries(Object.entries(mapping.set ?? {}).filter(([, typed]) => typed.trim() !== ''));
  for (const field of Object.keys(set).filter((name) => !SETTABLE.includes(name))) {
    problems.push({ ...faultOf('not-settable'), field, severity: 'error' });
  }
  const named = tables.filter(({ columns }) => columns.some(({ field }) => IDENTIFYING.includes(field ?? '')));
  // A workbook's other sheets may hold anything.
  for (const table of tables.filter((one) => !named.includes(one))) {
    problems.push(tableProblem(table, undefined, faultOf('no-name-column'), named.length > 0 ? 'warning' : 'error'));
  }
  const rows: CustomerRow[] = [];
  for (const table of named) {
    for (const row of table.rows()) {
      if (row.problems?.length) problems.push(...row.problems);
      else rows.push(...customerIn(table, row, set, problems));
    }
  }
  return { ...reading, rows };
}

function customerIn(table: Table, row: Row, set: Record<string, string>, problems: TableProblem[]): CustomerRow[] {
  const filled = Object.entries(row.values).filter(([, cell]) => !NOTHING.test(String(cell)));
  if (filled.length === 0) return [];
  const cells: Record<string, string | undefined> = {
    ...set,
    ...Object.fromEntries(filled.map(([field, cell]) => [field, String(cell)])),
  };
  const { address: street, address2, postcode, city, region, country, language, discountFraction, ...plain } = cells;
  const discount = table.columns.find(({ field }) => field?.startsWith('discount'));
  const report: CustomerRow['report'] = (field, issue, severity) => {
    const column = field === 'discountPercent' ? (discount?.field ?? field) : field;
    problems.push({ ...cellProblem(table, row, column, issue, severity), reference: cells.name ?? cells.erpCode });
  };
  if (discount?.how === 'recognised' && mayBeFraction(row.values.discountPercent)) {
    report('discountPercent', faultOf('percent-or-fraction'));
    return [];
  }
  const spoken = Object.entries(LANGUAGE_NAMES).find(([, names]) => names.test(language ?? ''))?.[0];
  if (language && !spoken) report('language', faultOf('unknown-language'), 'warning');
  const lines = [street, address2, [postcode, city].filter(Boolean).join(' '), region !== city && region, country];
  const address = lines.filter(Boolean).join('\n') || undefined;
  const style = { decimalMark: discount?.decimalMark };
  try {
    const discountPercent = discountFraction ?? plain.discountPercent;
    const given = parseInput(givenSchema, { ...plain, discountPercent, address, language: spoken }, style);
    if (discountFraction && given.discountPercent && !discountFraction.includes('%')) {
      Object.assign(given, parseInput(givenSchema, { discountPercent: Number(times(given.discountPercent, 100)) }));
    }
    return [{ number: row.number, given, lacksStreet: street === undefined, report }];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) report(issue.field, issue);
    return [];
  }
}

/** Reports a bad address, and says whether it is one. */
export function hasBadEmail({ given, report }: CustomerRow): boolean {
  try {
    checkEmail(given.email);
    return false;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report('email', error.issues[0]);
    return true;
  }
}
