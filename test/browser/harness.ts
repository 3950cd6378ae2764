import { readFileSync } from 'node:fs';
import type { AxeResults } from 'axe-core';
import { type Browser, type BrowserContext, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { findChromium } from '../../scripts/chromium';
import type { Role } from '../../src/modules/platform/caller/roles';
import { atEnd } from '../harness/database';
import { eventually } from '../harness/eventually';
import { startTeam, type Team, type TeamSettings } from '../harness/team';
import { watchForCodeNames } from './code-names';

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
/** Chromium logs each refusal and lost connection as an error, though the page deals with them. */
const HANDLED = /^Failed to load resource: (the server responded with a status of 4|net::ERR_INTERNET_DISCONNECTED)/;

/** Leads to this machine, but is no secure context, as a server on an office's network is not. */
const OFFICE_HOST = 'hubfit.test';

/** What Chromium says there of a header that it heeds only over TLS. */
const NEEDS_TLS = /^The Cross-Origin-Opener-Policy header has been ignored/;

let browser: Promise<Browser> | undefined;
const contexts: BrowserContext[] = [];
const faults: string[] = [];
const teams = new WeakMap<Page, Team>();

afterEach(async () => {
  const found = faults.splice(0);
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  faults.length = 0;
  expect(found).toEqual([]);
});

async function launch() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Run `npm test`, or set HUBFIT_CHROMIUM to its path.');
  // A whole Chromium would otherwise draw its own toolbar, in further processes, for each page that is opened.
  const toolbar =
    'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton';
  const whole = executablePath.includes('headless') ? [] : [`--disable-features=${toolbar},PaintHolding,Translate`];
  // A page lives too briefly to repay the optimising compilers, and nobody watches its frames.
  const thrifty = [
    '--js-flags=--no-maglev --no-turbofan --single-threaded-gc --min-semi-space-size=32',
    '--fake-vsync-rate=30',
    '--disable-software-rasterizer',
  ];
  const launched = await chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      `--host-resolver-rules=MAP ${OFFICE_HOST} 127.0.0.1`,
      ...thrifty,
      ...whole,
    ],
  });
  atEnd(() => launched.close());
  return launched;
}

/** A page in a browser profile of its own, closed after the test, which fails on an error or a request elsewhere. */
export async function openPage(url: string, options: BrowserContextOptions = {}) {
  const defaults = { locale: 'en-GB', viewport: { width: 1366, height: 900 }, reducedMotion: 'reduce' } as const;
  const context = await (await (browser ??= launch())).newContext({ baseURL: url, ...defaults, ...options });
  contexts.push(context);
  context.setDefaultTimeout(20_000);
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => {
    const handled = HANDLED.test(message.text()) && message.location().url.startsWith(`${url}/api/`);
    if (message.type() === 'error' && !handled && !NEEDS_TLS.test(message.text()))
      faults.push(`${message.text()} (${message.location().url})`);
  });
  // Only watched: routing would switch the browser's caches off. The page's own policy stops such a request.
  context.on('request', (request) => {
    if (/^https?:/.test(request.url()) && new URL(request.url()).origin !== url)
      faults.push(`A request left the server: ${request.url()}`);
  });
  await watchForCodeNames(context, (fault) => faults.push(fault));
  return context.newPage();
}

/** A server on a new database, its team (see `startTeam`), and `newPage`, whose `goto` takes a path. */
export async function startSite(settings: TeamSettings = {}) {
  const [team] = await Promise.all([startTeam(settings), (browser ??= launch())]);
  const newPage = async (options?: BrowserContextOptions) => {
    const page = await openPage(team.server.url, options);
    teams.set(page, team);
    return page;
  };
  const newPlainPage = (options?: BrowserContextOptions) =>
    openPage(team.server.url.replace('127.0.0.1', OFFICE_HOST), options);
  return { ...team, newPage, newPlainPage };
}

export type Site = Awaited<ReturnType<typeof startSite>>;

/** Gives the page a login's cookie, without the form. Follow it with `page.goto`. */
export async function signIn(page: Page, who: Role | { email: string; password: string }) {
  const { email, password } = typeof who === 'string' ? teams.get(page)![who] : who;
  expect((await page.request.post('/api/v1/login', { data: { email, password } })).status()).toBe(200);
}

/** No serious or critical finding of axe, and no scrolling sideways. */
export async function expectAccessible(page: Page) {
  // Half way through a fade, every contrast is too low.
  const moving = `document.getAnimations().some((each) => each.playState === 'running' && each.effect.getTiming().iterations < Infinity)`;
  await eventually(async () => expect(await page.evaluate(moving)).toBe(false));
  await page.evaluate(`if (!window.axe) { ${AXE} }`);
  const { violations } = await page.evaluate<AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    [],
  );
  expect(await page.evaluate('document.documentElement.scrollWidth - window.innerWidth')).toBeLessThanOrEqual(0);
}
