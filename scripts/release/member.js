// Asks a server over HTTP, as one signed-in person.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { root } = require('../run');

/** What COPY has to escape, and what a careless encoding would lose. */
const AWKWARD = 'Peña \\N \\. "Ø50" \'; 轴 🔩';

const example = (name) => readFileSync(join(root, 'examples', name));

/** `call('POST /customers', body)` as this account. A Buffer is sent as a file. */
async function signIn(url, { email, password }) {
  const send = async (route, body, token) => {
    const [method, path] = route.split(' ');
    const file = Buffer.isBuffer(body);
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: {
        'content-type': file ? 'application/octet-stream' : 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: file ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
  const { token } = await send('POST /login', { email, password });
  return Object.assign((route, body) => send(route, body, token), { password });
}

async function waitFor(member, path, isDone) {
  for (let attempt = 0; attempt < 600; attempt++) {
    const state = await member(`GET ${path}`);
    if (isDone(state)) return state;
    await sleep(100);
  }
  throw new Error(`${path} did not finish.`);
}

const act = (member, kind, { id, version }, action, more) =>
  member(`POST /${kind}/${id}/${action}`, { version, ...more });

async function upload(admin, query, bytes) {
  const { id } = await admin(`POST /imports?${query}`, bytes);
  return waitFor(admin, `/imports/${id}`, ({ status }) => status !== 'reading');
}

module.exports = { AWKWARD, act, example, signIn, upload, waitFor };
