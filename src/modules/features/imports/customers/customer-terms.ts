import type { Term } from '../../../../tables/table-reading';

function term(field: string, en: string, es: string, names: string, more?: Partial<Term>): Term {
  return { field, label: { en, es }, names: names.split('|').filter(Boolean), ...more };
}

/** What a column of a list of customers may hold. Headings are in English, Spanish and German, the surest first. */
// prettier-ignore
export const CUSTOMER_TERMS: readonly Term[] = [
  term('erpCode', 'ERP code', 'código ERP', 'customer code|customer number|customer no|customer id|account number|account no|account code|codigo cliente|codigo de cliente|cod cliente|numero de cliente|n cliente|no cliente|kundennummer|kunden nr|kd nr|debitorennummer|debitor|erp nummer|erp|code|codigo|account|cuenta|nummer', { isReference: true }),
  term('name', 'name', 'nombre', 'customer name|company name|razon social|nombre fiscal|nombre del cliente|firmenname|kundenname|company|empresa|firma|name 1|customer|cliente|kunde|nombre comercial'),
  term('taxId', 'tax number', 'NIF', 'vat|vat number|vat no|vat id|tax no|cif|nif cif|cif nif|nif iva|ust idnr|ust id|ust id nr|umsatzsteuer id|uid|steuernummer', { isReference: true }),
  term('contact', 'contact', 'contacto', 'contact person|contact name|persona de contacto|ansprechpartner|kontakt'),
  term('email', 'email', 'correo electrónico', 'e mail|email address|e mail address|correo|e mail adresse|mail'),
  term('phone', 'phone', 'teléfono', 'telephone|phone number|tel|tfno|tlf|telefon|telefonnummer|mobile|movil'),
  term('address', 'address', 'dirección', 'street|street address|address 1|address line 1|domicilio|calle|direccion 1|strasse|straße|adresse|anschrift'),
  term('address2', 'second line of the address', 'segunda línea de la dirección', 'address line 2|street 2|direccion 2|adresszusatz|adresse 2'),
  term('postcode', 'postcode', 'código postal', 'postal code|zip|zip code|cp|cod postal|plz|postleitzahl', { isReference: true }),
  term('city', 'city', 'población', 'town|ciudad|localidad|municipio|ort|stadt'),
  term('region', 'province or state', 'provincia', 'province|state|county|bundesland'),
  term('country', 'country', 'país', 'land'),
  term('language', 'language', 'idioma', 'lengua|sprache'),
  term('discountPercent', 'discount in percent', 'descuento en porcentaje', 'discount|discount %|descuento|descuento %|dto|dto %|rabatt|rabatt %|rabatt in %|nachlass', { holdsNumbers: true }),
  term('discountFraction', 'discount as a fraction (0.1 is 10 %)', 'descuento como fracción (0,1 es el 10 %)', '', { holdsNumbers: true }),
  term('notes', 'notes', 'notas', 'note|remarks|comments|observaciones|comentarios|bemerkung|bemerkungen|notizen'),
];
