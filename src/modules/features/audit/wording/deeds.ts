import { listed } from '../../../../text/language';
import type { Action } from '../../../platform/audit/audit-actions';
import { approvalChanges, partChanges, ratingChanges, revisionChanges } from './design-changes';
import { quoteChanges } from './quote-changes';
import { type Change, inQuotes, type Reading, say, type State } from './entry-reading';
import * as fields from './recorded-fields';
import { changesIn } from './recorded-fields';
import { refusalWords } from './refusals';
import { rulebookChanges } from './rulebook-changes';

/** What someone did, as it follows their name, and the values that go with it. */
interface Deed {
  words(reading: Reading): string;
  changes?(reading: Reading): Iterable<Change>;
}

type Phrase = (reading: Reading) => string;

/** `{}` stands for the thing that it was done to. */
function deed(en: string, es: string, thing: Phrase = () => '', changes?: Deed['changes']): Deed {
  return { words: (reading) => say(reading, en, es).replace('{}', () => thing(reading)), changes };
}

const name: Phrase = (reading) => inQuotes(reading, reading.subject ?? '?');
/** As it was called then. */
const givenName: Phrase = (reading) => inQuotes(reading, reading.after.name ?? reading.before.name ?? reading.subject);
const part: Phrase = ({ subject, after }) => String(subject ?? after.reference ?? '?');

const revision: Phrase = (reading) => {
  const number = reading.after.revision;
  return say(reading, `revision ${number} of ${name(reading)}`, `la revisión ${number} de ${name(reading)}`);
};

const quote: Phrase = (reading) => say(reading, 'the quote ', 'la oferta ') + (reading.subject ?? '?');

const sentQuote: Phrase = (reading) => {
  const to = listed([reading.after.recipients ?? '?'].flat().map(String), reading.language);
  const files = reading.after.files ? say(reading, ', with its files,', ', con sus archivos,') : '';
  return `${quote(reading)}${files} ${say(reading, 'to', 'a')} ${to}`;
};

const price: Phrase = (reading) => {
  const { reference, minQuantity } = reading.after;
  const from =
    Number(minQuantity) > 1 ? say(reading, ` from ${minQuantity} units`, ` desde ${minQuantity} unidades`) : '';
  return say(
    reading,
    `${reference}${from} in the list ${name(reading)}`,
    `${reference}${from} en la tarifa ${name(reading)}`,
  );
};

const file: Phrase = (reading) => {
  const prices = (reading.after.subject ?? reading.before.subject) === 'prices';
  const [en, es] = prices ? ['prices', 'precios'] : ['parts', 'piezas'];
  return say(reading, `${en} from ${givenName(reading)}`, `${es} de ${givenName(reading)}`);
};

const account: Phrase = (reading) =>
  reading.subject
    ? say(reading, `the account of ${name(reading)}`, `la cuenta de ${name(reading)}`)
    : say(reading, 'an account that does not exist', 'una cuenta que no existe');

const login: Phrase = (reading) =>
  reading.before.kind === 'token'
    ? say(
        reading,
        `the API token ${givenName(reading)} of ${name(reading)}`,
        `el token de API ${givenName(reading)} de ${name(reading)}`,
      )
    : say(reading, `a session of ${name(reading)}`, `una sesión de ${name(reading)}`);

function startedQuote(reading: Reading): Change[] {
  const { customer, copyOf } = reading.after;
  const origin = changesIn({ customer: ['customer', 'cliente'], copyOf: fields.CONFIGURATION.copyOf });
  return [...origin({ ...reading, after: { customer, copyOf } }), ...quoteChanges(reading)];
}

function companyChanges(reading: Reading): Change[] {
  const [before, after] = [reading.before, reading.after].map((state) => {
    const terms = state.terms as State | undefined;
    return { ...state, termsInEnglish: terms?.en, termsInSpanish: terms?.es };
  });
  const changes = changesIn(fields.COMPANY)({ ...reading, before, after });
  if (!('logoId' in reading.after)) return changes;
  const logo = reading.after.logoId ? say(reading, 'a new one', 'uno nuevo') : say(reading, 'none', 'ninguno');
  const phrase = reading.after.logoId
    ? say(reading, 'a new logo', 'un logotipo nuevo')
    : say(reading, 'no logo', 'sin logotipo');
  return [...changes, { label: say(reading, 'logo', 'logotipo'), before: null, after: logo, phrase }];
}

