import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { THEMES } from '../../../packages/storymap/src/themes/themes.ts';
import { REPO } from '../../support/paths.ts';
import { HILL, townRegion } from '../../support/town-region.ts';
import { TOWER_ID, TOWN_BBOX, TOWN_ORIGIN, bakeTown, townAt } from '../../support/town.ts';
import { apart, useViewPage } from '../../support/view-stand.ts';

declare const kit: any;
declare const earth: any;
declare let view: any;

const { ground, path } = THEMES.day;
const TOWN = { id: 'town', city: 'town/tileset.json', bbox: TOWN_BBOX };
const IN_REGION = { cities: [TOWN], region: 'region/index.json' };
const stand = useViewPage(
  { town: (await bakeTown()).files, region: townRegion(), world: join(REPO, 'packages/storymap/world') },
  { width: 320, height: 240 },
);
const run = (script: (given: any) => any, given?: unknown) => stand.page.evaluate(script, given);

beforeAll(() =>
  run(async () => {
    Object.assign(window, { earth: { ...(await kit.loadEarth()) }, view: undefined });
    earth.look = async (pose, places) => (
      view.setPose(pose),
      earth.colorsIn(await kit.pixelsOf(view), view, places)
    );
    earth.names = () => [...document.querySelectorAll('[data-label]')].map((label) => label.textContent);
  }),
);
afterEach(() => run(() => view?.dispose()));

