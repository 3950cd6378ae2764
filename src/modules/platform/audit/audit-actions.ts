import type { Language, Localized } from '../../../text/language';

/** The part of an action before its dot. */
export const KINDS = new Map<string, Localized>([
  ['configuration', { en: 'Configurations', es: 'Configuraciones' }],
  ['quote', { en: 'Quotes', es: 'Ofertas' }],
  ['customer', { en: 'Customers', es: 'Clientes' }],
  ['part', { en: 'Parts', es: 'Piezas' }],
  ['supplier', { en: 'Suppliers', es: 'Proveedores' }],
  ['price', { en: 'Prices', es: 'Precios' }],
  ['company', { en: 'Company', es: 'Empresa' }],
  ['import', { en: 'Imports', es: 'Importaciones' }],
  ['rulebook', { en: 'Rulebooks', es: 'Reglamentos' }],
  ['setting', { en: 'Settings', es: 'Ajustes' }],
  ['user', { en: 'Accounts', es: 'Cuentas' }],
  ['login', { en: 'Sign-ins', es: 'Sesiones' }],
  ['token', { en: 'API tokens', es: 'Tokens de API' }],
  ['request', { en: 'Refusals', es: 'Denegaciones' }],
  ['records', { en: 'Seals', es: 'Sellos' }],
]);

