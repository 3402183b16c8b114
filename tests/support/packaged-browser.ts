// The browser for a machine that has none.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { REPO } from './paths.ts';

const PACKAGE = join(REPO, 'tests/node_modules/@sparticuz/chromium');

export function packagedBrowser(): { executablePath: string; env?: Record<string, string> } {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    // The registry has a Chromium only for x64 Linux. Elsewhere, Playwright fetches its own.
    const installer = [
      join(REPO, 'tests/node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    ];
    if (!fs.existsSync(chromium.executablePath()))
      execFileSync(process.execPath, installer, { stdio: 'inherit' });
    return { executablePath: chromium.executablePath() };
  }
  const { version } = JSON.parse(fs.readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const home = join(REPO, '.cache', `chromium-${version}`);
  if (!fs.existsSync(home)) unpack(home);
  return {
    executablePath: join(home, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(home, 'lib'), FONTCONFIG_FILE: join(home, 'fonts.conf') },
  };
}

/** The package's own unpacker leaves out NSS and the other system libraries, except on AWS Lambda. */
function unpack(home: string) {
  fs.mkdirSync(dirname(home), { recursive: true });
  const staging = fs.mkdtempSync(`${home}-`);
  const read = (name: string) => brotliDecompressSync(fs.readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
  const write = (path: string, content: Uint8Array | string) => {
    fs.mkdirSync(dirname(join(staging, path)), { recursive: true });
    fs.writeFileSync(join(staging, path), content, { mode: 0o755 });
  };
  write('chromium', read('chromium'));
  for (const archive of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
    for (const [path, content] of untar(read(archive))) write(path, content);
  }
  // The system's fonts where it has any, and the packaged one where it has none.
  write(
    'fonts.conf',
    `<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>
    <dir>${home}/fonts</dir><cachedir>${home}/font-cache</cachedir></fontconfig>`,
  );
  try {
    fs.renameSync(staging, home);
  } catch {
    // Another test run has been quicker.
    fs.rmSync(staging, { recursive: true });
  }
}

function* untar(tar: Buffer): Generator<[string, Uint8Array]> {
  const block = 512;
  for (let at = 0; tar[at];) {
    const field = (start: number, end: number) => tar.toString('utf8', at + start, at + end).split('\0')[0];
    const size = parseInt(field(124, 136), 8);
    if (field(156, 157) === '0') yield [field(0, 100), tar.subarray(at + block, at + block + size)];
    at += block * (1 + Math.ceil(size / block));
  }
}
