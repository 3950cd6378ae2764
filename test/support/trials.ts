import { once } from 'node:events';
import { request as open, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { problemSchema } from '../../src/modules/platform/problem';
import type { Operation } from './api-document';
import { jsonOf } from './odd-values';
import type { GeneratedRequest } from './request-generator';
import type { Scene } from './scenes';

const HANG_MS = 30_000;

export type Trial = Awaited<ReturnType<typeof send>>;

/** With Node's own client, since others mend a bad path or header before they send it. */
async function send(url: string, operation: Operation, token: string, request: GeneratedRequest) {
  const { parameters, query, headers, body, file } = request;
  const path = `${operation.template.replace(/\{(\w+)\}/g, (_, name) => parameters[name])}?${query.join('&')}`;
  const payload = file ?? (body === undefined ? '' : jsonOf(body));
  const outgoing = open(url, {
    method: operation.method,
    path,
    signal: AbortSignal.timeout(HANG_MS),
    headers: {
      Authorization: `Bearer ${token}`,
      'Content-Type': file ? 'application/octet-stream' : 'application/json',
      'Content-Length': Buffer.byteLength(payload),
      ...headers,
    },
  }).end(payload);
  const shown = file ? JSON.stringify(Buffer.from(file).toString('latin1')) : payload;
  const sent = `${operation.method} ${path.slice(0, 300)} ${JSON.stringify(headers).slice(0, 99)} ${shown.slice(0, 700)}`;
  try {
    const [response] = (await once(outgoing, 'response')) as [IncomingMessage];
    const received = await buffer(response);
    const bytes = response.headers['content-encoding'] === 'gzip' ? gunzipSync(received) : received;
    const type = response.headers['content-type']?.split(';')[0] ?? '';
    const json = /[/+]json$/.test(type) ? JSON.parse(bytes.toString()) : undefined;
    return { sent, status: response.statusCode!, ok: response.statusCode! < 300, type, json };
  } catch (cause) {
    throw new Error(`No answer to ${sent}`, { cause });
  }
}

/** What is wrong with an answer, whatever the request was. */
function faultOf({ answer, answerType, statuses }: Operation, { status, ok, type, json }: Trial): string | undefined {
  // A range stands for refusals only: a program must be told of each kind of success.
  if (!statuses.includes(String(status)) && (status < 400 || !statuses.includes(`${String(status)[0]}XX`)))
    return `status ${status} is not documented`;
  if (status === 304) return undefined;
  if (status >= 500) return `status ${status}, request ${json?.requestId}`;
  if (!ok) {
    const isProblem = type === 'application/problem+json' && problemSchema.strict().safeParse(json).success;
    return isProblem && json.status === status && json.errors.length > 0 ? undefined : `${status} is no problem`;
  }
  if (!type.startsWith(answerType.replace('*', ''))) return `${type} is not ${answerType}`;
  const [issue] = answer?.safeParse(json).error?.issues ?? [];
  return issue && `not as documented: ${JSON.stringify(issue).slice(0, 300)}`;
}

/** Sends requests to one route, keeping its scene fit for them, and adds each fault to `faults`. */
export function trialsOf(
  url: string,
  operation: Operation,
  sceneOf: (operation: Operation) => Promise<Scene>,
  faults: string[],
) {
  let scene: Scene | undefined;
  return async (requestIn: (scene: Scene) => GeneratedRequest): Promise<Trial> => {
    scene ??= await sceneOf(operation);
    const trial = await send(url, operation, scene.token, requestIn(scene));
    const fault = faultOf(operation, trial);
    if (fault) faults.push(`${fault}: ${trial.sent}`);
    if (trial.ok ? !scene.outlives(trial.json ?? {}) : trial.status === 429 || trial.status >= 500) scene = undefined;
    return trial;
  };
}
