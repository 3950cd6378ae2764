import type { Column } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { PACK } from './per-words';
import { plainWords } from './price-cells';

/** What may make the amount that is paid for one unit differ from the amount in the file. */
export type Condition = 'pack' | 'discount' | 'surcharge' | 'tax';

const TAX = '(?:vat|iva|igic|gst|mwst|ust|mehrwertsteuer|umsatzsteuer|tva|(?:sales )?tax(?:es)?|impuestos?|steuern?)';
const RATE = '(?:\\(?\\d+(?:[.,]\\d+)? ?%\\)? )?';
export const WITHOUT_TAX = new RegExp(
  `\\b(?:ex|exc|excl|exkl|excluding|exclusive of|without|before|plus|net of|(?:do )?not includ\\w+|sin|mas|no incluyen?|antes de|zzgl|zuzuglich|ohne|hors|senza)\\b[. ]*(?:(?:el|der|gesetzl\\w*)\\.? )*${RATE}${TAX}\\b\\.?|\\+ ?${RATE}${TAX}\\b|\\b${TAX}\\.? ${RATE}(?:is )?(?:excl\\w*|not included|extra|no incl\\w*|aparte|nicht enthalten|esclusa|non comprise)\\.?|\\bht\\b`,
  'g',
);
const PATTERNS: Record<Condition, RegExp> = {
  tax: new RegExp(`\\b(?:${TAX}|ttc|ivato)\\b|steuersatz`),
  discount:
    /discount|\b(?:disc|dtos?|dcto|dscto|rebates?|remises?|scont[oi]|skonto|multiplier)\b(?! ?(?:shrink|spring))|descuento|bonificaci|rabatt|nachlass/,
  surcharge: /surcharge|recargo|suplemento|zuschlag|aufschlag|majoration|supplement|maggiorazione/,
  pack: new RegExp(
    `\\b(?:${PACK}|packing|packaging|packed|embalaje|inhalt|conditionnement|colisage|multiplo)\\b|verpackung|packungs|packmenge|packsize`,
  ),
};

/** "VAT excluded" is what a price means anyway. In a sentence, a disc is a shrink disc. */
export function conditionsIn(text: string, isHeading = false): Condition[] {
  const plain = plainWords(text, 600)
    .replace(/\bi\.v\.a\b\.?/g, 'iva')
    .replace(/_/g, ' ')
    .replace(WITHOUT_TAX, ' ');
  const words = isHeading ? plain : plain.replace(/\b(?:disc|bx|ve)\b/g, ' ');
  return (Object.keys(PATTERNS) as Condition[]).filter((condition) => PATTERNS[condition].test(words));
}

const COUNTED_PACK = new RegExp(`\\b(?:${PACK}) (?:of|de|con|mit|zu|a|da) \\d|\\d(?:er)?[ -]?(?:${PACK})\\b`);

/** "Box of 100" or "100er Pack", but not a gearbox, nor a box with no number. */
export function countsPack(text: string): boolean {
  return /\d/.test(text) && COUNTED_PACK.test(plainWords(text));
}

const WARNINGS: Record<Condition, (words: string) => Localized> = {
  pack: (words) => ({
    en: `${words} speaks of packs, which do not divide a price. If a price is for a whole pack, choose "units that a price is for" for the column of pack sizes, or set it for the whole file.`,
    es: `${words} habla de envases, que no dividen el precio. Si un precio es el de un envase entero, elija "unidades por precio" para la columna que da su contenido, o fíjelo para todo el archivo.`,
  }),
  discount: (words) => ({
    en: `${words} speaks of a discount, which is not taken off: the prices are stored as they stand. If you want net prices, import a column of them. If it is what your supplier gives you, choose "supplier's discount" for its column or set it for the whole file, and it gives the costs.`,
    es: `${words} habla de un descuento, que no se resta: los precios se guardan tal cual. Si quiere precios netos, importe una columna que los contenga. Si es el que le hace su proveedor, elija "descuento del proveedor" para su columna o fíjelo para todo el archivo, y dará los costes.`,
  }),
  surcharge: (words) => ({
    en: `${words} speaks of a surcharge, which is not added: the prices are stored as they stand. If it is due, import prices that include it.`,
    es: `${words} habla de un recargo, que no se suma: los precios se guardan tal cual. Si procede, importe precios que lo incluyan.`,
  }),
  tax: (words) => ({
    en: `${words} speaks of tax. Prices are stored as they stand, and a quote adds tax to them. If these include it, import prices without it.`,
    es: `${words} habla de impuestos. Los precios se guardan tal cual, y la oferta les suma el impuesto. Si estos ya lo incluyen, importe precios sin él.`,
  }),
};

export function conditionWarning(condition: Condition, text: string): Localized {
  return WARNINGS[condition](quoted(text));
}

const UNIT_HEADING =
  /^(?:(?:price|pricing|sales?|selling|base|order) )?(?:units?|uom|u ?o? ?m|u ?d ?m|per|basis)(?: of (?:measure|sale|price))?$|^(?:unidad|ud|unid|base)(?: (?:de )?(?:medida|venta|precio))?$|^(?:preis|mengen|verkaufs|basis)?(?:einheit|einh)$|^(?:me|je|pro|por|preisbasis|preismenge|price (?:qty|quantity)|unit[ea](?: (?:de|di) \w+)?)$/;
const OTHER_HEADING =
  /weight|peso|gewicht|length|longitud|largo|lange|width|ancho|breite|diam|durchmesser|torque|moment|size|tamano|grosse|\b(?:mm|kg|nm|pos|page|pagina|seite|ean|gtin|moq|min|d|l)\b|minim|mindest|stock|bestand|existencias|group|grupo|gruppe|famil|class|clase|klasse/;
const DESCRIPTION = /descrip|descriz|beschreibung|bezeichnung|design|denomina|text|\bname|nombre|libelle/;

/** What a column that no field reads may say of the prices, going by its heading. */
export function topicOf({ key }: Pick<Column, 'key'>): Condition | 'unit' | 'description' | 'other' | undefined {
  const words = plainWords(key.replace(/ \(\d+\)$/, ''))
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  if (UNIT_HEADING.test(words)) return 'unit';
  const condition = conditionsIn(key, true).at(0);
  return condition ?? (DESCRIPTION.test(words) ? 'description' : OTHER_HEADING.test(words) ? 'other' : undefined);
}