/** The short name of each action. Its sentence is in `deeds.ts`. */
const TITLES = {
  'configuration.created': { en: 'Saved a configuration', es: 'Guardó una configuración' },
  'configuration.changed': { en: "Changed a configuration's details", es: 'Cambió los datos de una configuración' },
  'configuration.revised': { en: 'Made a revision', es: 'Creó una revisión' },
  'configuration.submitted': { en: 'Submitted for approval', es: 'Envió a aprobación' },
  'configuration.withdrawn': { en: 'Withdrew a submission', es: 'Retiró un envío' },
  'configuration.approved': { en: 'Approved and signed', es: 'Aprobó y firmó' },
  'configuration.rejected': { en: 'Rejected a revision', es: 'Rechazó una revisión' },
  'configuration.revoked': { en: 'Revoked an approval', es: 'Revocó una aprobación' },
  'configuration.rated': { en: "Entered a supplier's rating", es: 'Introdujo un valor del proveedor' },
  'configuration.commented': { en: 'Commented', es: 'Comentó' },
  'quote.created': { en: 'Started a quote', es: 'Inició una oferta' },
  'quote.changed': { en: 'Changed a draft quote', es: 'Modificó un borrador de oferta' },
  'quote.sign-off-requested': { en: 'Asked for a sign-off', es: 'Pidió un visto bueno' },
  'quote.signed-off': { en: 'Signed off a quote', es: 'Dio el visto bueno a una oferta' },
  'quote.sign-off-refused': { en: 'Refused a sign-off', es: 'Denegó un visto bueno' },
  'quote.issued': { en: 'Issued a quote', es: 'Emitió una oferta' },
  'quote.accepted': { en: 'Marked a quote as accepted', es: 'Marcó una oferta como aceptada' },
  'quote.order-corrected': { en: 'Corrected an order', es: 'Corrigió un pedido' },
  'quote.lost': { en: 'Marked a quote as lost', es: 'Marcó una oferta como perdida' },
  'quote.sent': { en: 'Sent a quote by mail', es: 'Envió una oferta por correo' },
  'quote.expired': { en: 'Marked a quote as expired', es: 'Marcó una oferta como caducada' },
  'quote.superseded': { en: 'Replaced a quote by its revision', es: 'Sustituyó una oferta por su revisión' },
  'quote.discarded': { en: 'Discarded a draft quote', es: 'Descartó un borrador de oferta' },
  'customer.created': { en: 'Added a customer', es: 'Añadió un cliente' },
  'customer.changed': { en: 'Changed a customer', es: 'Modificó un cliente' },
  'part.added': { en: 'Added a part', es: 'Añadió una pieza' },
  'part.changed': { en: 'Changed a part', es: 'Modificó una pieza' },
  'part.discontinued': { en: 'Discontinued a part', es: 'Descatalogó una pieza' },
  'part.restored': { en: 'Brought a part back', es: 'Volvió a ofrecer una pieza' },
  'supplier.asked': { en: 'Asked about a part', es: 'Preguntó por una pieza' },
  'supplier.withdrawn': { en: 'Withdrew a question', es: 'Retiró una pregunta' },
  'supplier.sent': { en: 'Sent a supplier its questions', es: 'Envió sus preguntas a un proveedor' },
  'supplier.dismissed': { en: 'Dismissed an answer', es: 'Descartó el aviso de una respuesta' },
  'supplier.rating-accepted': { en: "Accepted an engineer's rating", es: 'Aceptó los valores de un ingeniero' },
  'supplier.rating-declined': { en: "Declined an engineer's rating", es: 'Rechazó los valores de un ingeniero' },
  'price.list-created': { en: 'Added a price list', es: 'Añadió una tarifa' },
  'price.list-changed': { en: 'Changed a price list', es: 'Modificó una tarifa' },
  'price.created': { en: 'Added a price', es: 'Añadió un precio' },
  'price.changed': { en: 'Changed a price', es: 'Modificó un precio' },
  'company.changed': { en: "Changed the company's settings", es: 'Cambió los ajustes de la empresa' },
  'company.logo-uploaded': { en: 'Uploaded a logo', es: 'Subió un logotipo' },
  'import.uploaded': { en: 'Uploaded a file to import', es: 'Subió un archivo para importar' },
  'import.offered': { en: "Offered a release's parts", es: 'Propuso las piezas de una versión' },
  'import.committed': { en: 'Committed an import', es: 'Confirmó una importación' },
  'import.reverted': { en: 'Reverted an import', es: 'Revirtió una importación' },
  'import.discarded': { en: 'Discarded an import', es: 'Descartó una importación' },
  'rulebook.drafted': { en: 'Started a draft rulebook', es: 'Inició un borrador de reglamento' },
  'rulebook.edited': { en: 'Edited a draft rulebook', es: 'Editó un borrador de reglamento' },
  'rulebook.rebased': { en: 'Brought a draft up to date', es: 'Actualizó un borrador de reglamento' },
  'rulebook.published': { en: 'Published a rulebook', es: 'Publicó un reglamento' },
  'rulebook.discarded': { en: 'Discarded a draft rulebook', es: 'Descartó un borrador de reglamento' },
  'setting.changed': { en: 'Changed a setting', es: 'Cambió un ajuste' },
  'user.created': { en: 'Added an account', es: 'Añadió una cuenta' },
  'user.changed': { en: 'Changed an account', es: 'Modificó una cuenta' },
  'user.password-reset': { en: 'Reset a password', es: 'Restableció una contraseña' },
  'user.password-changed': { en: 'Changed their password', es: 'Cambió su contraseña' },
  'login.opened': { en: 'Signed in', es: 'Inició sesión' },
  'login.closed': { en: 'Signed out', es: 'Cerró sesión' },
  'login.revoked': { en: 'Ended a session or token', es: 'Anuló una sesión o un token' },
  'login.throttled': { en: 'Was locked out for wrong passwords', es: 'Quedó bloqueado por contraseñas erróneas' },
  'login.refused': { en: 'Failed to sign in', es: 'No logró iniciar sesión' },
  'token.made': { en: 'Made an API token', es: 'Creó un token de API' },
  'request.refused': { en: 'Had a request refused', es: 'Se le denegó una solicitud' },
  'records.sealed': { en: 'Sealed records', es: 'Selló datos' },
} satisfies Record<string, Localized>;

export type Action = keyof typeof TITLES;
export const ACTIONS = new Map<string, Localized>(Object.entries(TITLES));

/** Hubfit's names for those who have no account. */
const NAMELESS = new Map<string, Localized>([
  ['', { en: 'Someone not signed in', es: 'Alguien sin sesión' }],
  ['Command line', { en: 'Command line', es: 'Línea de órdenes' }],
]);

/** An action that this version does not know is spelled out from its code: "Quote: sent". */
export function actionWords(action: string, language: Language): string {
  const spelled = action.replace('.', ': ').replace(/[-_.]/g, ' ');
  return ACTIONS.get(action)?.[language] ?? spelled.charAt(0).toUpperCase() + spelled.slice(1);
}

export function actorWords({ id, name }: { id: string | null; name: string }, language: Language): string {
  return (id === null && NAMELESS.get(name)?.[language]) || name;
}
