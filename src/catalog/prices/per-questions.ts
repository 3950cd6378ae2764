import type { TableProblem } from '../../tables/table-reading';
import { listed, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { PER_ANSWERS, type PerQuestion } from './per-answers';
import type { Per } from './per-words';

/** Something in a file that says how many units a price is for. */
export interface Statement extends Per {
  /** As the file has it. */
  text: string;
  /** The key of the column that it stands in or over. */
  column?: string;
  /** It is about screws, and no other rows. */
  isOfScrews?: boolean;
  /** It is the "pcs" of a column that never counts them, and yields to a count in the price's own cell or heading. */
  isOnlyUnit?: boolean;
}

const MOST_QUESTIONS = 8;

/** Settles how many units each price is for, by the file's statements and a person's answers, or else asks. */
export class PerQuestions {
  private readonly reported = new Set<string>();
  private asked = 0;

  constructor(
    private readonly set: Partial<Record<string, string>>,
    private readonly problems: TableProblem[],
  ) {
    for (const [field, answers] of Object.entries(PER_ANSWERS)) {
      if (set[field] === undefined || answers.some((answer) => answer === set[field])) continue;
      const message = {
        en: `Give ${listed([...answers], 'en', 'or')}.`,
        es: `Indique ${listed([...answers], 'es', 'or')}.`,
      };
      problems.push({ field, code: 'unknown-answer', message, severity: 'error' });
    }
  }

  /** `statements` run from the nearest to the price to the farthest. Nothing comes back while a question is open. */
  settle(statements: readonly Statement[], row: number, setCount?: number, ofColumn?: number): number | undefined {
    if (statements.length === 0) return setCount ?? 1;
    const agree = statements.every(({ count }) => count === statements[0].count);
    if (setCount !== undefined) {
      // A column of prices per 100 may stand beside one of unit prices.
      const count = agree ? (ofColumn ?? setCount) : setCount;
      const other = statements.find((statement) => statement.count !== count);
      if (other) this.overruled('per', other.text);
      return count;
    }
    const sure = statements.filter(({ isDoubtful }) => !isDoubtful);
    // A pack of unknown size raises no doubt once something else gives the count.
    const isCounted = sure.some(({ isOnlyUnit }) => !isOnlyUnit);
    const doubt = statements.find(
      ({ isDoubtful, count }) => isDoubtful && (count ? count !== (sure[0]?.count ?? 1) : !isCounted),
    );
    let holding = sure;
    if (doubt) {
      const answer = this.answer('perDoubt', doubt.text);
      if (answer === undefined || (answer === 'applies' && doubt.count === undefined))
        return this.ask(
          doubt.count ? 'perDoubt' : 'per',
          doubt.count ? 'unclear-per' : 'unclear-pack',
          doubt.text,
          doubtful(doubt, row),
        );
      if (answer === 'applies')
        holding = statements.filter(({ count, isDoubtful }) => count && (!isDoubtful || count > 1));
    }
    const [nearest, farthest] = [holding.at(0), holding.findLast(({ count }) => count !== holding[0].count)];
    if (!nearest || !farthest) return nearest?.count ?? 1;
    const answer = this.answer('perConflict', farthest.text);
    if (answer) return (answer === 'nearest' ? nearest : farthest).count;
    const subject = [nearest.column ?? nearest.text, nearest.count, farthest.column ?? farthest.text].join();
    return this.ask('perConflict', 'conflicting-per', subject, conflicting(nearest, farthest, row));
  }

  /** Whether a column of 0 to 3 holds Datanorm's codes. Nothing comes back while that is open. */
  areCodes(column: string): boolean | undefined {
    if (this.set.per !== undefined) return false;
    const answer = this.answer('perCodes', column);
    if (answer) return answer === 'codes';
    return this.ask('perCodes', 'per-codes', column, {
      en: `${quoted(column)} holds only numbers from 0 to 3. In Datanorm these are codes for a price per 1, 10, 100 and 1000 units. Say whether they are codes or numbers of units.`,
      es: `${quoted(column)} solo contiene números del 0 al 3. En Datanorm son códigos de precio por 1, 10, 100 y 1000 unidades. Indique si son códigos o números de unidades.`,
    });
  }

  /** A column that a person has left out says that some prices are not for one unit. */
  leftOut({ column = '', text }: Statement): void {
    this.warn(
      column,
      { field: column, column, code: 'answered-for-file' },
      {
        en: `${quoted(column)} is left out, although it holds ${quoted(text)}. It divides no price.`,
        es: `${quoted(column)} se omite, aunque contiene ${quoted(text)}. No divide ningún precio.`,
      },
    );
  }

  private answer<Question extends PerQuestion>(
    question: Question,
    text: string,
  ): (typeof PER_ANSWERS)[Question][number] | undefined {
    const answer = PER_ANSWERS[question].find((known) => known === this.set[question]);
    if (answer) this.overruled(question, text);
    return answer;
  }

  private overruled(field: string, text: string): void {
    if (this.reported.has(field)) return;
    this.warn(
      field,
      { field, code: 'answered-for-file' },
      {
        en: `Where the file says ${quoted(text)}, the units that a price is for follow what you have set.`,
        es: `Donde el archivo dice ${quoted(text)}, las unidades por precio son las que usted ha indicado.`,
      },
    );
  }

  private warn(key: string, place: Pick<TableProblem, 'field' | 'column' | 'code'>, message: Localized): void {
    if (!this.reported.has(key)) this.problems.push({ ...place, message, severity: 'warning' });
    this.reported.add(key);
  }

  /** With no row, so that leaving bad rows out does not get round it. */
  private ask(field: string, code: string, subject: string, message: Localized): undefined {
    const key = `${code} ${this.asked < MOST_QUESTIONS ? subject : ''}`;
    if (this.reported.has(key)) return undefined;
    this.reported.add(key);
    this.asked++;
    this.problems.push({ field, code, message, severity: 'error' });
    return undefined;
  }
}

function named({ text, column }: Statement): string {
  return column === undefined || column === text ? quoted(text) : `${quoted(text)} (${column.slice(0, 40)})`;
}

function doubtful(statement: Statement, row: number): Localized {
  const [words, { count }] = [named(statement), statement];
  if (count === undefined) {
    return {
      en: `${words} may mean that a price is for a whole pack, as in row ${row}. Say which column holds the units that a price is for, set them for the whole file, or say that it does not apply.`,
      es: `${words} puede significar que el precio es el de un envase entero, como en la fila ${row}. Indique qué columna contiene las unidades por precio, fíjelas para todo el archivo, o indique que no se aplica.`,
    };
  }
  const rows = statement.isOfScrews
    ? { en: 'the prices of screws', es: 'los precios de los tornillos' }
    : { en: 'prices', es: 'los precios' };
  return {
    en: `${words} may mean that ${rows.en} are for ${count} units, first in row ${row}. Say whether it applies. If it does to some rows only, add a column "Price unit".`,
    es: `${words} puede significar que ${rows.es} son por ${count} unidades, empezando por la fila ${row}. Indique si se aplica. Si solo vale para algunas filas, añada una columna "Unidad de precio".`,
  };
}

function conflicting(nearest: Statement, farthest: Statement, row: number): Localized {
  return {
    en: `The price in row ${row} is per ${nearest.count} by ${named(nearest)}, which stands nearer to it, and per ${farthest.count} by ${named(farthest)}. Say which holds.`,
    es: `El precio de la fila ${row} es por ${nearest.count} según ${named(nearest)}, que está más cerca, y por ${farthest.count} según ${named(farthest)}. Indique cuál vale.`,
  };
}
