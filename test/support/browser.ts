import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { findProgram } from './programs.js';

/** The headless shell is preferred: the full browser builds a window and its toolbars for every device that a test opens. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** Mapped to loopback inside the browser. Unlike localhost it is not a secure context, just as in a class. */
const CLASSROOM_HOST = 'classroom.test';

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 850 } };
export const PROJECTOR = { viewport: { width: 1280, height: 720 } };

export function findChromium() {
  return process.env.CHROMIUM || NAMES.map((name) => findProgram(name)).find(Boolean);
}

/** Real Chromium, pointed at one server. It notes whatever its pages should never do. */
export class TestBrowser {
  private browser!: Browser;
  private problems: string[] = [];
  private provoked: RegExp[] = [];
  private readonly otherHosts = new Set<string>();

  constructor(private readonly server: { url: string; hostKey: string }) {}

  get origin() {
    return `http://${CLASSROOM_HOST}:${new URL(this.server.url).port}`;
  }

  async start() {
    const executablePath = findChromium();
    if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its path.');
    this.browser = await chromium.launch({
      executablePath,
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--no-proxy-server',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        `--host-resolver-rules=MAP ${CLASSROOM_HOST} 127.0.0.1`,
      ],
    });
    return this;
  }

  /** A page on a device of its own, which shares no storage with any other. */
  async open(path: string, device: BrowserContextOptions = DESKTOP): Promise<Page> {
    const context = await this.browser.newContext({
      baseURL: this.origin,
      locale: 'en-US',
      reducedMotion: 'reduce',
      ...device,
    });
    context.setDefaultTimeout(30_000);
    const checkHost = (url: string) => {
      const { protocol, host } = new URL(url);
      const local = protocol === 'data:' || protocol === 'blob:' || host === new URL(this.origin).host;
      if (!local && !this.otherHosts.has(host)) this.problems.push(`Request to another host: ${url}`);
    };
    context.on('request', (request) => checkHost(request.url()));
    context.on('page', (page) => page.on('websocket', (socket) => checkHost(socket.url())));
    context.on('weberror', (error) => this.problems.push(`Uncaught: ${error.error().stack}`));
    context.on('console', (message) => {
      const text = `${message.text()} ${message.location().url}`;
      // A warning with no arguments is the browser's own, such as that a socket was closed while it opened.
      const isFault =
        message.type() === 'error' || (message.type() === 'warning' && message.args().length > 0);
      if (isFault && !this.provoked.some((pattern) => pattern.test(text))) this.problems.push(text);
    });
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (event) => console.error('Policy violation', event.violatedDirective, event.blockedURI))`,
    );
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  openAsHost(path = '/host', device: BrowserContextOptions = DESKTOP) {
    return this.open(`${path}#key=${this.server.hostKey}`, device);
  }

  /** Names another site that the tests visit on purpose. */
  allow(url: string) {
    this.otherHosts.add(new URL(url).host);
  }

  /** Names a console error that the test is about to cause on purpose. */
  provoke(pattern: RegExp) {
    this.provoked.push(pattern);
  }

  /** Closes every page, and gives the console's errors and warnings, policy violations and foreign requests since last time. */
  async reset() {
    await Promise.all(this.browser.contexts().map((context) => context.close()));
    this.provoked = [];
    return this.problems.splice(0);
  }

  async close() {
    await this.browser?.close();
  }
}

/** One browser for all the tests of a file. Any problem it notes fails the test. */
export function useBrowser(server: { url: string; hostKey: string }) {
  const browser = new TestBrowser(server);
  beforeAll(() => browser.start());
  afterEach(async () => expect(await browser.reset()).toEqual([]));
  afterAll(() => browser.close());
  return browser;
}
