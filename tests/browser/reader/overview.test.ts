import { expect, test } from 'vitest';
import { PHONE, accessibilityFaults, around, goTo, pathPixels, scrollTo, settled } from './harness.ts';
import { card, useTownPage } from './town-page.ts';
import { HOSTILE, townStory } from './town.ts';

const { open } = useTownPage();
const markers = (page) => page.locator('[part=stop]:visible');
const [pond, hall, north] = townStory().chapters;
const chapters = [
  { id: 'intro', title: 'The town' },
  pond,
  hall,
  { ...hall, id: 'again', title: HOSTILE },
  north,
];

test('an overview shows the whole route and its stops, clear of one another and of labels', async () => {
  const page = await open({ chapters }, { viewport: PHONE, hasTouch: true });
  await settled(page);
  const names = await markers(page).evaluateAll((all) =>
    all.map(({ innerText }) => innerText.replace(/\s+/g, ' ')),
  );
  expect(names).toEqual(['1 The pond', '2 The hall', `3 ${HOSTILE}`, '4 The north end']);
  expect(await page.locator('.sm-number').allInnerTexts()).toEqual(['', '1', '2', '3', '4']);

  const boxes = await page
    .locator('[part=stop]:visible, [part=stop]:not(.sm-unnamed) span, [data-label]')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const meet = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  expect(boxes.length).toBeGreaterThanOrEqual(7);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);

  const midway = await page
    .locator('story-map')
    .evaluate(({ view }) => view.project({ east: 0, north: 170, up: 0 }));
  expect(await pathPixels(page, around(midway, 6))).toBeGreaterThan(35);
  expect(await accessibilityFaults(page)).toEqual([]);

  await markers(page).last().tap();
  expect((await settled(page)).chapter).toBe('north');
  expect(await markers(page).count()).toBe(0);
});

test('a stop is reached by keyboard and hands the focus to its chapter; the ending has the figures', async () => {
  const page = await open({ chapters });
  await goTo(page, 'intro');
  await page.getByRole('button', { name: 'Explore' }).focus();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect((await settled(page)).chapter).toBe('hall');
  expect(await card(page, 'hall').evaluate((element) => element.matches(':focus'))).toBe(true);

  await scrollTo(page, 1e6);
  expect(await markers(page).count()).toBe(4);
  expect(await page.locator('.sm-figures').innerText()).toMatch(
    /600 m\s+Walking time\s+[78] min\s+Stops\s+4/,
  );
});
