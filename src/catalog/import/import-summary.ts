import { cellProblem } from '../../tables/table-problems';
import type { TableProblem } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import type { ReadPart } from './part-table';

/** One thing that an import does, or leaves undone, and the parts that it holds for. */
export interface SummaryLine<Words = Localized> {
  code: string;
  /** `review` deserves a look before the commit, and `incomplete` keeps a part from passing. */
  tone: 'neutral' | 'review' | 'incomplete';
  message: Words;
  count: number;
  /** The first of them. `written` is what the file calls the part; a part that is not in the file has no row. */
  parts: { reference: string; row?: number; written?: string }[];
}

export interface Remark extends Pick<SummaryLine, 'code' | 'tone'> {
  /** Remarks with the same code and details have the same words, which are made once. */
  details?: string;
  words(): Localized;
  /** It is also a warning on its row. */
  warns?: boolean;
}

const MOST_LINES_OF_A_CODE = 20;
const MOST_PARTS_OF_A_LINE = 200;
const MOST_WARNINGS = 5000;
const TONES: readonly SummaryLine['tone'][] = ['incomplete', 'review', 'neutral'];

/** Gathers what is said of each part into a few lines, and into warnings. */
export class ImportSummary {
  readonly warnings: TableProblem[] = [];
  private readonly byCode = new Map<string, Map<string, SummaryLine>>();

  /** `other` is a part outside the file, which the row changes too. */
  add({ code, tone, details = '', words, warns }: Remark, read: ReadPart, other?: string): void {
    const lines = this.byCode.get(code) ?? new Map<string, SummaryLine>();
    const line = lines.get(details) ?? { code, tone, message: words(), count: 0, parts: [] };
    this.byCode.set(code, lines.set(details, line));
    const { row, written, table } = read;
    const reference = other ?? read.part.reference;
    if (++line.count <= MOST_PARTS_OF_A_LINE)
      line.parts.push(other ? { reference } : { reference, row, ...(code === 'matched-by-size' && { written }) });
    if (!warns || this.warnings.length >= MOST_WARNINGS) return;
    const place = { name: table, columns: [] };
    this.warnings.push({
      ...cellProblem(place, row, undefined, { code, message: line.message }, 'warning'),
      reference,
    });
  }

  /** The gravest first, and then those that hold for the most parts. */
  lines(): SummaryLine[] {
    return [...this.byCode.values()]
      .flatMap((lines) => shortened([...lines.values()].sort((one, other) => other.count - one.count)))
      .sort((one, other) => TONES.indexOf(one.tone) - TONES.indexOf(other.tone));
  }
}

function shortened(lines: SummaryLine[]): SummaryLine[] {
  const rest = lines.slice(MOST_LINES_OF_A_CODE);
  if (rest.length === 0) return lines;
  const others = {
    ...rest[0],
    message: { en: 'Likewise, with other fields or figures.', es: 'Lo mismo, con otros campos o cifras.' },
    count: rest.reduce((sum, { count }) => sum + count, 0),
    parts: rest.flatMap(({ parts }) => parts).slice(0, MOST_PARTS_OF_A_LINE),
  };
  return [...lines.slice(0, MOST_LINES_OF_A_CODE), others];
}