describe('the globe', () => {
  test('has each theme’s sea and page, and follows a custom one', async () => {
    const custom = { base: 'paper', page: { background: '#102030' }, ground: { water: '#e08040' } };
    const themes = [...Object.keys(THEMES), custom];
    const seen = await run(async (all) => {
      view = earth.mount();
      const colors = [];
      for (const theme of all) {
        view.setTheme(theme);
        colors.push(await earth.look(earth.poseOf([-20, 18], 16e6), [[-28, 24], [-5, 20], { x: 2, y: 2 }]));
      }
      return colors;
    }, themes);
    for (const [i, theme] of [...Object.values(THEMES), custom].entries()) {
      const [sea, sahara, space] = seen[i];
      expect(apart(sea, theme.ground.water)).toBeLessThan(8);
      expect(apart(sahara, theme.ground.water)).toBeGreaterThan(25);
      expect(apart(space, theme.page.background)).toBeLessThan(2);
    }
  });

  test('has no seam at the date line and no hole at the poles, from far or near', async () => {
    const spreads = await run(async () => {
      view = earth.mount();
      const found = [];
      const poses = [
        [[180, -58], 1e6],
        [[-180, -58], 900],
        [[40, 90], 1.6e6],
        [[0, 90], 500],
        [[0, -90], 900_000],
      ];
      for (const [at, distanceM] of poses) {
        const row = Array.from({ length: 160 }, (_, i) => ({ x: 80 + i, y: 120 }));
        const colors = await earth.look(earth.poseOf(at, distanceM), row);
        const greens = colors.map((color) => color[1]);
        found.push({ middle: colors[80], spread: Math.max(...greens) - Math.min(...greens) });
      }
      return found;
    });
    for (const { spread } of spreads) expect(spread).toBeLessThan(5);
    for (const { middle } of spreads.slice(0, 4)) expect(apart(middle, ground.water)).toBeLessThan(6);
    expect(Math.min(...spreads[4].middle)).toBeGreaterThan(230);
  });

  test('changes evenly through a whole level of detail', async () => {
    const steps = await run(async () => {
      view = earth.mount();
      const pictures = [];
      for (let step = 0; step <= 24; step++) {
        // The same window on the Alps, cut from ever nearer views, so that only the detail differs.
        view.setPose(earth.poseOf([9, 46.3], 2.4e6 * 2 ** (-step / 24)));
        await kit.pixelsOf(view);
        const pen = new OffscreenCanvas(48, 48).getContext('2d', { willReadFrequently: true })!;
        const side = 96 * 2 ** (step / 24);
        pen.imageSmoothingQuality = 'high';
        pen.drawImage(view.canvas, 160 - side / 2, 120 - side / 2, side, side, 0, 0, 48, 48);
        pictures.push(pen.getImageData(0, 0, 48, 48));
      }
      return {
        each: pictures.slice(1).map((picture, i) => earth.differenceOf(picture, pictures[i])),
        whole: earth.differenceOf(pictures[0], pictures[24]),
      };
    });
    expect(steps.whole).toBeGreaterThan(1);
    expect(Math.max(...steps.each)).toBeLessThan(steps.whole * 0.45);
  });

  test('switches borders, and names fewer places from afar, in the story’s language', async () => {
    const seen = await run(async () => {
      view = earth.mount({ lang: 'de' });
      // Egypt's straight border with Libya, in empty desert.
      const across = Array.from({ length: 9 }, (_, i) => ({ x: 156 + i, y: 120 }));
      const darkest = async () =>
        Math.min(...(await earth.look(earth.poseOf([25, 24.5], 500_000), across)).map(([red]) => red));
      const withBorders = await darkest();
      view.setPlaces({ borders: false });
      const without = await darkest();
      const names = [];
      for (const distanceM of [6e6, 300_000]) {
        await earth.look(earth.poseOf([31.2, 29.8], distanceM), []);
        names.push(earth.names());
      }
      return { withBorders, without, names };
    });
    expect(seen.without - seen.withBorders).toBeGreaterThan(20);
    expect(seen.names[0].join()).toMatch(/Ägypten|Libyen|Saudi-Arabien/);
    expect(seen.names[1]).toContain('Kairo');
    expect(seen.names[1].filter((name) => name && !seen.names[0].includes(name))).not.toEqual([]);
  });

  test('paints a drape across the date line, and takes it off', async () => {
    const seen = await run(async () => {
      view = earth.mount();
      const drape = view.drape([178, -40, -178, -36], ({ pen, toSheet, bbox }) => {
        const turn = bbox[0] < 0 ? -360 : 0;
        const [[x, y], [right, bottom]] = [toSheet([178 + turn, -36]), toSheet([182 + turn, -40])];
        pen.fillStyle = '#00f';
        pen.fillRect(x, y, right - x, bottom - y);
      });
      const look = () =>
        earth.look(earth.poseOf([180, -38], 1e6), [
          [179, -38],
          [-179, -38],
          [-177, -38],
        ]);
      const on = await look();
      drape.remove();
      return [...on, (await look())[0]];
    });
    expect(seen.map((color) => apart(color, '#0000ff') < 8)).toEqual([true, true, false, false]);
  });

  test('a drag keeps the place under the pointer, across the date line and over a pole', async () => {
    await run(async () => void (await (view = earth.mount()).enableControls()));
    for (const at of [
      [178, -17],
      [30, 88],
    ]) {
      const held = await run(async (from) => {
        await earth.look(earth.poseOf(from, 3e6, 20), []);
        return view.groundAt(200, 90).at;
      }, at);
      await stand.page.mouse.move(200, 90);
      await stand.page.mouse.down();
      await stand.page.mouse.move(110, 170, { steps: 3 });
      await stand.page.mouse.up();
      const { x, y } = await run((place) => view.project(place), held);
      expect(Math.hypot(x - 110, y - 170)).toBeLessThan(1);
    }
  });
});

