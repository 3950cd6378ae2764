import { type Command, Option, type OptionValues } from 'commander';
import { fileError } from '../../tables/grid';
import { type Column, type ColumnChoice, ENCODINGS, type Mapping, type TableProblem } from '../../tables/table-reading';
import { inEachLanguage, type Language } from '../../text/language';
import { quoted } from '../../text/matching';
import { type DecimalMark, decimalMarkOf } from '../../units/number';

const MARKS: Record<string, DecimalMark> = { comma: ',', point: '.' };
const HELP = {
  column: {
    en: 'what a column holds, with its unit after a colon, or - to leave it out; may be repeated',
    es: 'qué contiene una columna, con su unidad tras dos puntos, o - para omitirla; se puede repetir',
  },
  decimalMark: {
    en: 'the decimal mark of the file, where a number such as 2.400 reads two ways',
    es: 'el separador decimal del archivo, si un número como 2.400 se lee de dos maneras',
  },
  sheet: { en: 'read only this sheet of a workbook', es: 'lee solo esta hoja de un libro' },
  encoding: { en: 'of a text file whose accents come out wrong', es: 'de un archivo de texto cuyas tildes salen mal' },
};

/** The options that answer what a table leaves unclear. */
export function withMappingOptions(command: Command, language: Language): Command {
  return command
    .option('--column <HEADING=FIELD>', HELP.column[language], (typed, earlier: string[] = []) => [...earlier, typed])
    .addOption(new Option('--decimal-mark <MARK>', HELP.decimalMark[language]).choices(Object.keys(MARKS)))
    .option('--sheet <NAME>', HELP.sheet[language])
    .addOption(new Option('--encoding <NAME>', HELP.encoding[language]).choices(ENCODINGS));
}

export function mappingOf({ column = [], sheet, encoding, locale, decimalMark }: OptionValues): Mapping {
  const columns = Object.fromEntries((column as string[]).map(columnChoice));
  const mark = MARKS[decimalMark] ?? decimalMarkOf(locale);
  return { columns, sheet, encoding, decimalMark: mark, isDecimalMarkSure: decimalMark !== undefined };
}

/** Names the flag that settles a number which reads two ways. */
export function withMarkFlag(problem: TableProblem, columns: readonly Column[]): TableProblem {
  if (problem.code !== 'ambiguous-number' || problem.column === undefined) return problem;
  const likely = columns.find(({ key }) => key === problem.column)?.likelyDecimalMark;
  const name = Object.keys(MARKS).find((one) => MARKS[one] === likely);
  const hint = name
    ? {
        en: ` Or add --decimal-mark ${name}, which the rest of the file suggests.`,
        es: ` O añada --decimal-mark ${name}, como sugiere el resto del archivo.`,
      }
    : {
        en: ' Or add --decimal-mark comma or --decimal-mark point.',
        es: ' O añada --decimal-mark comma o --decimal-mark point.',
      };
  return { ...problem, message: inEachLanguage((language) => problem.message[language] + hint[language]) };
}

function columnChoice(typed: string): [string, ColumnChoice] {
  const [, heading, field, unit] = /^(.+)=([^=:]*)(?::(.+))?$/s.exec(typed) ?? [];
  if (heading !== undefined) return [heading.trim(), { field: /^-?$/.test(field.trim()) ? null : field.trim(), unit }];
  throw fileError(
    '--column',
    'usage',
    `Write ${quoted(typed)} as HEADING=FIELD, such as L=loadLength or Mt=torque:kNm.`,
    `Escriba ${quoted(typed)} como ENCABEZADO=CAMPO, por ejemplo L=loadLength o Mt=torque:kNm.`,
  );
}
