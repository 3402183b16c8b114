import { describe, expect, test } from 'vitest';
import {
  PHONE,
  SMALL,
  accessibilityFaults,
  around,
  goTo,
  nextFrames,
  pathPixels,
  scrollTo,
  settled,
} from './harness.ts';
import { button, card, useTownPage } from './town-page.ts';
import { at } from './town.ts';

const { open } = useTownPage();
const scrollY = (page) => page.evaluate(() => window.scrollY);

describe('scrolling', () => {
  test('draws the path to each stop, undoes it exactly, and draws nothing at rest', async () => {
    const page = await open();
    const cover = await settled(page);
    expect(cover).toMatchObject({ progress: 0, chapter: undefined, frame: { distanceM: 0 } });
    await page.evaluate(() => {
      window.seen = [];
      addEventListener('chapterchange', ({ detail }) => seen.push(detail.chapter));
      addEventListener('progress', ({ detail }) => (window.told = detail.progress));
    });

    const hall = await goTo(page, 'hall');
    const hallY = await scrollY(page);
    const picture = await page.screenshot();
    expect(hall.frame.distanceM).toBeCloseTo(300, 1);
    expect(hall.frame.head.at[0]).toBeCloseTo(at(0, 0)[0], 6);
    expect(await pathPixels(page, around(hall.head))).toBeGreaterThan(20);
    expect(hall.head.x).toBeGreaterThan((await card(page, 'hall').boundingBox()).width);
    expect((await scrollTo(page, hallY + 10)).stats.frames).toBe(hall.stats.frames);

    const end = await scrollTo(page, 1e6);
    expect(end).toMatchObject({ progress: 1, chapter: undefined });
    expect(end.frame.distanceM).toBeCloseTo(600, 1);
    expect(await page.locator('[part=closing]').innerText()).toMatch(/600 m[^]*Archive[^]*OpenStreetMap/);

    expect((await scrollTo(page, hallY)).frame).toEqual(hall.frame);
    expect((await page.screenshot()).equals(picture)).toBe(true);
    expect(await page.evaluate(() => [seen, told])).toEqual([['hall', undefined, 'hall'], hall.progress]);
    expect(await page.locator('[part=attribution] a').getAttribute('href')).toContain(
      'openstreetmap.org/copyright',
    );
  });

  test('without chapters, the share scrolled is the share of distance, or of waypoints', async () => {
    const easts = [-300, -290, -270, -170, -160, -100, 0, 10, 100, 120, 300];
    const path = { waypoints: easts.map((east, i) => ({ id: `w${i}`, at: at(east, 0) })) };
    const page = await open({ chapters: [], path });
    await settled(page);
    const range = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
    expect((await scrollTo(page, range / 4)).frame.distanceM).toBeCloseTo(150, 0);

    await page.locator('story-map').evaluate((each) => (each.story = { ...each.story, pacing: 'waypoint' }));
    await settled(page);
    expect((await scrollTo(page, range * 0.2653)).frame.distanceM).toBeCloseTo(30 + 65.3, 0);
  });

  test('the wheel, End, a link, a reload and a resize give the frame of their scroll position', async () => {
    const page = await open({}, { hash: '#north' });
    expect((await settled(page)).chapter).toBe('north');
    await page.evaluate(() => (location.hash = '#pond'));
    await page.waitForFunction(() => document.querySelector('story-map').chapter === 'pond');

    const target = (await scrollY(page)) + 300;
    await page.mouse.move(600, 300);
    for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, 100);
    await page.waitForFunction((y) => scrollY === y, target);
    const slow = await settled(page);
    expect(slow.frame.distanceM).toBeGreaterThan(10);
    expect(slow.frame.distanceM).toBeLessThan(290);

    await page.reload();
    expect((await settled(page)).frame.distanceM).toBeCloseTo(slow.frame.distanceM, 0);
    await page.setViewportSize({ width: 500, height: 400 });
    await nextFrames(page);
    expect((await settled(page)).progress).toBeCloseTo(slow.progress, 2);
    await page.setViewportSize(SMALL);
    await nextFrames(page);
    await page.keyboard.press('End');
    await page.waitForFunction(() => document.querySelector('story-map').progress === 1);
    expect((await scrollTo(page, target)).frame.distanceM).toBeCloseTo(slow.frame.distanceM, 0);
  });

  test('an image that loads late leaves every chapter on its stop', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const before = (page) => page.route('**/*.png', (route) => held.then(() => route.continue()));
    const page = await open({}, { before });
    await goTo(page, 'north');
    const height = () => page.evaluate(() => document.documentElement.scrollHeight);
    const short = await height();
    release();
    await expect.poll(height, { timeout: 60_000 }).toBeGreaterThan(short + 50);
    await card(page, 'north').evaluate((each) => each.scrollIntoView({ block: 'center' }));
    await nextFrames(page);
    expect((await settled(page)).frame.distanceM).toBeCloseTo(600, 1);
  });

  test('reduced motion cuts from view to view', async () => {
    const page = await open({}, { reducedMotion: 'reduce' });
    const views = [(await goTo(page, 'hall')).frame.camera];
    const from = await scrollY(page);
    views.push((await goTo(page, 'north')).frame.camera);
    const to = await scrollY(page);
    for (const share of [0.4, 0.6, 0.8]) {
      expect(views).toContainEqual((await scrollTo(page, from + (to - from) * share)).frame.camera);
    }
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await nextFrames(page);
    expect(views).not.toContainEqual((await scrollTo(page, from + (to - from) * 0.6)).frame.camera);
  });

  test('on a phone the map fills the screen, a swipe scrolls, no card covers the head, and a finger explores', async () => {
    const page = await open({}, { viewport: PHONE, hasTouch: true, isMobile: true });
    await goTo(page, 'pond');
    expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...PHONE });
    const start = await scrollY(page);
    const session = await page.context().newCDPSession(page);
    const touch = (type, y?) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 180, y }] : [] });
    await touch('touchStart', 250);
    for (const y of [220, 180, 140]) await touch('touchMove', y);
    await touch('touchCancel');
    await page.waitForFunction((y) => scrollY > y, start);

    for (let y = start; y < start + 1800; y += 200) {
      const { head } = await scrollTo(page, y);
      const top = await page
        .locator('story-map')
        .evaluate((each, { x, y }) => each.shadowRoot.elementFromPoint(x, y).localName, head);
      expect(top, `at ${y} px`).toBe('canvas');
    }

    // Some browsers resize the page when their address bar moves.
    const { frame } = await scrollTo(page, start + 350);
    await page.setViewportSize({ ...PHONE, height: PHONE.height - 56 });
    await nextFrames(page);
    expect(Math.abs((await settled(page)).frame.distanceM - frame.distanceM)).toBeLessThan(1);

    await button(page, 'Explore').tap();
    await button(page, 'Zoom in').waitFor();
    const [before, held] = [await settled(page), await scrollY(page)];
    await touch('touchStart', 250);
    for (const y of [280, 320]) await touch('touchMove', y);
    await touch('touchEnd');
    expect((await settled(page)).head.y).toBeGreaterThan(before.head.y + 10);
    expect(await scrollY(page)).toBe(held);
  });
});

