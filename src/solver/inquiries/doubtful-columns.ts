import { type Cell, isNumeric } from '../../tables/grid';
import type { Column } from '../../tables/table-reading';
import { isUnitText } from '../../tables/heading-units';
import { unaccented } from '../../text/unaccented';
import { splitQuantity } from '../../units/number';

/** Parts of words, as German runs them together. */
const ENGINEERING = new RegExp(
  [
    'torq|torsi|moment|force|fuerza|kraft|load|carga|esfuerzo|thrust|empuje|axial|radial|bend|flex|flect|bieg',
    'power|potencia|leistung|speed|velocidad|drehzahl|factor|faktor|coef|shock|choque|stoss|cycle|ciclo|zykl',
    'shaft|welle|\\bejes?\\b|\\bhubs?\\b|cubo|nabe|diam|durchm|[ø⌀]|bore|bohrung|agujero|hollow|hueco|keyway|chavet',
    'mater|werkst|yield|elastic|streckgr|strength|stress|press|presion|fricti|rozam|reibw|clearance|toleran|temp\\b|temperat',
    'length|longitud|lange|width|ancho|breite|centring|centering|centrad|zentrier|shoulder|resalte|blind|ciego',
    '\\btension|spannung|trum|\\bpull\\b|\\btiro\\b|\\bmass\\b|\\bmasa\\b|weight|\\bpeso\\b|gewicht|inerti|inercia|tragheit|helix|helic|wrap|umschling',
    'offset|overh[au]ng|voladizo|uberhang|bearing|rodamiento|cojinete|lagerab|\\bspan\\b|\\barm\\b|brazo|brak(?:e|ing)|frenad|arranque|anlauf',
    '\\bkeys?\\b(?! account)|passfeder|\\bnut\\b|keyed|keyseat|corros|korros|washdown|lavado|stainless|inox|rostfrei|outdoor|intemperie|environment|ambient|umgebung',
  ].join('|'),
);
const REMARKS = /\b(?:not[ea]s?|notiz(?:en)?)\b|comment|coment|remark|observ|bemerk/;
/** Headings under which numbers only name or count things. */
const CLERICAL = new RegExp(
  [
    '#|\\b(id|no|nr|n°|num|ref|pos|row|line|item|case|test|tag|job|rfq|po|qty|pcs|uds|cant|year|ano|tel|fax|zip|cp|plz|rev)\\b',
    'number|numero|nummer|refer|posi|linea|fila|zeile|caso|code|codigo|index|name|nombre|label|serial|drawing|plano|zeichnung',
    'inquir|enquir|request|consulta|solicitud|anfrage|order|pedido|auftrag|quot|offer|oferta|angebot|proje|proyecto',
    'customer|client|kunde|contact|phone|telefon|plant|site|machine|maquina|maschine|applica|aplicacion|anwendung|articl|articulo|artikel',
    'quantit|cantidad|unidades|menge|anzahl|stuck|price|precio|preis|cost|budget|date|fecha|datum|deliver|entrega|plazo|termin|priori',
    'note|nota|notiz|comment|coment|remark|observ|bemerk|descri|beschreib|bezeichn',
  ].join('|'),
);

const DUTY =
  /\bduty\b|^(?:service|servicio|operation)$|(?:load|service) (?:type|class)|(?:type|kind) of (?:load|service)|operating (?:cond|mode)|(?:tipo|clase|condiciones) de (?:carga|servicio|trabajo)|\bregimen\b|betriebs(?:art|beding|weise)|belastung|lastart|einsatzbeding|revers|inversiones/;

/** Gear makers class a load as uniform, moderate or heavy, by letter or by Roman numeral. */
const DUTY_CLASS = /^(?:[UMH]|I{1,3}|IV)$/;

export function namesDuty(heading: string): boolean {
  return DUTY.test(unaccented(heading));
}

export function namesRemarks(heading: string): boolean {
  return REMARKS.test(unaccented(heading));
}

function hasUnit(cell: Cell): boolean {
  if (typeof cell === 'number' || !isNumeric(cell)) return false;
  const { unit } = splitQuantity(cell);
  // "12 C" and "3m" are as often a position's name.
  return unit.length > 1 && isUnitText(unit);
}

/** Whether a column that is not read may hold something that would change a verdict. */
export function isDoubtful({ key, unit }: Column, cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  if (filled.length === 0) return false;
  const heading = unaccented(key).replace(/[_.]/g, ' ');
  if (unit !== undefined && isUnitText(unit)) return true;
  if (ENGINEERING.test(heading) || namesDuty(key) || filled.some(hasUnit)) return true;
  if (CLERICAL.test(heading)) return false;
  if (filled.every((cell) => DUTY_CLASS.test(String(cell)))) return true;
  const counts = filled.length > 1 && filled.every((cell, index) => Number(cell) === Number(filled[0]) + index);
  const numbers = filled.filter((cell) => /^[-+]?[\d.,' ]+$/.test(String(cell)));
  return !counts && numbers.length * 2 >= filled.length;
}
