import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPointAliases } from '../../../vite.shared.ts';
import { built } from '../../support/built.ts';
import { REPO } from '../../support/paths.ts';
import {
  SMALL,
  around,
  filesIn,
  bundle,
  goTo,
  nextFrames,
  pageWith,
  pathPixels,
  scrollTo,
  settled,
  useBrowser,
} from './harness.ts';
import { at, townFiles, townStory } from './town.ts';

const host = useBrowser();
const story = (attributes = '', children = '') =>
  `<story-map src="/tour/story.json" quality="low" ${attributes}>${children}</story-map>`;
const block = (heightPx) => `<div style="height: ${heightPx}px"></div>`;

function open(body, head?, options?) {
  host.files.set('index.html', pageWith(body, head));
  return host.open('', options);
}

async function expectAtHall(page, scope, box, selector?) {
  const hall = await goTo(scope, 'hall', selector);
  expect(hall.chapter).toBe('hall');
  expect(hall.frame.distanceM).toBeCloseTo(300, 1);
  expect(await scope.locator(`${selector ?? 'story-map'} .sm-stage`).boundingBox()).toMatchObject(box);
  expect(await pathPixels(page)).toBeGreaterThan(150);
}

beforeAll(async () => {
  const script = filesIn(built().standalone);
  const tour = new Map([...(await townFiles()), ['story.json', JSON.stringify(townStory())]]);
  for (const prefix of ['', 'packages/storymap/dist/standalone/']) host.serve(prefix, script);
  for (const prefix of ['tour/', 'examples/astana/']) host.serve(prefix, tour);
});

