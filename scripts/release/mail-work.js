// Mail that was sent, and mail that still waits with its files.
const { once } = require('node:events');
const { SMTPServer } = require('smtp-server');
const { waitFor } = require('./member');

const TAKEN = 'buyer@example.test';
const DEFERRED = 'full-mailbox@example.test';

/** An SMTP server on loopback that keeps nothing. */
async function startRelay() {
  const relay = new SMTPServer({
    authOptional: true,
    closeTimeout: 50,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _session, done) =>
      done(address === DEFERRED ? Object.assign(new Error('Try later'), { responseCode: 452 }) : undefined),
    onData: (stream, _session, done) => stream.on('end', done).resume(),
  });
  const listening = relay.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  return {
    url: `smtp://127.0.0.1:${listening.address().port}`,
    close: () => new Promise((resolve) => relay.close(resolve)),
  };
}

async function mailQuote({ sales }, { id }) {
  await sales('PUT /me/mail', { language: 'es', muted: [] });
  for (const recipient of [TAKEN, DEFERRED]) await sales(`POST /quotes/${id}/send`, { recipients: [recipient] });
  await waitFor(sales, `/quotes/${id}/messages`, ({ messages }) =>
    messages.every(({ fault, sentAt }) => fault || sentAt),
  );
}

module.exports = { mailQuote, startRelay };
