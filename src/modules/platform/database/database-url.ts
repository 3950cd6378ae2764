// DATABASE_URL holds a password, so no message repeats it, nor a piece of it that was taken for something else.
import type { InputError } from '../../../input/input-error';
import type { Localized } from '../../../text/language';
import { startError } from '../start-error';
import { WRITE_FAULTS, writeFaultOf } from './database-faults';

const ESCAPES: Localized = {
  en: 'write % as %25, # as %23, / as %2F, ? as %3F, @ as %40 and a space as %20',
  es: 'escriba % como %25, # como %23, / como %2F, ? como %3F, @ como %40 y un espacio como %20',
};

export function checkDatabaseUrl(url: string): void {
  const [, authority, rest] = /^postgres(?:ql)?:\/\/([^/?#]*)(.*)$/s.exec(url) ?? [];
  if (authority !== undefined && !endsInPassword(authority, rest) && isReadable(url, authority)) return;
  throw startError('bad-database-url', {
    en: `DATABASE_URL must look like postgres://user:password@host:5432/database. In the password, ${ESCAPES.en}.`,
    es: `DATABASE_URL debe tener la forma postgres://usuario:contraseña@servidor:5432/base. En la contraseña, ${ESCAPES.es}.`,
  });
}

/** A bare / ? or # ends the authority early, which leaves the true host behind a later @. */
function endsInPassword(authority: string, rest: string): boolean {
  return /@[^&=?@]*[/:]/.test(rest) || (!authority.includes('@') && /^[^?]*@/.test(rest));
}

function isReadable(url: string, authority: string): boolean {
  try {
    decodeURIComponent(authority);
  } catch {
    return false;
  }
  // The driver lets the host be left out, for a socket that is named in the query.
  return URL.canParse(url) || URL.canParse(url.replace('@/', '@localhost/'));
}

/** By the error's code and message. Postgres may translate its own messages; the driver and PgBouncer do not. */
const CURES: [sign: RegExp, cure: Localized][] = [
  [
    /^(UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT|SELF_SIGNED_CERT_IN_CHAIN|DEPTH_ZERO_SELF_SIGNED_CERT)/,
    {
      en: 'Its certificate is from an authority that this machine does not know. Name that authority’s certificate in DATABASE_URL: ?sslmode=verify-full&sslrootcert=/path/to/ca.crt',
      es: 'Su certificado es de una autoridad que esta máquina no conoce. Indique el certificado de esa autoridad en DATABASE_URL: ?sslmode=verify-full&sslrootcert=/ruta/de/ca.crt',
    },
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    {
      en: 'Use the host name that is in its certificate. To check only who signed it, end DATABASE_URL with ?uselibpqcompat=true&sslmode=verify-ca&sslrootcert=/path/to/ca.crt',
      es: 'Use el nombre de servidor que figura en su certificado. Para comprobar solo quién lo firmó, termine DATABASE_URL con ?uselibpqcompat=true&sslmode=verify-ca&sslrootcert=/ruta/de/ca.crt',
    },
  ],
  [
    /^(ENOENT|EACCES|EISDIR) .*, (open|read)/,
    {
      en: 'In DATABASE_URL, sslrootcert, sslcert and sslkey must each name a file that this user can read.',
      es: 'En DATABASE_URL, sslrootcert, sslcert y sslkey deben indicar archivos que este usuario pueda leer.',
    },
  ],
  [
    /does not support SSL/,
    {
      en: 'Turn on TLS in Postgres or, on a network that you trust, put sslmode=disable in DATABASE_URL.',
      es: 'Active TLS en Postgres o, en una red de confianza, ponga sslmode=disable en DATABASE_URL.',
    },
  ],
  [
    /^28000 .*pg_hba\.conf|SSL required/,
    {
      en: 'If the server demands TLS, add ?sslmode=verify-full to DATABASE_URL. Otherwise, admit this machine in its pg_hba.conf.',
      es: 'Si el servidor exige TLS, añada ?sslmode=verify-full a DATABASE_URL. Si no, admita esta máquina en su pg_hba.conf.',
    },
  ],
  [
    /^28P01|authentication failed/,
    {
      en: `Check the user and the password in DATABASE_URL, and there ${ESCAPES.en}.`,
      es: `Revise el usuario y la contraseña de DATABASE_URL, y en ella ${ESCAPES.es}.`,
    },
  ],
  [
    /unsupported startup parameter/,
    {
      en: 'The pooler does not pass that on. Take it out of DATABASE_URL, and set it with ALTER ROLE … SET.',
      es: 'El pooler no lo transmite. Quítelo de DATABASE_URL, y defínalo con ALTER ROLE … SET.',
    },
  ],
];

const USUAL_CURE: Localized = {
  en: 'Check DATABASE_URL and that Postgres is running, or unset it to use the embedded database.',
  es: 'Compruebe DATABASE_URL y que Postgres esté en marcha, o quítela para usar la base de datos integrada.',
};

export function cannotConnect(error: unknown): InputError {
  const fault = writeFaultOf(error);
  if (fault) return startError(fault, WRITE_FAULTS[fault]);
  const { message, code } = error as NodeJS.ErrnoException;
  const cure = CURES.find(([sign]) => sign.test(`${code} ${message}`))?.[1] ?? USUAL_CURE;
  return startError('database-unreachable', {
    en: `Cannot connect to the database (${message || code}). ${cure.en}`,
    es: `No se puede conectar con la base de datos (${message || code}). ${cure.es}`,
  });
}
