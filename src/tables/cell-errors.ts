import { quoted } from '../text/matching';
import { type Refusal, refusal } from '../units/read-or-refused';
import type { Cell } from './grid';
import { MISLEADING_FORMAT, NO_VALUE } from './workbook/sheet-listener';

/** Most errors end in ! or ? in every language: #¡DIV/0!, #WERT!, #¿NOMBRE?. The others are listed. */
const ERROR =
  /^(?:#[¡¿]?\p{L}[\p{L}\d/_. ]*[!?]|#(?:N[/.]?[ABDV]\.?|I\/T|Н\/Д|YOK|BRAK|SAKNAS|HIÁNYZIK|NENÍ_K_DISPOZICI|GETTING_DATA|DIV\/0|REF|VALUE|NAME|NUM|ERROR)|#{3,}|(?:Err|Error|Fehler|Erreur) ?: ?\d{3})$/iu;

/** Refuses a cell that shows a spreadsheet's error, in a workbook or in text saved from one. */
export function cellError(cell: Cell): Refusal | undefined {
  if (typeof cell === 'number' || !ERROR.test(cell)) return undefined;
  if (cell === NO_VALUE) {
    return refusal(
      'uncalculated-formula',
      'This formula has no stored value. Open the workbook in Excel or LibreOffice, recalculate it and save it.',
      'Esta fórmula no tiene un valor guardado. Abra el libro en Excel o LibreOffice, recalcúlelo y guárdelo.',
    );
  }
  if (cell === MISLEADING_FORMAT) {
    return refusal(
      'misleading-format',
      "This cell's number format hides its value, or shows another. Give it the format General, and check the value.",
      'El formato de número de esta celda oculta su valor o muestra otro. Dele el formato General y compruebe el valor.',
    );
  }
  return refusal(
    'cell-error',
    `${quoted(cell)} is a spreadsheet's error, not a value. Mend the formula, or type the value.`,
    `${quoted(cell)} es un error de la hoja de cálculo, no un valor. Corrija la fórmula o escriba el valor.`,
  );
}