describe('on a page', () => {
  test('between a header and a footer, it loads when near and rests when past', async () => {
    const page = await open(block(3000) + story('style="--story-map-top: 40px"') + block(2000));
    await page.locator('h1').waitFor();
    await nextFrames(page);
    expect(page.requested.filter((url) => /city/.test(url))).toEqual([]);
    await expectAtHall(page, page, { y: 40, height: SMALL.height - 40 });

    const end = await page.locator('story-map').evaluate((each) => each.offsetTop + each.offsetHeight);
    const { stats } = await scrollTo(page, end - SMALL.height);
    for (const past of [200, 900]) {
      expect(await scrollTo(page, end + past)).toMatchObject({
        progress: 1,
        stats: { frames: stats.frames },
      });
    }
  });

  test('in a scrolling container', async () => {
    const page = await open(
      `${block(50)}<div style="height: 300px; overflow: auto">${block(100)}${story()}</div>`,
    );
    await expectAtHall(page, page, { y: 50, height: 300 });
    await page.mouse.move(400, 150);
    await page.mouse.wheel(0, 1e5);
    await page.waitForFunction(() => document.querySelector('story-map').view.progress === 1);
  });

  test('in an iframe', async () => {
    host.files.set('inner.html', pageWith(story()));
    const page = await open(
      '<iframe src="inner.html" style="border: 0; width: 500px; height: 400px"></iframe>',
    );
    await expectAtHall(page, page.frameLocator('iframe'), { y: 0, width: 500, height: 400 });
  });

  test('twice, each with its own place, theme and links', async () => {
    const page = await open(story('id="one"') + story('id="two" theme="night"'));
    await expectAtHall(page, page, { y: 0 }, '#one');
    expect(await page.locator('#two [data-chapter=north] a').getAttribute('href')).toBe('#two/north');
    await page.evaluate(() => (location.hash = '#two/north'));
    await page.waitForFunction(() => two.chapter === 'north');
    expect((await settled(page, '#two')).frame.distanceM).toBeCloseTo(600, 1);
    expect(await page.evaluate(() => one.progress)).toBe(1);
    const colours = await page
      .locator('h1')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
    expect(new Set(colours).size).toBe(2);
  });

  test('under hostile CSS, while its own properties and parts apply', async () => {
    const css = `<style>
      html { font-size: 4px; scroll-behavior: smooth } html, body { overflow-x: hidden }
      * { color: lime !important; line-height: 5 !important; letter-spacing: 9px !important; text-transform: uppercase !important }
      div, section, canvas, button, svg, h2 { display: none !important }
      story-map { --story-map-text: rgb(1, 2, 3) } story-map::part(heading) { font-style: italic }</style>`;
    const page = await open(story(), css);
    await expectAtHall(page, page, { y: 0, ...SMALL });
    const styleOf = (selector) =>
      page.locator(`[data-chapter=hall] ${selector}`).evaluate((each) => {
        const { color, fontSize, fontStyle, letterSpacing, textTransform } = getComputedStyle(each);
        return { color, fontSize, fontStyle, letterSpacing, textTransform };
      });
    expect(await styleOf('p')).toMatchObject({
      fontSize: '19px',
      letterSpacing: 'normal',
      textTransform: 'none',
    });
    expect(await styleOf('h2')).toMatchObject({ color: 'rgb(1, 2, 3)', fontStyle: 'italic' });
  });

  test('50 mounts and removals leave no listeners, workers or WebGL contexts', async () => {
    const before = (page) =>
      page.addInitScript(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        window.contexts = new Set();
        HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
          const context = getContext.call(this, kind, ...rest);
          if (context && kind.includes('webgl')) contexts.add(context);
          return context;
        };
      });
    const page = await open('', '', { before, viewport: { width: 200, height: 200 } });
    const session = await page.context().newCDPSession(page);
    const mount = (times) =>
      page.evaluate(async (count) => {
        for (let turn = 0; turn < count; turn++) {
          const element = Object.assign(document.createElement('story-map'), {
            src: '/tour/story.json',
            quality: 'low',
          });
          document.body.append(element);
          // Removed at every stage of loading, as the shaders of each full start take long in software.
          if (turn % 10 === 0) await element.ready.then(() => element.explore());
          else
            while (turn % 5 > 1 && !(turn % 5 > 3 ? element.frame : element.view))
              await new Promise(requestAnimationFrame);
          if (turn % 5 === 1) await new Promise(requestAnimationFrame);
          element.remove();
        }
        await new Promise(requestAnimationFrame);
        const made = [...contexts];
        contexts.clear();
        return { made: made.length, alive: made.filter((context) => !context.isContextLost()).length };
      }, times);
    const count = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return session.send('Memory.getDOMCounters');
    };
    await mount(1);
    const baseline = await count();
    const { made, alive } = await mount(50);
    expect(made).toBeGreaterThanOrEqual(15);
    expect(alive).toBe(0);
    await expect
      .poll(async () => (await count()).jsEventListeners, { timeout: 30_000 })
      .toBeLessThanOrEqual(baseline.jsEventListeners);
    expect((await count()).nodes).toBeLessThanOrEqual(baseline.nodes);
    expect(page.workers()).toEqual([]);
  });

  test('importing it on a server is safe', async () => {
    expect(await import('storymap')).toHaveProperty('StoryView');
  });
});

