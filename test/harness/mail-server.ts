import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { atEnd } from './database';
import { eventually } from './eventually';

export const SITE = 'https://hubfit.example.test';

/** A real SMTP server on loopback. `answers` gives a recipient a refusal's code, or no answer at all. */
export async function startMailServer() {
  const inbox: (ParsedMail & { envelope: string[] })[] = [];
  const answers = new Map<string, number | 'silence'>();
  let server: SMTPServer;
  let port = 0;
  const up = async () => {
    server = new SMTPServer({
      closeTimeout: 50,
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      onAuth: ({ username, password }, _session, done) =>
        password === 'se/cret' ? done(null, { user: username }) : done(new Error('Wrong password')),
      onRcptTo({ address }, _session, done) {
        const responseCode = answers.get(address);
        if (responseCode !== 'silence')
          done(responseCode ? Object.assign(new Error('Not here'), { responseCode }) : undefined);
      },
      onData(stream, { envelope }, done) {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        simpleParser(stream).then((mail) => {
          inbox.push({ ...mail, envelope: recipients });
          done();
        }, done);
      },
    });
    server.on('error', () => {});
    const listening = server.listen(port, '127.0.0.1');
    await once(listening, 'listening');
    port = (listening.address() as AddressInfo).port;
  };
  const down = () => new Promise<void>((resolve) => server.close(() => resolve()));
  await up();
  atEnd(down);
  const about = (words: string) => inbox.filter(({ subject }) => subject?.includes(words));
  return {
    variables: { SMTP_URL: `smtp://hubfit:se%2Fcret@127.0.0.1:${port}`, HUBFIT_URL: `${SITE}/` },
    answers,
    up,
    down,
    about,
    /** The messages with these words in their subject, once there are so many. */
    awaited: (words: string, count = 1) =>
      eventually(() => {
        expect(about(words)).toHaveLength(count);
        return about(words);
      }),
  };
}

export type MailServer = Awaited<ReturnType<typeof startMailServer>>;
