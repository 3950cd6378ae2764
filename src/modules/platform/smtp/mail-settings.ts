import type { InputError } from '../../../input/input-error';
import { startError } from '../start-error';
import { type Mailbox, mailboxesIn } from './mailbox';

export interface SmtpServer {
  host: string;
  port: number;
  /** TLS from the first byte. */
  secure: boolean;
  auth?: { user: string; pass: string };
  requireTLS: boolean;
  ignoreTLS: boolean;
  tls: { rejectUnauthorized: boolean };
}

export interface MailSettings {
  server: SmtpServer;
  /** What links begin with, without a final slash. */
  siteUrl: string;
  from?: Mailbox;
}

const SWITCHES = ['requireTLS', 'ignoreTLS', 'tls.rejectUnauthorized'];
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/i;

/** Nothing without `SMTP_URL`. Links go to `ownUrl` unless `HUBFIT_URL` says otherwise. */
export function readMailSettings(environment: NodeJS.ProcessEnv, ownUrl: string): MailSettings | undefined {
  const [smtp, site, from] = ['SMTP_URL', 'HUBFIT_URL', 'HUBFIT_MAIL_FROM'].map((name) => environment[name]?.trim());
  if (!smtp) return undefined;
  return { server: serverAt(smtp), siteUrl: site ? siteAt(site) : ownUrl, from: from ? senderIn(from) : undefined };
}

function serverAt(text: string): SmtpServer {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.pathname.length > 1 || url.hash) throw badSmtpUrl();
  if ([...url.searchParams].some(([name, value]) => !SWITCHES.includes(name) || !/^(true|false)$/.test(value))) {
    throw startError('bad-smtp-url', {
      en: `After its ?, SMTP_URL takes only ${SWITCHES.join(', ')}, each =true or =false.`,
      es: `Tras el ?, SMTP_URL solo admite ${SWITCHES.join(', ')}, cada uno con =true o =false.`,
    });
  }
  const isOn = (name: string, usually: boolean): boolean => (url.searchParams.get(name) ?? String(usually)) === 'true';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const secure = url.protocol === 'smtps:';
  const auth = url.username ? { user: decoded(url.username), pass: decoded(url.password) } : undefined;
  // Nobody can listen in on the way to this machine's own relay, whose certificate is mostly self-made.
  const isRemote = !LOOPBACK.test(host);
  const ignoreTLS = isOn('ignoreTLS', false);
  return {
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth,
    ignoreTLS,
    requireTLS: isOn('requireTLS', isRemote && auth !== undefined && !ignoreTLS),
    tls: { rejectUnauthorized: isOn('tls.rejectUnauthorized', isRemote) },
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badSmtpUrl();
  }
}

/** The address holds a password, so no message repeats it. */
function badSmtpUrl(): InputError {
  return startError('bad-smtp-url', {
    en: 'SMTP_URL must look like smtp://user:password@host:587, or smtps://… for port 465. In the user and the password, write / as %2F, # as %23, ? as %3F and % as %25.',
    es: 'SMTP_URL debe tener la forma smtp://usuario:contraseña@servidor:587, o smtps://… para el puerto 465. En el usuario y la contraseña, escriba / como %2F, # como %23, ? como %3F y % como %25.',
  });
}

function siteAt(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname)
    return url.href.replace(/\/+$/, '');
  throw startError('bad-hubfit-url', {
    en: 'HUBFIT_URL must be the address at which people open Hubfit, such as https://hubfit.example.com.',
    es: 'HUBFIT_URL debe ser la dirección en la que se abre Hubfit, como https://hubfit.example.com.',
  });
}

function senderIn(text: string): Mailbox {
  const mailboxes = mailboxesIn(text);
  if (mailboxes.length === 1) return mailboxes[0];
  throw startError('bad-mail-from', {
    en: 'HUBFIT_MAIL_FROM must be one address, such as quotes@example.com or Sales <quotes@example.com>.',
    es: 'HUBFIT_MAIL_FROM debe ser una sola dirección, como ofertas@example.com o Ventas <ofertas@example.com>.',
  });
}