describe('for authors', () => {
  test('own HTML stands in for a chapter, also when it comes later', async () => {
    const page = await open(story('', '<p id="mine" data-chapter="hall" style="height: 300px">My words</p>'));
    await goTo(page, 'hall');
    const { y } = await page.locator('#mine').boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y).toBeLessThan(SMALL.height / 2);
    expect(await page.getByText('Turn left.').isVisible()).toBe(false);
    await page.evaluate(() => (mine.dataset.chapter = 'north'));
    await page.getByText('Turn left.').waitFor();
    expect(await page.getByText('Done.').isVisible()).toBe(false);
  });

  test('a story object can be set before the element is defined, and edited without a new map', async () => {
    const json = JSON.stringify(townStory({ city: 'tour/city/tileset.json' }));
    const page = await open(
      `<story-map id="map" quality="low"></story-map><script>map.story = ${json}; map.progress = 0.5</script>`,
    );
    expect((await settled(page)).progress).toBeCloseTo(0.5, 2);
    const kept = await page.evaluate(async () => {
      const canvas = map.shadowRoot.querySelector('canvas');
      map.story = { ...map.story, title: 'Edited' };
      await map.ready;
      return canvas.isConnected;
    });
    expect(kept).toBe(true);
    expect(await page.locator('h1').textContent()).toBe('Edited');
    expect((await settled(page)).progress).toBeCloseTo(0.5, 2);
  });

  test('an own three.js object stands at its longitude and latitude', async () => {
    const lib = {
      entry: join(import.meta.dirname, 'red-cube.ts'),
      formats: ['es'],
      fileName: () => 'cube.js',
    };
    host.serve('', await bundle({ configFile: false, build: { lib } }));
    const page = await open(story());
    await goTo(page, 'hall');
    const spot = await page
      .locator('story-map')
      .evaluate((each) => each.view.project({ east: 0, north: 70, up: 10 }));
    expect(await pathPixels(page, around(spot, 4))).toBe(0);
    await page.evaluate(`import('/cube.js').then(async ({ cube }) => {
      window.remove = await document.querySelector('story-map').view.add(cube, ${JSON.stringify(at(0, 70))}, { height: 10 });
    })`);
    await settled(page);
    expect(await pathPixels(page, around(spot, 4))).toBeGreaterThan(50);
    await page.evaluate(() => remove());
    await settled(page);
    expect(await pathPixels(page, around(spot, 4))).toBe(0);
  });
});

describe('the examples', () => {
  const serve = (path) => host.files.set(`examples/${path}`, readFileSync(join(REPO, 'examples', path)));

  test('plain HTML', async () => {
    serve('plain-html/index.html');
    const page = await host.open('examples/plain-html/');
    await expectAtHall(page, page, { y: 0 });
  });

  test('React', async () => {
    const react = {
      find: /^(react|react-dom)(?=\/|$)/,
      replacement: join(REPO, 'apps/admin/node_modules/$1'),
    };
    const resolve = { alias: [...entryPointAliases, react] };
    host.serve(
      'tour/',
      await bundle({ root: join(REPO, 'examples/react'), configFile: false, base: './', resolve }),
    );
    const page = await host.open('tour/');
    await page.getByRole('button', { name: 'The hall', exact: true }).click();
    await page.locator('[aria-pressed=true]', { hasText: 'The hall' }).waitFor();
    await expectAtHall(page, page, { y: 48 });
  });

  test('own steps, after a jump, a reload and between two steps', async () => {
    const html = readFileSync(join(REPO, 'examples/own-scroll/index.html'), 'utf8');
    host.files.set(
      'examples/own-scroll/index.html',
      html.replace('khan-shatyr', 'pond').replace('ak-orda', 'north'),
    );
    const page = await host.open('examples/own-scroll/');
    const PATIENT = { timeout: 60_000 };
    const headM = () => page.evaluate(() => Math.round(window.view?.frame?.distanceM));
    /** To 10 px past a step's top, or to a point that far between two steps. */
    const jump = (position) =>
      page.evaluate((at) => {
        const tops = [...document.querySelectorAll('.step')].map((step) => step.offsetTop);
        const [from, to] = [tops[Math.floor(at)], tops[Math.ceil(at)]];
        window.scrollTo(0, from + (to - from) * (at % 1) - innerHeight / 2 + 10);
      }, position);

    await expect.poll(headM, PATIENT).toBe(0);
    await jump(2);
    await expect.poll(headM, PATIENT).toBe(600);
    await page.locator('.step.active', { hasText: 'skipped' }).waitFor();
    await expect.poll(() => pathPixels(page), PATIENT).toBeGreaterThan(150);
    await jump(1);
    await expect.poll(headM, PATIENT).toBe(300);
    await page.reload();
    await expect.poll(headM, PATIENT).toBe(300);
    await page.locator('.step.active', { hasText: 'travels' }).waitFor();
    await jump(1.6);
    await expect.poll(headM, PATIENT).toBeGreaterThan(350);
    expect(await headM()).toBeLessThan(550);
  });
});