function draftOrigin(reading: Reading): string {
  const { origin, basedOn, from } = reading.after;
  const source = reading.nameOf(from) ?? '?';
  if (origin === 'import') return say(reading, 'from a file', 'a partir de un archivo');
  if (origin === 'shipped')
    return say(reading, 'with the rules of a new release', 'con las reglas de una nueva versión de Hubfit');
  if (origin === 'rollback') return say(reading, `as a copy of ${source}`, `como copia de ${source}`);
  return say(reading, `from version ${basedOn}`, `a partir de la versión ${basedOn}`);
}

function publication(reading: Reading): string {
  const { number, withoutSecondPerson } = reading.after;
  const alone = withoutSecondPerson ? say(reading, ', with no second person', ', sin una segunda persona') : '';
  return say(reading, `version ${number} of the rulebook`, `la versión ${number} del reglamento`) + alone;
}

const acceptedScenarios = changesIn({
  acceptedScenarios: [
    'scenarios accepted as changed',
    'escenarios cuyo cambio se aceptó',
    (names, reading) =>
      listed(
        (names as string[]).map((each) => inQuotes(reading, each)),
        reading.language,
      ),
  ],
});

function sentQuestions(reading: Reading): string {
  const { maker, references } = reading.after;
  const parts = listed(references as string[], reading.language);
  return say(
    reading,
    `${maker ?? 'a supplier'} the questions about ${parts}`,
    `${maker ?? 'un proveedor'} las preguntas sobre ${parts}`,
  );
}

const asked: Phrase = (reading) => {
  const asker = reading.nameOf(reading.after.userId);
  return say(reading, `of ${asker} about ${part(reading)}`, `de ${asker} sobre ${part(reading)}`);
};

const offered = changesIn({ source: ['source', 'fuente'], ...fields.REASON });
const sums = changesIn(fields.QUOTE_SUMS);
const [reason, comment, address] = [fields.REASON, fields.COMMENT, fields.SIGN_IN].map((each) => changesIn(each));
const imported: Deed['changes'] = (reading) =>
  changesIn(fields.IMPORT)({ ...reading, before: {}, after: { ...reading.before, ...reading.after } });
const newPrice = changesIn(fields.PRICE, 'reference', 'minQuantity');

