import type { Session } from '../../../../src/modules/features/identity/identity.schemas';
import { inLabels, refusalInWords } from '../../../../src/rulebook/plain-words';
import type { WordedIssue } from '../../../../src/input/input-error';
import { withKey } from './idempotency-keys';
import { currentLanguage } from './preferences';
import { createStore } from './store';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export class ApiError extends Error {
  constructor(
    /** 0 when the server could not be reached. */
    readonly status: number,
    readonly code: string,
    message: string,
    /** `asSent` names fields as formulas do, where `message` has their labels. */
    readonly errors: (WordedIssue & { asSent?: string })[] = [],
  ) {
    super(message);
  }
}

export const connectionLost = createStore(false);
/** While this is true the sign-in dialog is open, and refused requests wait for it. */
export const loginExpired = createStore(false);

/** Here a 401 is about what was sent, and signing in again would not mend it. */
const WITHOUT_LOGIN = ['/login', '/logout', '/setup', '/session'];
const GATEWAY_FAILURES = [502, 503, 504];
/** The server is there, and says what must be done before it can save. */
const WRITE_FAULTS = ['disk-full', 'database-read-only'];

/** Undefined until the server has first answered. */
export const sessionStore = createStore<Session | undefined>(undefined);

/** Asks the server who is signed in. Call it after anything that may have changed the answer. */
export async function loadSession(): Promise<Session> {
  const session = await send({ method: 'GET', path: '/session' }, jsonOf<Session>);
  const previous = sessionStore.get()?.user;
  // Another tab may have signed someone else in. This page's work must not be sent in their name.
  const expired = previous != null && previous.id !== session.user?.id;
  if (!expired) sessionStore.set(session);
  loginExpired.set(expired);
  return session;
}

export interface ApiOptions {
  /** Only a question can be called off, so a request with a signal gets no `Idempotency-Key`. */
  signal?: AbortSignal;
  /** What a change is meant to do, where a retry would build another body. The retry then sends the first body. */
  intent?: unknown;
}

interface Outgoing {
  method: Method;
  path: string;
  body?: unknown;
  signal?: AbortSignal;
  key?: string;
}

type Reader<Result> = (response: Response) => Promise<Result>;

/** `path` is under /api/v1; a file is sent as it is. A change that is tried again is made once. */
export function api<Result>(
  method: Method,
  path: string,
  body?: unknown,
  { signal, intent }: ApiOptions = {},
): Promise<Result> {
  const ask = (sent: unknown, key?: string): Promise<Result> =>
    sendSignedIn({ method, path, body: sent, signal, key }, jsonOf<Result>);
  if (method === 'GET' || signal || WITHOUT_LOGIN.includes(path)) return ask(body);
  return withKey({ route: `${method} ${path}`, body, intent }, ask);
}

/** With a `body`, the file is asked for by POST. */
export function apiFile(path: string, body?: object): Promise<{ headers: Headers; content: Blob }> {
  return sendSignedIn({ method: body ? 'POST' : 'GET', path, body }, async (response) => ({
    headers: response.headers,
    content: await response.blob(),
  }));
}

/** When the login has expired, waits for a new one and asks again. */
async function sendSignedIn<Result>(request: Outgoing, read: Reader<Result>): Promise<Result> {
  for (;;) {
    const sentToken = csrfToken();
    try {
      return await send(request, read);
    } catch (error) {
      const aboutLogin = error instanceof ApiError && (error.status === 401 || error.code === 'csrf');
      if (!aboutLogin || WITHOUT_LOGIN.includes(request.path)) throw error;
      // The user may have signed in again already, here or in another tab.
      await loadSession();
      if (loginExpired.get()) await signedInAgain();
      else if (sentToken === csrfToken()) throw error;
    }
  }
}

/** "?q=pulley&page=2", without the values that are not given. */
export function queryString(values: Record<string, string | number | boolean | null | undefined>): string {
  const given = Object.entries(values).filter(([, value]) => value != null && value !== '');
  return given.length === 0 ? '' : `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

async function send<Result>({ method, path, body, signal, key }: Outgoing, read: Reader<Result>): Promise<Result> {
  const headers = new Headers({ 'Accept-Language': currentLanguage() });
  const isFile = body instanceof Blob;
  if (body !== undefined) headers.set('Content-Type', isFile ? 'application/octet-stream' : 'application/json');
  if (method !== 'GET') headers.set('X-CSRF-Token', csrfToken());
  if (key) headers.set('Idempotency-Key', key);

  let response: Response;
  let content: Result | string;
  try {
    response = await fetch(`/api/v1${path}`, { method, headers, body: isFile ? body : JSON.stringify(body), signal });
    content = await (response.ok ? read(response) : response.text());
  } catch (error) {
    throw signal?.aborted ? error : unreachable();
  }
  const refused = response.ok ? undefined : refusal(response, content as string);
  if (refused && GATEWAY_FAILURES.includes(refused.status) && !WRITE_FAULTS.includes(refused.code)) throw unreachable();
  connectionLost.set(false);
  if (refused) throw refused;
  return content as Result;
}

async function jsonOf<Result>(response: Response): Promise<Result> {
  const text = await response.text();
  return (text === '' ? undefined : JSON.parse(text)) as Result;
}

function csrfToken(): string {
  return sessionStore.get()?.csrfToken ?? '';
}

function unreachable(): ApiError {
  connectionLost.set(true);
  const message = {
    en: 'The server cannot be reached. What you typed is still here; try again in a moment.',
    es: 'No hay conexión con el servidor. Lo que ha escrito sigue aquí; inténtelo de nuevo en un momento.',
  };
  return new ApiError(0, 'connection-lost', message[currentLanguage()]);
}

function refusal({ status, headers }: Response, content: string): ApiError {
  if (headers.get('Content-Type')?.includes('problem+json')) {
    const { errors = [] } = JSON.parse(content) as { errors?: WordedIssue[] };
    const language = currentLanguage();
    const labelled = errors.map((issue) => ({
      ...issue,
      message: inLabels(issue.message, language),
      asSent: issue.message,
    }));
    return new ApiError(status, errors[0]?.code ?? 'refused', refusalInWords(errors, language), labelled);
  }
  const message = {
    en: `The server answered with error ${status}.`,
    es: `El servidor respondió con el error ${status}.`,
  };
  return new ApiError(status, 'refused', message[currentLanguage()]);
}

function signedInAgain(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = loginExpired.subscribe(() => {
      if (loginExpired.get()) return;
      unsubscribe();
      resolve();
    });
  });
}
