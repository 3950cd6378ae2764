import { connect, type Socket } from 'node:net';
import { createTransport } from 'nodemailer';
import type { SmtpServer } from './mail-settings';
import { isAddress, type Mailbox, onOneLine } from './mailbox';

/** Plain text only, so that nothing a user wrote can become markup. */
export interface Letter {
  /** The same at every attempt, so that a mailbox can drop a copy that it gets twice. */
  id: string;
  from: Mailbox;
  replyTo?: Mailbox;
  to: string[];
  /** Those of `to` that have yet to get it. */
  envelope: string[];
  subject: string;
  text: string;
  automatic: boolean;
  files: { name: string; type: string; bytes: Buffer }[];
}

export interface Refusal {
  unreached: string[];
  /** The server's own, or the network's. */
  words: string;
  /** About this very message, so that trying again would not help. */
  isFinal: boolean;
}

interface SmtpFault {
  message: string;
  response?: string;
  responseCode?: number;
  command?: string;
  rejectedErrors?: SmtpFault[];
}

const GREETING_MS = 30_000;
const SILENCE_MS = 120_000;
const WHOLE_MS = 600_000;
/** Comes at RCPT TO, but is about our settings. */
const SIGN_IN_FIRST = 530;

/** Gives one message to the mail server. Nothing comes back when it took it for everyone. */
export async function handOver(server: SmtpServer, letter: Letter, stop: AbortSignal): Promise<Refusal | undefined> {
  const { id, from, replyTo, to, envelope, subject, text, automatic, files } = letter;
  const odd = [from.address, ...to].find((address) => !isAddress(address));
  if (odd !== undefined) return { unreached: envelope, words: `${onOneLine(odd)}: invalid address`, isFinal: true };
  let socket: Socket | undefined;
  const transport = createTransport({
    ...server,
    greetingTimeout: GREETING_MS,
    socketTimeout: SILENCE_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
    // Our own, to be destroyed: a polite close waits on a server that hangs, and keeps the process alive.
    getSocket(_options, done) {
      const connection = (socket = connect({ host: server.host, port: server.port, timeout: GREETING_MS }));
      const giveUp = (): void => void connection.destroy(new Error('Connection timeout'));
      connection.once('timeout', giveUp).once('error', done);
      connection.once('connect', () => {
        connection.setTimeout(0).off('timeout', giveUp).off('error', done);
        done(null, { connection });
      });
    },
  });
  const cutOff = new AbortController();
  const cut = (): void => cutOff.abort();
  const deadline = setTimeout(cut, WHOLE_MS);
  stop.addEventListener('abort', cut);
  try {
    stop.throwIfAborted();
    const { rejected, rejectedErrors = [] } = await transport.sendMail({
      envelope: { from: from.address, to: envelope },
      messageId: `<${id}@${from.address.split('@')[1]}>`,
      from: forHeader(from),
      replyTo: replyTo && isAddress(replyTo.address) ? forHeader(replyTo) : undefined,
      to: to.map((address) => ({ name: '', address })),
      subject: onOneLine(subject),
      text,
      headers: automatic ? { 'Auto-Submitted': 'auto-generated' } : {},
      attachments: files.map(({ name, type, bytes }) => ({
        filename: onOneLine(name),
        contentType: type,
        content: bytes,
      })),
      signal: cutOff.signal,
    });
    return rejected.length > 0 ? refusalOf(rejected, rejectedErrors, server) : undefined;
  } catch (error) {
    const fault = error as SmtpFault;
    return refusalOf(envelope, fault.rejectedErrors ?? [fault], server);
  } finally {
    clearTimeout(deadline);
    stop.removeEventListener('abort', cut);
    socket?.on('error', () => {}).destroy();
  }
}

function forHeader({ name, address }: Mailbox): Mailbox {
  return { name: onOneLine(name.replace(/[<>"\\@]/g, ' ')), address };
}

/** A refused greeting, sign-in or sender is the settings' fault, and the message waits for them to be mended. */
function refusalOf(unreached: string[], faults: SmtpFault[], { auth }: SmtpServer): Refusal {
  const said = [...new Set(faults.map(({ response, message }) => response ?? message))].join('; ');
  const secrets = auth?.pass ? [auth.pass, `\0${auth.user}\0${auth.pass}`] : [];
  const words = secrets
    .flatMap((secret) => [Buffer.from(secret).toString('base64'), secret])
    .reduce((text, secret) => text.replaceAll(secret, '***'), said);
  const isFinal = faults.every(
    ({ responseCode = 0, command = '' }) =>
      responseCode >= 500 && responseCode !== SIGN_IN_FIRST && ['RCPT TO', 'DATA'].includes(command),
  );
  return { unreached, words: onOneLine(words).slice(0, 1000), isFinal };
}
