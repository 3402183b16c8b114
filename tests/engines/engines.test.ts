import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, onTestFailed, onTestFinished, test } from 'vitest';
import { unzipFiles } from '../../packages/storymap/src/make/archive.ts';
import { PATIENCE_MS } from '../support/browser.ts';
import { built, scratchFolder, storymapOk } from '../support/built.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { REPO } from '../support/paths.ts';
import { serveStatic } from '../support/serve.ts';
import { ENGINES, type Driver } from './drivers.ts';

const PATIENT = { timeout: PATIENCE_MS, interval: 200 };
const SHOTS = join(REPO, '.cache/engines');
const scratch = scratchFolder();
const published = new Map();
/** Chromium goes first, and the others must draw what it drew. */
const references = new Map();
let host;

beforeAll(async () => {
  mkdirSync(SHOTS, { recursive: true });
  await storymapOk(['build', built().sample, '-o', scratch.path]);
  host = await serveStatic({ '/sample/': scratch.path, '/editor/': built().admin, '/published/': published });
});
afterAll(() => host?.close().then(scratch.remove));

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  let browser: Driver;
  beforeAll(async () => void (browser = await ENGINES[engine]()));
  afterAll(() => browser?.close());

  async function shoot(name) {
    const shot = await browser.screenshot();
    writeFileSync(join(SHOTS, `${engine}-${name}.png`), shot);
    return PNG.sync.read(shot);
  }

  /** Clicks the middle of the first visible thing whose label or text matches, once nothing covers it. */
  async function press(selector, words = '') {
    let spot;
    await expect
      .poll(async () => (spot = await browser.run(findSpot, { selector, words })), {
        ...PATIENT,
        message: `${selector} ${words}`,
      })
      .toBeTruthy();
    await browser.click(spot.x, spot.y);
  }

  const shows = (words) =>
    expect.poll(() => browser.run(() => document.body.innerText), PATIENT).toMatch(words);

  async function openStory(path) {
    await browser.goTo(host.url + path);
    await browser.run(async () => {
      const map = document.querySelector('story-map');
      window.failures = [];
      map.addEventListener('error', ({ detail }) => failures.push(detail.error.message));
      addEventListener('error', ({ message }) => failures.push(message));
      await customElements.whenDefined('story-map');
      await map.ready;
    });
  }

  test('reads the sample through', async () => {
    onTestFailed(() => shoot('failed-reading'));
    await openStory('sample/');
    const ids = await browser.run(() =>
      document.querySelector('story-map').story.chapters.map(({ id }) => id),
    );
    let lastM = 0;
    for (const id of ids) {
      const { chapter, distanceM, stats } = await browser.run(async (wanted) => {
        const map = document.querySelector('story-map');
        map.goTo(wanted);
        await map.settled();
        return { chapter: map.chapter, distanceM: map.frame.distanceM, stats: map.stats };
      }, id);
      expect([chapter, stats.tilesPending]).toEqual([id, 0]);
      expect(distanceM).toBeGreaterThanOrEqual(lastM);
      lastM = distanceM;
      if (id !== 'bayterek' && id !== ids.at(-1)) continue;
      const picture = blocksOf(await shoot(id));
      if (!references.has(id)) references.set(id, picture);
      const lights = picture.filter((_, i) => i % 3 === 1);
      expect(Math.max(...lights) - Math.min(...lights), 'a city, not a blank').toBeGreaterThan(30);
      expect(meanDifference(picture, references.get(id)), `${id}, against Chromium`).toBeLessThan(4);
    }
    await browser.run(() => scrollTo(0, document.documentElement.scrollHeight));
    await expect
      .poll(() => browser.run(() => document.querySelector('story-map').frame.progress), PATIENT)
      .toBe(1);
    expect(lastM).toBeGreaterThan(2000);
    expect(await browser.run(() => failures)).toEqual([]);
  });

  test('makes, saves and publishes a story', async () => {
    onTestFailed(() => shoot('failed-editing'));
    const services = await serveOsmServices();
    onTestFinished(() => services.close());
    await browser.goTo(`${host.url}editor/`);
    // In WebKit, a page that is left while it opens its database can block the next one's.
    await shows(/Where does your story/);
    const { overpass, nominatim } = services;
    const preferences = {
      overpass,
      nominatim,
      elevation: overpass,
      region: 'none',
      tiles: 'none',
      quality: 'low',
    };
    await browser.run(
      (value) => void (localStorage['storymap-preferences'] = JSON.stringify(value)),
      preferences,
    );
    await browser.goTo(`${host.url}editor/?again`);

    await press('input', 'Place or coordinates');
    await browser.type('gridton\n');
    await press('button', '^Gridton');
    await press('button', '^Fetch and build');
    await press('button', '^Draw path');
    const map = await browser.run(() => document.querySelector('canvas').getBoundingClientRect().toJSON());
    for (const [index, [x, y]] of [
      [0.35, 0.6],
      [0.65, 0.45],
    ].entries()) {
      await browser.click(map.x + x * map.width, map.y + y * map.height);
      await expect
        .poll(
          () => browser.run(findSpot, { selector: 'button', words: `^Waypoint ${index + 1} of` }),
          PATIENT,
        )
        .toBeTruthy();
    }
    await press('button', '^Draw path');
    await press('button', '^Waypoint 2 of 2');
    await press('button', '^Add chapter here');
    await press('input, textarea', 'Chapter title');
    await browser.type('the corner');
    await press('[contenteditable=true]');
    await browser.type('we stop here');
    await browser.run(
      (bytes) => {
        const files = new DataTransfer();
        files.items.add(new File([new Uint8Array(bytes)], 'phone.heic'));
        const input = document.querySelector('input[accept*=heic]');
        input.files = files.files;
        input.dispatchEvent(new Event('change', { bubbles: true }));
      },
      [...readFileSync(join(REPO, 'tests/fixtures/media/placed.heic'))],
    );
    await shows(/Alt text/);
    await shows(/\bSaved\b[^]*we stop here/);
    await shoot('editor');

    await browser.goTo((await browser.run(() => location.href)).replace('?again', '?reopened'));
    await shows(/the corner/);
    await browser.run(() => {
      // Each engine's own download prompt is left out.
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => createObjectURL((window.lastBlob = blob));
      HTMLAnchorElement.prototype.click = () => (window.downloaded = lastBlob);
    });
    await press('button', '^Publish');
    await press('button', '^Download site');
    await expect.poll(() => browser.run(() => !!window.downloaded), PATIENT).toBe(true);
    const address = await browser.run(
      () =>
        new Promise((resolve) =>
          Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsDataURL(
            downloaded,
          ),
        ),
    );
    published.clear();
    for (const [path, bytes] of unzipFiles(Buffer.from(address.split(',')[1], 'base64')))
      published.set(`${engine}/${path}`, bytes);

    await openStory(`published/${engine}/`);
    await shows(/the corner[^]*we stop here/);
    const { triangles, points } = await browser.run(() => {
      const { stats, story } = document.querySelector('story-map');
      return { triangles: stats.triangles, points: story.path.waypoints[1].leg.length };
    });
    expect(triangles).toBeGreaterThan(100);
    expect([...published.keys()], 'the HEIC photo').toContain(`${engine}/media/phone.jpg`);
    expect(points, 'the path follows the streets').toBeGreaterThan(2);
  });
});