// prettier-ignore
export const DEEDS: Record<Action, Deed> = {
  'configuration.created': deed('saved the configuration {}', 'guardó la configuración {}', givenName, changesIn(fields.CONFIGURATION, 'name')),
  'configuration.changed': deed('changed the configuration {}', 'modificó la configuración {}', name, changesIn(fields.CONFIGURATION)),
  'configuration.revised': deed('made {}', 'creó {}', revision, revisionChanges),
  'configuration.submitted': deed('submitted {} for approval', 'envió a aprobación {}', revision, comment),
  'configuration.withdrawn': deed('withdrew {}', 'retiró {}', revision, comment),
  'configuration.approved': deed('approved and signed {}', 'aprobó y firmó {}', revision, approvalChanges),
  'configuration.rejected': deed('rejected {}', 'rechazó {}', revision, reason),
  'configuration.revoked': deed('revoked the approval of {}', 'revocó la aprobación de {}', revision, reason),
  'configuration.rated': deed("entered a supplier's rating for {}", 'introdujo valores del proveedor en {}', name, ratingChanges),
  'configuration.commented': deed('commented on {}', 'comentó {}', revision, comment),
  'quote.created': deed('started {}', 'inició {}', quote, startedQuote),
  'quote.changed': deed('changed the draft of {}', 'modificó el borrador de {}', quote, quoteChanges),
  'quote.sign-off-requested': deed('asked for a sign-off of {}', 'pidió el visto bueno para {}', quote, sums),
  'quote.signed-off': deed('signed off {}', 'dio el visto bueno a {}', quote, sums),
  'quote.sign-off-refused': deed('refused to sign off {}', 'denegó el visto bueno a {}', quote, sums),
  'quote.issued': deed('issued {}', 'emitió {}', quote, sums),
  'quote.accepted': deed('marked {} as accepted', 'marcó {} como aceptada', quote, changesIn(fields.ORDER)),
  'quote.order-corrected': deed('corrected the order on {}', 'corrigió el pedido de {}', quote, changesIn(fields.ORDER)),
  'quote.lost': deed('marked {} as lost', 'marcó {} como perdida', quote, reason),
  'quote.sent': deed('sent {}', 'envió {}', sentQuote),
  'quote.expired': deed('marked {} as expired', 'marcó {} como caducada', quote),
  'quote.superseded': deed('replaced {} by its next revision', 'sustituyó {} por su siguiente revisión', quote),
  'quote.discarded': deed('discarded the draft of {}', 'descartó el borrador de {}', quote, reason),
  'customer.created': deed('added the customer {}', 'añadió el cliente {}', givenName, changesIn(fields.CUSTOMER, 'name')),
  'customer.changed': deed('changed the customer {}', 'modificó el cliente {}', name, changesIn(fields.CUSTOMER)),
  'part.added': deed('added the part {}', 'añadió la pieza {}', part, partChanges),
  'part.changed': deed('changed the part {}', 'modificó la pieza {}', part, partChanges),
  'part.discontinued': deed('discontinued the part {}', 'descatalogó la pieza {}', part),
  'part.restored': deed('brought back the part {}', 'volvió a ofrecer la pieza {}', part),
  'supplier.asked': deed("asked for the supplier's figures for {}", 'pidió los valores del proveedor para {}', part),
  'supplier.withdrawn': deed('withdrew the question {}', 'retiró la pregunta {}', asked),
  'supplier.sent': deed('sent {}', 'envió a {}', sentQuestions),
  'supplier.dismissed': deed('dismissed the answer about {}', 'descartó el aviso de la respuesta sobre {}', part),
  'supplier.rating-accepted': deed("accepted an engineer's rating for {}", 'aceptó los valores de un ingeniero para {}', part, offered),
  'supplier.rating-declined': deed("declined an engineer's rating for {}", 'rechazó los valores de un ingeniero para {}', part, offered),
  'price.list-created': deed('added the price list {}', 'añadió la tarifa {}', givenName, changesIn(fields.PRICE_LIST, 'name')),
  'price.list-changed': deed('changed the price list {}', 'modificó la tarifa {}', name, changesIn(fields.PRICE_LIST)),
  'price.created': deed('added a price for {}', 'añadió un precio para {}', price, newPrice),
  'price.changed': deed('changed the price of {}', 'modificó el precio de {}', price, changesIn(fields.PRICE)),
  'company.changed': deed("changed the company's settings", 'cambió los ajustes de la empresa', undefined, companyChanges),
  'company.logo-uploaded': deed('uploaded a logo', 'subió un logotipo'),
  'import.uploaded': deed('uploaded {}, to import them', 'subió {}, para su importación', file, imported),
  'import.offered': deed('offered {}, to be imported', 'propuso {}, para su importación', file),
  'import.committed': deed('imported {}', 'importó {}', file, imported),
  'import.reverted': deed('reverted the import of {}', 'revirtió la importación de {}', file, imported),
  'import.discarded': deed('discarded the import of {}', 'descartó la importación de {}', givenName, reason),
  'rulebook.drafted': deed('started a draft rulebook {}', 'inició un borrador de reglamento {}', draftOrigin, rulebookChanges),
  'rulebook.edited': deed('edited a draft rulebook', 'editó un borrador de reglamento', undefined, rulebookChanges),
  'rulebook.rebased': deed('brought a draft rulebook up to version {}', 'actualizó un borrador de reglamento a la versión {}', ({ after }) => String(after.basedOn)),
  'rulebook.published': deed('published {}', 'publicó {}', publication, acceptedScenarios),
  'rulebook.discarded': deed('discarded a draft rulebook', 'descartó un borrador de reglamento', undefined, changesIn({ reason: ['reason', 'motivo'] })),
  'setting.changed': deed('switched {} the second-person rule for publishing rulebooks', '{} la regla de la segunda persona para publicar reglamentos',
    (reading) => (reading.after.secondPerson ? say(reading, 'on', 'activó') : say(reading, 'off', 'desactivó'))),
  'user.created': deed('added an account for {}', 'añadió una cuenta para {}', givenName, changesIn(fields.USER, 'name')),
  'user.changed': deed('changed {}', 'modificó {}', account, changesIn(fields.USER)),
  'user.password-reset': deed('reset the password of {}', 'restableció la contraseña de {}', name),
  'user.password-changed': deed('changed their password', 'cambió su contraseña'),
  'login.opened': deed('signed in', 'inició sesión', undefined, address),
  'login.closed': deed('signed out', 'cerró sesión'),
  'login.revoked': deed('ended {}', 'anuló {}', login),
  'login.throttled': deed('was locked out of {} for wrong passwords', 'quedó sin acceso a {} por contraseñas erróneas', account, address),
  'login.refused': deed('failed to sign in to {}', 'no logró iniciar sesión en {}', account, address),
  'token.made': deed('made the API token {}', 'creó el token de API {}', givenName, changesIn(fields.TOKEN)),
  'request.refused': { words: refusalWords },
  'records.sealed': deed('sealed the records that it loaded or found', 'selló los datos que cargó o encontró', undefined, changesIn(fields.SEALED_COUNTS)),
};
