import type { ContentText } from 'pdfmake/interfaces';
import { labelOf } from '../../../rules/message';
import type { ReportData } from './report-data';

/** pdfmake shrinks an index to 58 % of this. */
const INDEX_SIZE = 10.5;
const WORD = /(\p{L}[\p{L}\d]*(?:\.\p{L}[\p{L}\d]*)*(?:,[a-z]+)?)/u;

/** Sets formulas as a textbook does: "pN,tab" is an italic p with the rest below it, and "min" stays upright. */
export class Notation {
  private readonly symbols: ReadonlySet<string | undefined>;

  constructor(private readonly data: ReportData) {
    this.symbols = new Set([...data.program.definitions.values()].map(({ symbol }) => symbol));
  }

  formula(text: string): ContentText {
    return {
      text: text.split(WORD).flatMap((piece, index) => (index % 2 ? this.word(piece) : piece || [])),
      font: 'Serif',
    };
  }

  /** Empty for a value that has no symbol. */
  symbolOf(name: string): ContentText {
    return this.formula(this.data.program.definitions.get(name)?.symbol ?? '');
  }

  private word(word: string): (string | ContentText)[] {
    if (word.length > 1 && !this.symbols.has(word)) {
      // A bare name may be a word of a table's label, such as "count".
      const isName = /\.|\p{Ll}\p{Lu}/u.test(word);
      return [isName ? labelOf(this.data.program, word, this.data.style.language) : word];
    }
    const letters = word.startsWith('Δ') ? 2 : 1;
    const index = word.slice(letters).replace(/^,/, '');
    return [
      { text: word.slice(0, letters), italics: true, font: 'Serif' },
      ...(index ? [{ text: index, sub: true, font: 'Serif', fontSize: INDEX_SIZE }] : []),
    ];
  }
}