/** Runs in the page. */
async function findSpot({ selector, words }) {
  for (const element of document.querySelectorAll(selector)) {
    const names = [element.getAttribute('aria-label'), element.labels?.[0]?.textContent, element.textContent];
    if (element.disabled || !names.some((name) => new RegExp(words).test(name?.trim() ?? ''))) continue;
    element.scrollIntoView({ block: 'nearest' });
    const before = element.getBoundingClientRect();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    if (before.left === left && before.top === top && element.contains(document.elementFromPoint(x, y)))
      return { x, y };
  }
  return null;
}

/** Mean colours on a coarse grid over the map, which forgives the engines' own fonts and smoothing. */
function blocksOf({ data, width, height }) {
  const [columns, rows] = [12, 12];
  const sums = Array.from({ length: columns * rows }, () => [0, 0, 0, 0]);
  const left = Math.round(width * 0.45);
  const right = width - 60;
  for (let y = 0; y < height; y++) {
    for (let x = left; x < right; x++) {
      const sum =
        sums[Math.floor((y * rows) / height) * columns + Math.floor(((x - left) * columns) / (right - left))];
      for (let channel = 0; channel < 3; channel++) sum[channel] += data[(y * width + x) * 4 + channel];
      sum[3]++;
    }
  }
  return sums.flatMap(([red, green, blue, count]) => [red / count, green / count, blue / count]);
}

function meanDifference(a, b) {
  return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
}