describe('a city in its region', () => {
  test('the river runs on, the hill stands behind, and both can be picked', async () => {
    const river = [200, 290, 330, 600].map((east) => townAt(east, 160));
    const seen = await run(
      async (given) => {
        view = earth.mount(given.places);
        const water = await earth.look(earth.poseOf(given.river[2], 700), given.river);
        await earth.look(earth.poseOf(given.town, 900, 84), []);
        const top = view.project(given.hill);
        const colors = earth.colorsIn(await kit.pixelsOf(view), view, [
          { x: top.x, y: top.y + 8 },
          { x: top.x + 130, y: top.y + 8 },
        ]);
        const tower = view.project(given.tower, 40);
        return {
          water,
          colors,
          hill: await view.pick(top.x, top.y + 3),
          tower: await view.pick(tower.x, tower.y),
          sky: await view.pick(5, 5),
          hidden: [given.behind, given.before].map((at) => view.isHidden(at, 100)),
          names: earth.names(),
        };
      },
      {
        places: IN_REGION,
        river,
        town: TOWN_ORIGIN,
        hill: HILL.at,
        tower: townAt(50, 50),
        behind: townAt(0, 5000),
        before: townAt(0, 1200),
      },
    );
    for (const color of seen.water) expect(apart(color, ground.water)).toBeLessThan(12);
    const [hill, sky] = seen.colors;
    expect([hill[0] > hill[2], sky[0] < sky[2]]).toEqual([true, true]);
    expect(seen.hill.heightM).toBeGreaterThan(HILL.heightM * 0.85);
    expect(seen.tower).toMatchObject({ city: 'town', building: { id: TOWER_ID } });
    expect([seen.sky, seen.hidden]).toEqual([undefined, [true, false]]);
    expect(seen.names).toContain('Beacon Hill');
  });

  test('a route from the other side of the world ends under its head, and does not show through the globe', async () => {
    const waypoints = [
      { id: 'a', at: [-175, -40] },
      { id: 'b', at: townAt(0, -400), by: 'air' },
      { id: 'c', at: townAt(0, 100), by: 'straight' },
    ];
    const seen = await run(
      async (given) => {
        view = earth.mount(given.places);
        const route = earth.buildEarthRoute(given.waypoints);
        view.setRoute(route);
        const colors = [];
        for (const beforeEndM of [130, 129.6, 129.2]) {
          const { at } = earth.earthPointAt(route, route.lengthM - beforeEndM);
          view.setHead(route.lengthM - beforeEndM);
          // Behind the head, and beside where the dashes go on.
          const pixels = [
            { x: 160, y: 120 },
            { x: 160, y: 134 },
            { x: 162, y: 106 },
          ];
          colors.push(await earth.look(earth.poseOf(at, 12), pixels));
        }
        view.setHead(route.lengthM / 2, 1);
        const { at } = earth.earthPointAt(route, route.lengthM / 2);
        await earth.look(earth.poseOf(at, 9e6), []);
        const badge = document.querySelector<HTMLElement>('[data-travel]')!;
        const travel = [badge.dataset.travel, badge.style.display];
        const behind = await earth.look(earth.poseOf([at[0] - 180, -at[1]], 9e6), [{ x: 160, y: 120 }]);
        return { colors, travel, behind: [behind[0], badge.style.display] };
      },
      { places: IN_REGION, waypoints },
    );
    for (const colors of seen.colors)
      expect(colors.map((color) => apart(color, path.color) < 12)).toEqual([true, true, false]);
    expect(seen.travel).toEqual(['air', 'block']);
    expect([apart(seen.behind[0], path.color) > 60, seen.behind[1]]).toEqual([true, 'none']);
  });

  test('what was fetched ahead is not asked for again, and nothing is drawn at rest', async () => {
    const seen = await run(
      async (given) => {
        view = earth.mount(given.places);
        const poses = [3e6, 4e5, 5e4, 6e3, 700].map((distanceM) => earth.poseOf(given.town, distanceM, 30));
        view.setPose(earth.poseOf([-100, 0], 3e6));
        await view.settled();
        view.prefetch(poses);
        const frames = async (count) => {
          while (count--) await new Promise(requestAnimationFrame);
        };
        for (let before = -1; before < view.reads.length; await frames(12)) before = view.reads.length;
        const ahead = view.reads.splice(0);
        const late = [];
        for (const pose of poses) {
          view.setPose(pose);
          await view.settled();
          late.push(...view.reads.splice(0));
        }
        await frames(12);
        const drawn = view.stats.frames;
        await frames(20);
        return { ahead, late, atRest: view.stats.frames - drawn };
      },
      { places: IN_REGION, town: TOWN_ORIGIN },
    );
    expect(seen.ahead.join()).toMatch(/region\/13-/);
    expect(seen.ahead.join()).toMatch(/\.glb/);
    expect([seen.late, seen.atRest]).toEqual([[], 0]);
  });

  test('a city that is baked again stays on screen until the new one is there, and objects stand anywhere', async () => {
    const seen = await run(
      async (given) => {
        view = earth.mount(given.places);
        view.add(kit.cube(60, '#00f'), given.field);
        const [cube] = await earth.look(earth.poseOf(given.town, 1800), [given.field]);
        const signals = [];
        view.onCity(({ signal }) => signals.push(signal));
        const picks = [];
        const { x, y } = view.project(given.tower, 60);
        view.onDraw(() => picks.push(view.pick(x, y)));
        view.setPlaces({ cities: [{ ...given.places.cities[0], revision: 1 }] });
        await view.settled();
        const cities = (await Promise.all(picks)).map((hit) => hit.city);
        return { cube, cities: [...new Set(cities)], freed: signals.map(({ aborted }) => aborted) };
      },
      { places: IN_REGION, town: TOWN_ORIGIN, tower: townAt(50, 50), field: townAt(600, -200) },
    );
    expect(seen.cube[2] - seen.cube[0]).toBeGreaterThan(150);
    expect([seen.cities, seen.freed]).toEqual([['town'], [true, false]]);
  });

  test('a lost context comes back with the same picture', async () => {
    const difference = await run(
      async (given) => {
        view = earth.mount(given.places);
        view.setPose(earth.poseOf(given.town, 1500, 60));
        const before = await kit.pixelsOf(view);
        const loser = view.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
        const next = (type) =>
          new Promise((resolve) =>
            view.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }),
          );
        await Promise.all([next('webglcontextlost'), loser.loseContext()]);
        await Promise.all([next('webglcontextrestored'), loser.restoreContext()]);
        return earth.differenceOf(before, await kit.pixelsOf(view));
      },
      { places: IN_REGION, town: TOWN_ORIGIN },
    );
    expect(difference).toBe(0);
    // three deletes what it held in the lost context too, of which the browser warns.
    await run(() => view.dispose());
    stand.complaints = stand.complaints.filter((line) => !/delete\w*: object does not belong/.test(line));
  });

  test('without its city the region shows, without that the world, and each is reported once', async () => {
    const seen = await run(
      async (given) => {
        view = earth.mount(given.places, (file) => /^town|^region\/13-|^other/.test(file));
        const look = async () => (await earth.look(earth.poseOf(given.river, 700), [given.river]))[0];
        const region = await look();
        view.setPlaces({ region: 'other/index.json' });
        return { region, world: await look(), errors: view.errors };
      },
      { places: IN_REGION, river: townAt(100, 160) },
    );
    expect(apart(seen.region, ground.water)).toBeLessThan(12);
    expect(seen.world[1]).toBeGreaterThan(seen.world[2]);
    expect(seen.errors.toSorted()).toEqual([
      expect.stringMatching(/^A part of the map .* is missing/),
      expect.stringMatching(/^The city "town" cannot be shown/),
      expect.stringMatching(/^The region cannot be shown/),
    ]);
  });

  test('cities are freed when left, so that the GPU holds no more after eight than after two', async () => {
    const seen = await run(async () => {
      const tileset = await (await fetch('town/tileset.json')).json();
      const origins = Array.from({ length: 8 }, (_, i) => [-150 + i * 3, 0]);
      const site = kit.webFolder(location.href);
      const moved = ([lon, lat]) => {
        const storymap = {
          ...tileset.extras.storymap,
          origin: [lon, lat],
          bbox: [lon - 0.003, -0.003, lon + 0.003, 0.003],
        };
        return { ...tileset, extras: { storymap } };
      };
      const read = async (file) => {
        const index = /(\d)\.tileset/.exec(file)?.[1];
        return index ? new TextEncoder().encode(JSON.stringify(moved(origins[index]))) : site.read(file);
      };
      const cities = origins.map((at, i) => ({
        id: `c${i}`,
        city: `town/${i}.tileset`,
        bbox: moved(at).extras.storymap.bbox,
      }));
      view = earth.mount({ folder: { read }, cities });
      const near = [];
      view.onCity((city) => near.push(city));
      const held = [];
      for (const at of origins) {
        await earth.look(earth.poseOf(at, 500, 40), []);
        held.push({
          ...near[0].three.renderer.info.memory,
          live: near.filter(({ signal }) => !signal.aborted).length,
        });
      }
      return held;
    });
    expect(seen.map(({ live }) => live)).toEqual(Array(8).fill(1));
    for (const kind of ['geometries', 'textures']) expect(seen[7][kind]).toBeLessThan(seen[1][kind] * 1.5);
  });
});
