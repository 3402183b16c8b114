import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { LocalFrame } from '../../../packages/storymap/src/geo/frame.ts';
import { launchBrowser } from '../../support/browser.ts';
import { scratchFolder, startEditor, storymapOk } from '../../support/built.ts';
import { accessibilityFaults, button, openEditor, saved } from '../../support/editor.ts';
import { serveStatic } from '../../support/serve.ts';
import { TOWN_ORIGIN, townAt, townOsm } from '../../support/town.ts';

type Xy = [number, number];

const NOWHERE = 'http://127.0.0.1:1/';
const scratch = scratchFolder();
const [storyDir, siteDir] = [join(scratch.path, 'story'), join(scratch.path, 'site')];
const frame = new LocalFrame(TOWN_ORIGIN);
let browser: Browser, page: Page, faults: string[], editor: Awaited<ReturnType<typeof startEditor>>;
/** From metres in the town to the screen. */
let pixel: (east: number, north: number) => Xy;

const handles = () => page.locator('[data-waypoint]');
const readStory = () => JSON.parse(readFileSync(join(storyDir, 'story.json'), 'utf8'));
/** To the nearest 10 m: a pixel is more than a metre. */
const metres = (at: number[]) => Object.values(frame.toLocal(at)).map((m) => Math.round(m / 10) * 10 + 0);

async function stored() {
  await page.keyboard.press('Control+s');
  await saved(page);
  return readStory();
}
const waypoints = async () => (await stored()).path.waypoints.map(({ at }) => metres(at));

async function middleOf(selector: string, index = 0): Promise<Xy> {
  await page.evaluate(async () => {
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  });
  const { x, y, width, height } = (await page.locator(selector).nth(index).boundingBox())!;
  return [x + width / 2, y + height / 2];
}

/** Seen from straight above, one handle's place on screen and the scale give every other place. */
async function locateTown(known: Xy, pxPerM: number) {
  const [x, y] = await middleOf('[data-waypoint]');
  pixel = (east, north) => [x + (east - known[0]) * pxPerM, y - (north - known[1]) * pxPerM];
}
const scale = () => pixel(1, 0)[0] - pixel(0, 0)[0];

async function setDrawing(on: boolean) {
  const draw = button(page, 'Draw path');
  if ((await draw.getAttribute('aria-pressed')) !== String(on)) await draw.click();
}

/** Replaces the path by clicking, and leaves drawing on. */
async function draw(...points: Xy[]) {
  await setDrawing(true);
  await page.keyboard.press('r');
  await button(page, 'Erase the path').click();
  for (const point of points) await page.mouse.click(...pixel(...point));
}

async function drag(from: Xy, to: Xy, beforeDrop?: () => Promise<void>) {
  await page.mouse.move(...pixel(...from));
  await page.mouse.down();
  await page.mouse.move(...pixel(...to), { steps: 3 });
  await beforeDrop?.();
  await page.mouse.up();
}

beforeAll(async () => {
  const mapFile = join(scratch.path, 'town.json');
  const town = townOsm();
  // A footpath on the far bank, which no street reaches.
  const ends = [townAt(-250, 220), townAt(-150, 220)].map(([lon, lat], i) => ({
    type: 'node',
    id: 9001 + i,
    lon,
    lat,
  }));
  town.elements.push(...ends, { type: 'way', id: 9001, nodes: [9001, 9002], tags: { highway: 'path' } });
  writeFileSync(mapFile, JSON.stringify(town));
  await storymapOk(['new', storyDir, '--map', mapFile]);
  const path = {
    waypoints: [
      { id: 'a', at: townAt(-200, -200) },
      { id: 'b', at: townAt(200, 200) },
    ],
  };
  writeFileSync(join(storyDir, 'story.json'), JSON.stringify({ ...readStory(), path }));
  [browser, editor] = await Promise.all([launchBrowser(), startEditor(storyDir)]);
  ({ page, faults } = await openEditor(browser, editor.url, { overpass: NOWHERE, nominatim: NOWHERE }));
  // Messages would cover the map.
  await page.addStyleTag({ content: '.mantine-Notification-root { display: none }' });
  await button(page, 'Draw path').click();
  await button(page, 'Tilt the map').click();
  await page.getByRole('button', { name: 'Tilt the map', pressed: false }).waitFor();
  const [[west], [east]] = [await middleOf('[data-waypoint]', 0), await middleOf('[data-waypoint]', 1)];
  await locateTown([-200, -200], (east - west) / 400);
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await Promise.all([browser?.close(), editor?.close()]);
  scratch.remove();
});

