import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { packagedBrowser } from './packaged-browser.ts';

/** How long a test waits for a page. Set STORYMAP_PATIENCE_S to see failures sooner while writing one. */
export const PATIENCE_MS = Number(process.env.STORYMAP_PATIENCE_S ?? 120) * 1000;

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].flatMap(
    (folder) => (folder ? [join(folder, 'Google/Chrome/Application/chrome.exe')] : []),
  ),
];

/** STORYMAP_BROWSER (a path, or "packaged"), else an installed Chrome or Chromium, else the packaged one. */
function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const chosen = process.env.STORYMAP_BROWSER || [...onPath, ...PLACES].find(isInstalled);
  return chosen && chosen !== 'packaged' ? { executablePath: chosen } : packagedBrowser();
}

/** Ubuntu has a chromium-browser that only says to install the snap. */
function isInstalled(path: string) {
  if (!existsSync(path)) return false;
  return process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0;
}

export async function launchBrowser(args: string[] = []) {
  return chromium.launch({
    ...findBrowser(),
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      // Only loopback resolves, so no test can reach a real service.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ...args,
    ],
  });
}
