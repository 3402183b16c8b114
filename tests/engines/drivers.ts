// One small interface over three browser engines. Playwright drives only its own builds of Firefox and WebKit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchBrowser } from '../support/browser.ts';
import { scratchFolder } from '../support/built.ts';
import { listen } from '../support/serve.ts';

export interface Driver {
  goTo(url: string): Promise<unknown>;
  /** Runs a function in the page. Its argument and its result must be JSON. */
  run(action: (argument: any) => unknown, argument?: unknown): Promise<any>;
  click(x: number, y: number): Promise<unknown>;
  type(text: string): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<unknown>;
}

const WINDOW = { width: 1100, height: 720 };

export const ENGINES: Record<string, () => Promise<Driver>> = {
  Chromium: chromium,
  Firefox: firefox,
  WebKit: webKit,
};

async function chromium(): Promise<Driver> {
  const browser = await launchBrowser();
  return driverOf(await browser.newPage({ viewport: WINDOW }), () => browser.close());
}

async function firefox(): Promise<Driver> {
  const desk = await openDesk();
  const browser = await puppeteer
    .launch({
      browser: 'firefox',
      executablePath: process.env.STORYMAP_FIREFOX ?? '/usr/bin/firefox-esr',
      // Headless, it has no WebGL.
      headless: false,
      env: desk.env,
      defaultViewport: WINDOW,
      timeout: 120_000,
      extraPrefsFirefox: {
        'webgl.force-enabled': true,
        'network.proxy.type': 1,
        'network.proxy.failover_direct': false,
        'network.proxy.allow_bypass': false,
        'network.dns.disablePrefetch': true,
        'network.trr.mode': 5,
        ...Object.fromEntries(
          ['http', 'ssl'].flatMap((kind) => [
            [`network.proxy.${kind}`, '127.0.0.1'],
            [`network.proxy.${kind}_port`, desk.proxyPort],
          ]),
        ),
      },
    })
    .catch(desk.fail);
  return driverOf(await browser.newPage(), () => browser.close().finally(desk.close));
}

/** Playwright's and Puppeteer's pages agree on these. */
function driverOf(page, close): Driver {
  return {
    goTo: (url) => page.goto(url, { timeout: 120_000 }),
    run: (action, argument) => page.evaluate(action, argument),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close,
  };
}

async function webKit(): Promise<Driver> {
  const desk = await openDesk();
  const free = await listen(() => {});
  await free.close();
  const server = desk.start('WebKitWebDriver', [`--port=${new URL(free.url).port}`]);
  async function ask(method: string, path: string, body?: object) {
    const { value } = await (
      await fetch(free.url + path, { method, body: body && JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  async function startSession() {
    await once(server, 'spawn');
    while (!(await ask('GET', 'status').catch(() => server.exitCode !== null))) await sleep(100);
    const proxy = `127.0.0.1:${desk.proxyPort}`;
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
      timeouts: { script: 120_000 },
    };
    return `session/${(await ask('POST', 'session', { capabilities: { alwaysMatch } })).sessionId}`;
  }
  const session = await startSession().catch(desk.fail);
  const post = (path: string, body: object) => ask('POST', `${session}/${path}`, body);
  const act = (source: object) => post('actions', { actions: [source] });
  await post('window/rect', { width: WINDOW.width, height: WINDOW.height + 40 });
  return {
    goTo: (url) => post('url', { url }),
    run: (action, argument = null) =>
      post('execute/sync', { script: `return (${action})(arguments[0])`, args: [argument] }),
    click: (x, y) =>
      act({
        type: 'pointer',
        id: 'mouse',
        actions: [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    type: (text) =>
      act({
        type: 'key',
        id: 'keyboard',
        // WebDriver has its own code for Enter.
        actions: [...text.replaceAll('\n', '\uE007')].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      }),
    screenshot: async () => Buffer.from(await ask('GET', `${session}/screenshot`), 'base64'),
    close: () => ask('DELETE', session).finally(desk.close),
  };
}

/** A virtual screen, an empty home folder, and a proxy that refuses everything, so that only loopback is reached. */
async function openDesk() {
  const proxy = await listen((_, response) => response.writeHead(403).end());
  const home = scratchFolder();
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const children = [screen];
  async function close() {
    await Promise.all(
      children.map((child) => child.pid && child.exitCode === null && child.kill() && once(child, 'exit')),
    );
    await proxy.close();
    home.remove();
  }
  async function fail(error: Error): Promise<never> {
    await close();
    throw new Error(`${error.message}\nOn Debian, .ci/install-browsers installs what this suite needs.`);
  }
  const [display] = await once(screen, 'spawn')
    .then(() => once(screen.stdout, 'data'))
    .catch(fail);
  const env = {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    HOME: home.path,
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
  function start(command: string, args: string[]) {
    children.unshift(spawn(command, args, { env, stdio: 'ignore' }));
    return children[0];
  }
  return { env, proxyPort: Number(new URL(proxy.url).port), start, close, fail };
}