describe('with a mouse', () => {
  test('the marker snaps to the road, and the rubber band follows the streets to it', async () => {
    await draw([-150, -190]);
    await page.mouse.move(...pixel(12, -150));
    const [x, y] = await middleOf('[data-part=marker]');
    expect(Math.hypot(x - pixel(0, -150)[0], y - pixel(0, -150)[1])).toBeLessThan(3);
    expect(await page.locator('[data-part=marker]').textContent()).toBe('High Street · +200 m');
    const bandM =
      (await page
        .locator('[data-part=rubber-band] path')
        .first()
        .evaluate((path: SVGPathElement) => path.getTotalLength())) / scale();
    expect(Math.abs(bandM - 200)).toBeLessThan(10);
    expect(await waypoints()).toEqual([[-150, -200]]);
  });

  test('a drag moves the map and sets no waypoint, nor does a click while not drawing', async () => {
    await draw([-150, -200]);
    const [before] = pixel(0, 0);
    await drag([100, 0], [130, 0]);
    await locateTown([-150, -200], scale());
    expect((pixel(0, 0)[0] - before) / scale()).toBeCloseTo(30, -1);
    await page.keyboard.press('Escape');
    await page.mouse.click(...pixel(100, 50));
    expect(await waypoints()).toEqual([[-150, -200]]);
  });

  test('dragging a waypoint is one undo step, and Escape puts it back', async () => {
    await draw([-200, -100], [0, -100]);
    await drag([0, -100], [100, 50], () => page.keyboard.press('Escape'));
    expect(await waypoints()).toEqual([
      [-200, -100],
      [0, -100],
    ]);
    await drag([0, -100], [110, 50]);
    expect(await waypoints()).toEqual([
      [-200, -100],
      [100, 50],
    ]);
    expect(await page.locator('[data-part=measure]').textContent()).toBe('450 m 6 min');
    await page.keyboard.press('z');
    expect(await waypoints()).toEqual([
      [-200, -100],
      [0, -100],
    ]);
    await page.keyboard.press('x');
    expect(await waypoints()).toEqual([
      [-200, -100],
      [100, 50],
    ]);
  });

  test('the line is pulled to insert a waypoint; the path is reversed and closed; a leg changes mode', async () => {
    await draw([-200, -100], [100, -100]);
    await drag([-50, -100], [-50, 5]);
    await button(page, 'Reverse path').click();
    await button(page, 'Close the loop').click();
    expect(await waypoints()).toEqual([
      [100, -100],
      [-50, 0],
      [-200, -100],
      [100, -100],
    ]);
    await handles().nth(1).click();
    const card = page.getByRole('group', { name: 'Selected waypoint' });
    await card.getByRole('radio', { name: 'Arc through the air' }).click();
    expect((await stored()).path.waypoints.map(({ by }) => by)).toEqual([undefined, 'arc', 'foot', 'foot']);
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(card, 'Delete waypoint').click();
    expect(await waypoints()).toEqual([
      [100, -100],
      [-200, -100],
      [100, -100],
    ]);
  });

  test('a leg with no route goes straight and says so', async () => {
    await draw([0, 0], [-200, 218]);
    await page.getByText('The streets offer no route for 1 leg').waitFor();
    const [, { unrouted, leg }] = (await stored()).path.waypoints;
    expect([unrouted, leg.length]).toEqual([true, 2]);
  });
});

