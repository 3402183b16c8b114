import { describe, expect, test } from 'vitest';
import { goTo, pathPixels, settled, withoutWebGl } from './harness.ts';
import { button, card, useTownPage } from './town-page.ts';
import { HOSTILE, at, townStory } from './town.ts';

const { host, open } = useTownPage();

describe('when things fail', () => {
  test('text shows and follows the scroll while the scene has not arrived', async () => {
    const page = await open({}, { before: (each) => each.route(/city-view|\/city\//, () => {}) });
    await page.getByRole('heading', { name: 'Around the corner' }).waitFor();
    await button(page, '3. The north end').click();
    expect(await page.locator('story-map').evaluate((each) => [each.chapter, each.stats.frames])).toEqual([
      'north',
      0,
    ]);
  });

  test('without WebGL, and in print, each chapter has a flat map of the route so far', async () => {
    const flat = await open({}, { before: withoutWebGl });
    const drawn = [];
    for (const id of ['pond', 'hall', 'north']) {
      await goTo(flat, id);
      drawn.push(await pathPixels(flat));
    }
    expect(drawn[1]).toBeGreaterThan(drawn[0] + 150);
    expect(drawn[2]).toBeGreaterThan(drawn[1] + 150);
    expect(await flat.locator('.sm-water').count()).toBe(1);
    expect(await button(flat, 'Explore').isVisible()).toBe(false);

    const page = await open();
    await settled(page);
    expect(await card(page, 'hall').locator('svg').isVisible()).toBe(false);
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('[data-chapter] svg:visible').count()).toBe(3);
    expect(await page.locator('canvas').isVisible()).toBe(false);
  });

  test('a failed tile or index is retried, and a lost context shows flat maps until it is back', async () => {
    const failOnce = (page, files) =>
      page.route(files, (route) => route.fulfill({ status: 503 }), { times: 1 });
    const before = (page) =>
      Promise.all(['**/*.glb', '**/tileset.json', '**/relief/**'].map((files) => failOnce(page, files)));
    const page = await open({}, { before });
    const hall = await goTo(page, 'hall');
    const tiles = page.requested.filter((url) => url.endsWith('.glb'));
    expect(tiles.filter((url) => url === tiles[0]).length).toBe(2);
    const picture = await page.screenshot();

    await page.locator('canvas').evaluate((canvas) => {
      window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      loser.loseContext();
    });
    await card(page, 'hall').locator('svg').waitFor();
    await page.evaluate(() => loser.restoreContext());
    await card(page, 'hall').locator('svg').waitFor({ state: 'hidden' });
    expect((await settled(page)).stats.frames).toBeGreaterThan(hall.stats.frames);
    expect((await page.screenshot()).equals(picture)).toBe(true);
  });

  test('a missing city leaves the text and the route, and a missing story says so', async () => {
    const before = (page) =>
      page.addInitScript(() =>
        addEventListener('error', (event) => (window.told = event.detail?.error.message), true),
      );
    const page = await open({ city: 'nowhere/tileset.json' }, { before });
    await goTo(page, 'north');
    expect(await page.evaluate(() => told)).toContain('nowhere/tileset.json');
    expect(await pathPixels(page)).toBeGreaterThan(300);

    const failure = await page.locator('story-map').evaluate((each) => {
      each.src = 'gone.json';
      return each.ready.catch((error) => error.message);
    });
    expect(failure).toBe('Could not load gone.json: HTTP 404.');
    expect(await page.getByRole('alert').innerText()).toContain(failure);
  });

  test('a story saved as UTF-16 plays, and a mistake in one is shown with its line', async () => {
    const text = JSON.stringify(townStory({ title: 'Café' }), null, 2);
    host.files.set('tour/story.json', Buffer.from(`\uFEFF${text}`, 'utf16le'));
    host.files.set('wrong.json', '{\n"version": 1,\n"layout": "wide"\n}');
    const page = await host.open('', { before: withoutWebGl });
    expect(await page.locator('h1').textContent()).toBe('Café');
    await page.locator('story-map').evaluate((each) => (each.src = 'wrong.json'));
    expect(await page.getByRole('alert').innerText()).toMatch(/line 3[^]*layout/i);
  });

  test('markup in a story or a building name stays text', async () => {
    const text = `${HOSTILE}\n\n[link](javascript:window.hacked=1) ![](../../secret.png)`;
    const media = ['javascript:window.hacked=1', '../secret.png'].map((src) => ({
      type: 'image',
      src,
      alt: HOSTILE,
    }));
    const camera = { target: at(70, 250), pitch: 0, distance: 200 };
    const chapters = [
      { id: HOSTILE, waypoint: 'c', title: HOSTILE, text, description: HOSTILE, media, camera },
    ];
    const strings = { explore: HOSTILE, scroll: HOSTILE };
    const page = await open({ title: HOSTILE, byline: HOSTILE, lang: HOSTILE, strings, chapters });
    await goTo(page, HOSTILE);
    await page.locator('[part=explore]').click();
    await button(page, 'Zoom in').waitFor();
    await page.keyboard.press('Enter');
    expect(await page.locator('[part=facts] h2').textContent()).toBe(HOSTILE);
    expect(await page.locator('h1').textContent()).toBe(HOSTILE);
    expect(await page.locator('story-map').locator('img, script, [href^=javascript]').count()).toBe(0);
    expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  });
});
