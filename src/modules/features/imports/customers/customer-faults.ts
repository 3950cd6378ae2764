import type { Localized } from '../../../../text/language';

export const CUSTOMER_FAULTS = {
  'percent-or-fraction': {
    en: 'A discount such as 0.1 could be 10 % or 0.1 %. Say whether this column holds percentages or fractions.',
    es: 'Un descuento como 0,1 puede ser el 10 % o el 0,1 %. Indique si esta columna contiene porcentajes o fracciones.',
  },
  'not-settable': {
    en: 'Only the language and the discount in percent can be set for a whole file of customers.',
    es: 'Solo el idioma y el descuento en porcentaje se pueden fijar para todo un archivo de clientes.',
  },
  'no-name-column': {
    en: "No column holds the customers' names, ERP codes or tax numbers. Say which one does.",
    es: 'Ninguna columna contiene los nombres, códigos ERP o NIF de los clientes. Indique cuál es.',
  },
  'unknown-language': {
    en: 'Documents are in English or Spanish, so this language is left out. Write en or es.',
    es: 'Los documentos se emiten en inglés o en español, así que este idioma se omite. Escriba en o es.',
  },
  'no-name': {
    en: 'This row matches no customer, and a new one needs a name. Write it.',
    es: 'Esta fila no coincide con ningún cliente, y uno nuevo necesita un nombre. Escríbalo.',
  },
  'several-customers': {
    en: 'Several customers have this. Give the right one its ERP code on its own page, and write that code in this row.',
    es: 'Varios clientes tienen este dato. Asigne al correcto su código ERP en su ficha, y escriba ese código en esta fila.',
  },
  namesake: {
    en: 'A customer with another ERP code or tax number has this too. This row is added as a separate customer.',
    es: 'Un cliente con otro código ERP u otro NIF también tiene este dato. Esta fila se añade como un cliente distinto.',
  },
  'stays-archived': {
    en: 'This customer is archived, and stays so. Restore it on its own page to quote to it.',
    es: 'Este cliente está archivado, y sigue así. Restáurelo en su ficha para hacerle ofertas.',
  },
  'address-kept': {
    en: 'This row has no street, so the stored address is kept. Give the whole address to change it.',
    es: 'Esta fila no tiene calle, así que se conserva la dirección guardada. Indique la dirección completa para cambiarla.',
  },
} satisfies Record<string, Localized>;

export type CustomerFault = keyof typeof CUSTOMER_FAULTS;