describe('controls', () => {
  test('the rail and chapter links work by keyboard, and each view is described', async () => {
    const page = await open({}, { reducedMotion: 'reduce' });
    await settled(page);
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect((await settled(page)).chapter).toBe('hall');
    expect(await button(page, '2. The hall').getAttribute('aria-current')).toBe('step');
    await page.locator('canvas[aria-label*="300 m along"][aria-label*="Town Hall"]').waitFor();

    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(page.url()).toMatch(/#hall$/);
    await page.getByRole('link', { name: 'the end' }).click();
    expect((await settled(page)).chapter).toBe('north');
    expect(await page.locator('.sm-spoken[aria-live]').textContent()).toBe('A road ends.');

    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('(GPX)').click()]);
    const gpx = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
    expect(gpx.match(/<trkpt/g)).toHaveLength(3);
  });

  test('Explore frees the camera and names buildings, and Continue returns', async () => {
    const page = await open({ layout: 'overlay' });
    const hall = await goTo(page, 'hall');
    const y = await scrollY(page);
    const onRoof = (east, north, up) =>
      page.locator('story-map').evaluate((each, point) => each.view.project(point), { east, north, up });
    await page.evaluate(() =>
      addEventListener('pick', ({ detail }) => (window.picked = detail.building?.id)),
    );
    await button(page, 'Explore').click();
    await button(page, 'Zoom in').waitFor();
    expect(await card(page, 'hall').isVisible()).toBe(false);

    const roof = await onRoof(60, -60, 30);
    await page.mouse.click(roof.x, roof.y);
    await page.getByRole('heading', { name: 'Town Hall' }).waitFor();
    expect(await page.locator('[part=facts]').innerText()).toMatch(/30 m[^]*1901/);
    expect(await page.evaluate(() => picked)).toBe('way/1');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('Escape');

    await page.mouse.move(200, 200);
    await page.mouse.down();
    await page.mouse.move(120, 200, { steps: 2 });
    await page.mouse.up();
    const dragged = await settled(page);
    expect(dragged.head.x).toBeLessThan(hall.head.x - 40);
    expect(await page.locator('[part=facts]').isVisible()).toBe(false);
    await page.keyboard.press('ArrowUp');
    await expect
      .poll(async () => (await settled(page)).head.y, { timeout: 60_000 })
      .toBeGreaterThan(dragged.head.y + 5);
    await button(page, 'Zoom in').click();
    const gap = async () => (await onRoof(60, -60, 30)).x - (await settled(page)).head.x;
    await expect.poll(gap, { timeout: 60_000 }).toBeGreaterThan((roof.x - hall.head.x) * 1.3);

    await button(page, 'Continue').click();
    const back = await settled(page);
    expect(back.head.x).toBeCloseTo(hall.head.x, 1);
    expect(back.head.y).toBeCloseTo(hall.head.y, 1);
    expect(await scrollY(page)).toBe(y);
    expect(await page.locator('canvas').evaluate((each) => getComputedStyle(each).touchAction)).not.toBe(
      'none',
    );
  });

  test('a right-to-left story mirrors the page and uses its own words', async () => {
    const page = await open({ lang: 'ar', strings: { explore: 'استكشف', scroll: 'مرّر' } });
    await settled(page);
    await page.getByText('مرّر').waitFor();
    expect((await page.locator('canvas').boundingBox()).x).toBe(0);
    expect((await card(page, 'pond').boundingBox()).x).toBeGreaterThan(SMALL.width / 2);
    expect((await button(page, 'استكشف').boundingBox()).x).toBeLessThan(50);
  });

  test('axe finds nothing in any theme', async () => {
    const page = await open();
    await goTo(page, 'hall');
    for (const [theme, layout] of [
      ['day', 'side'],
      ['dusk', 'overlay'],
      ['night', 'side'],
      ['paper', 'overlay'],
    ]) {
      await page
        .locator('story-map')
        .evaluate((each, settings) => void Object.assign(each, settings), { theme, layout });
      expect((await settled(page)).chapter).toBe('hall');
      expect(await accessibilityFaults(page), theme).toEqual([]);
    }
  });
});