test('by touch: a tap sets a waypoint, a swipe and a pinch do not, and a waypoint can be dragged', async () => {
  await draw();
  const device = await page.context().newCDPSession(page);
  const touch = async (...moments: Xy[][]) => {
    for (const [i, fingers] of moments.entries()) {
      const touchPoints = fingers.map((finger, id) => ({
        id,
        x: pixel(...finger)[0],
        y: pixel(...finger)[1],
      }));
      await device.send('Input.dispatchTouchEvent', { type: i ? 'touchMove' : 'touchStart', touchPoints });
    }
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await touch([[-200, -50]]);
  await touch([[0, 50]]);
  await touch([[0, 50]], [[50, 50]], [[100, 50]]);
  await touch([
    [100, -100],
    [200, -100],
  ]);
  await touch([[200, -150]], [[180, -150]], [[170, -150]]);
  expect(await waypoints()).toEqual([
    [-200, -50],
    [100, 50],
  ]);
  await locateTown([-200, -50], scale());
});

test('by keyboard: waypoints are set at the cross, moved and deleted', async () => {
  await draw([-200, -100]);
  await page.mouse.move(0, 0);
  for (const key of ['Escape', 'd', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await locateTown([-200, -100], scale());
  const [[crossX], [setX]] = [await middleOf('canvas'), await middleOf('[data-waypoint]', 1)];
  expect(Math.abs(setX - crossX) / scale()).toBeLessThan(50);
  const [, set] = await waypoints();

  for (const key of ['Tab', 'ArrowUp', 'Escape', 'Shift+ArrowUp', 'ArrowUp', 'Enter'])
    await page.keyboard.press(key);
  expect(await waypoints()).toEqual([[-200, expect.closeTo(-100 + 60 / scale(), -1.2)], set]);
  await page.keyboard.press('Delete');
  expect(await waypoints()).toEqual([set]);
});

test('a path drawn and saved in the editor draws itself in the built site', async () => {
  await draw([-50, -200], [0, -50], [0, 100]);
  await handles().nth(1).click();
  await button(page, 'Add chapter here').click();
  await page.getByLabel('Chapter title').fill('Town Hall');
  await page.getByRole('textbox', { name: 'Text', exact: true }).fill('Look to the right.');
  await button(page, 'Save').click();
  await saved(page);
  await storymapOk(['build', storyDir, '-o', siteDir]);

  await page.close();

  const site = await serveStatic({ '/': siteDir });
  const reader = await browser.newPage({ viewport: { width: 760, height: 480 } });
  reader.setDefaultTimeout(120_000);
  await reader.goto(site.url);
  /** The head in metres, and whether the picture shows it, and the path on High Street before and after the stop. */
  const seen = async () => {
    const stretches = [-140, -20].map((from) =>
      Array.from({ length: 17 }, (_, i) => ({ east: 0, north: from + 5 * i, up: 0 })),
    );
    const { at, probes } = await reader.locator('story-map').evaluate(async (element: any, groups) => {
      await customElements.whenDefined('story-map');
      await element.settled();
      const { head } = element.frame;
      return {
        at: head.at,
        probes: [[head], ...groups].map((points) => points.map((point) => element.view.project(point))),
      };
    }, stretches);
    const { data, width, height } = PNG.sync.read(await reader.screenshot());
    const isRed = (x: number, y: number) => {
      const [red, green, blue] = data.subarray(4 * (Math.round(y) * width + Math.round(x)));
      return red > 205 && green < 110 && blue < 80;
    };
    // The way ahead is marked too, but thinly.
    const isThick = ({ x, y }) =>
      [-1.5, 0, 1.5].every((dx) => [-1.5, 0, 1.5].every((dy) => isRed(x + dx, y + dy)));
    const [marked, ...drawn] = probes.map((points) => {
      const onScreen = points.filter(
        (point) => point?.x > 2 && point.y > 2 && point.x < width - 3 && point.y < height - 3,
      );
      return onScreen.length > 0 ? onScreen.some(isThick) : 'off screen';
    });
    return { head: metres(at), marked, drawn };
  };
  try {
    const start = await seen();
    expect(start).toEqual({ head: [-50, -200], marked: true, drawn: [false, false] });
    await reader
      .getByText('Look to the right.')
      .evaluate((text) => text.scrollIntoView({ block: 'center', behavior: 'instant' }));
    expect(await seen()).toEqual({ head: [0, -50], marked: true, drawn: [true, false] });
    await reader.evaluate(() => scrollTo({ top: 1e6, behavior: 'instant' }));
    expect(await seen()).toEqual({ head: [0, 100], marked: true, drawn: [true, true] });
    await reader.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
    expect(await seen()).toEqual(start);
  } finally {
    await site.close();
  }
});
