import { beforeEach, describe, expect, test } from 'vitest';
import { THEMES } from '../../../packages/storymap/src/themes/themes.ts';
import { HALL_ID, TOWER_ID, bakeTown } from '../../support/town.ts';
import { apart, useViewPage } from '../../support/view-stand.ts';

declare const kit: any;
declare const view: any;

const stand = useViewPage({ town: (await bakeTown()).files });
const run = (script: (argument: any) => any, argument?: unknown) => stand.page.evaluate(script, argument);
const { path, ground } = THEMES.day;

beforeEach(() =>
  run(async () => {
    (window as any).view ??= await kit.mount('town', { quality: 'low' });
    view.setTheme('day');
    view.setQuality('low');
    view.setRoute(undefined);
    view.setPaint(undefined, undefined, 0);
    view.setPose(kit.poseOf([0, 0, 0, 0, 500]));
    await view.settled();
  }),
);

describe('drawing', () => {
  test('road, park and river are where they belong, with north up and east right', async () => {
    const [road, park, river] = await run(() =>
      kit.colorsAt(view, [
        [0, -50],
        [-50, 18],
        [100, 160],
      ]),
    );
    expect(
      [apart(road, ground.mainRoad), apart(park, ground.park), apart(river, ground.water)].map(
        (gap) => gap < 16,
      ),
    ).toEqual([true, true, true]);
    const { x, y } = await run(() => view.project({ east: 50, north: 50, up: 0 }));
    expect([x > 240, y < 160]).toEqual([true, true]);
  });

  test('no lower layer shows through a road, near or far, steep or flat', async () => {
    const greens = await run(async () => {
      // Only the main road has any green, and the haze has none.
      const black = Object.fromEntries(Object.keys(kit.THEMES.day.ground).map((name) => [name, '#000']));
      view.setTheme({
        ground: { ...black, mainRoad: '#0f0' },
        sky: { horizon: '#0f0' },
        labels: { density: 0 },
      });
      const found = [];
      for (const [pitch, distanceM] of [
        [0, 30],
        [60, 60],
        [85, 40],
        [85, 150],
        [45, 260],
        [0, 450],
      ]) {
        view.setPose(kit.poseOf([0, -50, 1, pitch, distanceM]));
        found.push(
          ...(
            await kit.colorsAt(
              view,
              Array.from({ length: 30 }, (_, i) => [0, -58 + i * 0.55]),
            )
          ).map((color) => color[1]),
        );
      }
      return found;
    });
    expect(Math.min(...greens)).toBeGreaterThan(235);
  });

  test('nothing is drawn at rest, for a change that changes nothing, or off screen', async () => {
    const counts = await run(async () => {
      const framesAfter = async (change) => {
        const before = view.stats.frames;
        change();
        for (let i = 0; i < 6; i++) await new Promise(requestAnimationFrame);
        return view.stats.frames - before;
      };
      return [
        await framesAfter(() => {}),
        await framesAfter(() => (view.setPose({ ...view.pose }), view.setTheme('day'))),
        await framesAfter(() => (document.body.style.marginTop = '200vh')),
        await framesAfter(() => view.setPose(kit.poseOf([9, 9, 9, 9, 400]))),
        await framesAfter(() => (document.body.style.marginTop = '0')),
      ];
    });
    expect(counts).toEqual([0, 0, 0, 0, 1]);
  });

  test('the tower casts a shadow, which a small move does not redraw and hiding the tower removes', async () => {
    const seen = await run(async (id) => {
      view.setQuality('high');
      view.setTheme({ light: { azimuthDeg: 180, elevationDeg: 60 } });
      const [shaded, sunny] = await kit.colorsAt(view, [
        [50, 82],
        [20, 82],
      ]);
      await kit.pixelsOf(view);
      const steady = view.stats.drawCalls;
      view.setPose(kit.poseOf([3, 2, 5, 2, 500]));
      await view.settled();
      const moved = view.stats.drawCalls;
      view.setPaint(undefined, (building) => (building.id === id ? 'hide' : undefined), 1);
      const [cleared] = await kit.colorsAt(view, [[50, 82]]);
      return { shaded, sunny, cleared, steady, moved };
    }, TOWER_ID);
    expect(seen.sunny[0] - seen.shaded[0]).toBeGreaterThan(30);
    expect(seen.moved).toBe(seen.steady);
    expect(apart(seen.cleared, seen.sunny)).toBeLessThan(4);
  });

  test('an added object is lit, hidden by the city, and casts a shadow if it asks to', async () => {
    const seen = await run(async () => {
      view.setQuality('high');
      view.setTheme({ light: { azimuthDeg: 180, elevationDeg: 45 } });
      const points = [
        [-50, 25, 20],
        [50, 50, 80],
        [-50, 48],
      ];
      const before = await kit.colorsAt(view, points);
      const removers = [
        view.add(Object.assign(kit.cube(20, '#2060c0'), { castShadow: true }), {
          east: -50,
          north: 25,
          up: 10,
        }),
        view.add(kit.cube(20, '#2060c0'), { east: 50, north: 50, up: 50 }),
      ];
      const added = await kit.colorsAt(view, points);
      removers.forEach((remove) => remove());
      return { before, added, after: await kit.colorsAt(view, points) };
    });
    expect(apart(seen.added[0], '#2060c0')).toBeLessThan(16);
    expect(apart(seen.added[1], seen.before[1])).toBeLessThan(30);
    expect(seen.before[2][0] - seen.added[2][0]).toBeGreaterThan(25);
    expect(seen.after).toEqual(seen.before);
  });

  test('labels name the place', async () => {
    expect(await stand.page.locator('[data-label]').allTextContents()).toContain('Clock Tower');
  });
});

describe('the path', () => {
  test('is drawn up to its head, dashed beyond, and undone exactly', async () => {
    const seen = await run(async () => {
      view.setRoute(
        await kit.routeThrough(view.city, [
          [0, -150],
          [0, 100],
        ]),
      );
      const at = (distanceM) => (
        view.setHead(distanceM),
        kit.colorsAt(view, [[0, -120], [0, -50], ...Array.from({ length: 20 }, (_, i) => [0, 50 + i])])
      );
      return [await at(100), await at(240), await at(100)];
    });
    expect(seen[0].slice(0, 3).map((color) => apart(color, path.color) < 3)).toEqual([true, true, false]);
    const dashes = seen[0].slice(2).map((color) => apart(color, ground.mainRoad) > 40);
    expect(new Set(dashes)).toEqual(new Set([true, false]));
    expect(apart(seen[1][2], path.color)).toBeLessThan(3);
    expect(seen[2]).toEqual(seen[0]);
  });

  test('shows dimmed through the tower, which fades when it would hide the head', async () => {
    const seen = await run(async () => {
      view.setPose(kit.poseOf([50, 100, 0, 70, 220]));
      const [wall] = await kit.colorsAt(view, [[45, 100]]);
      view.setRoute(
        await kit.routeThrough(view.city, [
          [-50, 100],
          [200, 100],
        ]),
      );
      const at = async (distanceM) => (view.setHead(distanceM), (await kit.colorsAt(view, [[45, 100]]))[0]);
      const [dimmed, opened] = [await at(170), await at(105)];
      const { x, y } = view.project({ east: 55, north: 100, up: 0 });
      return { wall, dimmed, opened, picked: (await view.pick(x, y)).building };
    });
    expect(apart(seen.dimmed, seen.wall)).toBeGreaterThan(40);
    expect(apart(seen.dimmed, path.color)).toBeGreaterThan(40);
    expect(apart(seen.opened, path.color)).toBeLessThan(20);
    expect(seen.picked).toBeUndefined();
  });
});

describe('buildings', () => {
  test('are picked with their facts, while groundAt sees through them', async () => {
    const { hit, below, hidden } = await run(async () => {
      view.setPose(kit.poseOf([50, 50, 0, 60, 300]));
      await view.settled();
      const { x, y } = view.project({ east: 50, north: 38, up: 30 });
      const hidden = [
        [50, 80, 0],
        [50, 20, 0],
        [50, 50, 80],
      ].map(([east, north, up]) => view.isHidden({ east, north, up }));
      return { hit: await view.pick(x, y), below: view.groundAt(x, y), hidden };
    });
    expect(hit.building).toMatchObject({ id: TOWER_ID, properties: { name: 'Clock Tower', height: 80 } });
    expect(hit.point).toEqual({
      east: expect.closeTo(50, 0),
      north: expect.closeTo(38, 0),
      up: expect.closeTo(30, 0),
    });
    expect(below.up).toBeCloseTo(0, 0);
    expect(below.north).toBeGreaterThan(80);
    expect(hidden).toEqual([true, false, false]);
  });

  test('take paints that blend and add no draw call, and hidden ones are not picked', async () => {
    const seen = await run(async (id) => {
      const only = (paint) => (building) => (building.id === id ? paint : undefined);
      const [red, blue] = [only('#f00'), only('#0000ff')];
      const look = async (...paint) => {
        view.setPaint(...paint);
        const [hall, tower] = await kit.colorsAt(view, [
          [50, -50, 35],
          [48, 48, 78],
        ]);
        const { x, y } = view.project({ east: 50, north: -50, up: 35 });
        return { hall, tower, calls: view.stats.drawCalls, picked: (await view.pick(x, y)).building?.id };
      };
      return {
        plain: await look(red, undefined, 1),
        red: await look(red, blue, 0),
        half: await look(red, blue, 0.5),
        gone: await look(red, only('hide'), 1),
      };
    }, HALL_ID);
    expect(apart(seen.red.hall, '#ee0000')).toBeLessThan(30);
    expect(apart(seen.half.hall, '#780078')).toBeLessThan(20);
    expect(seen.red).toMatchObject({ tower: seen.plain.tower, calls: seen.plain.calls, picked: HALL_ID });
    expect(seen.gone.picked).toBeUndefined();
  });
});

describe('controls', () => {
  beforeEach(() =>
    run(async () => {
      view.setPose(kit.poseOf([0, 0, 0, 40, 400]));
      (window as any).controls = await view.enableControls();
    }),
  );
  const groundAt = (x, y) => run((at) => view.groundAt(...at), [x, y]);
  const near = ({ east, north }) => ({ east: expect.closeTo(east, 0), north: expect.closeTo(north, 0) });

  test('a drag holds the ground under the pointer, as does the wheel; a right drag turns', async () => {
    const { mouse } = stand.page;
    const held = await groundAt(200, 200);
    await mouse.move(200, 200);
    await mouse.down();
    await mouse.move(300, 120, { steps: 3 });
    await mouse.up();
    expect(await groundAt(300, 120)).toMatchObject(near(held));
    await mouse.wheel(0, -200);
    await expect.poll(() => run(() => view.pose.distanceM), { timeout: 60_000 }).toBeLessThan(300);
    expect(await groundAt(300, 120)).toMatchObject(near(held));
    await mouse.down({ button: 'right' });
    await mouse.move(400, 100, { steps: 2 });
    await mouse.up({ button: 'right' });
    expect(await run(() => view.pose)).toMatchObject({
      headingDeg: expect.closeTo(30),
      pitchDeg: expect.closeTo(46),
    });
  });

  test('two fingers pinch', async () => {
    const session = await stand.page.context().newCDPSession(stand.page);
    const touch = (type, xs) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 160, id })) });
    await touch('touchStart', [200, 280]);
    await touch('touchMove', [160, 320]);
    await touch('touchEnd', []);
    await expect.poll(() => run(() => view.pose.distanceM), { timeout: 60_000 }).toBeCloseTo(200);
  });

  test('keys move the map, and once disposed the page gets its touches back', async () => {
    await stand.page.locator('canvas').focus();
    for (const key of ['ArrowUp', '+', 'Shift+ArrowRight']) await stand.page.keyboard.press(key);
    const pose = await run(() => ((window as any).controls.dispose(), view.pose));
    expect([pose.target.north > 50, pose.distanceM < 400, pose.headingDeg]).toEqual([true, true, 10]);
    await stand.page.keyboard.press('ArrowUp');
    expect(await run(() => [view.pose, view.canvas.style.touchAction])).toEqual([pose, '']);
  });
});

describe('trouble', () => {
  test('a lost context comes back with the same picture', async () => {
    const differing = await run(async () => {
      view.setQuality('high');
      const before = await kit.pixelsOf(view);
      const loser = view.three.renderer.getContext().getExtension('WEBGL_lose_context');
      const next = (type) =>
        new Promise((resolve) =>
          view.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }),
        );
      await Promise.all([next('webglcontextlost'), loser.loseContext()]);
      await Promise.all([next('webglcontextrestored'), loser.restoreContext()]);
      return (await kit.pixelsOf(view)).data.filter((value, i) => value !== before.data[i]).length;
    });
    expect(differing).toBe(0);
  });

  test('a second view, in a shadow root, outlives failing tiles and leaves nothing behind', async () => {
    const seen = await run(async () => {
      const host = document.body.appendChild(document.createElement('div'));
      host.style.cssText = 'position:fixed;inset:0';
      const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
      container.style.height = '100%';
      const { city } = view;
      const leaf = { ...city.root, content: { uri: 'broken.glb' } };
      const root = { ...city.root, geometricError: 100, children: [leaf] };
      const read = (file, signal) =>
        file === 'broken.glb' ? Promise.resolve(new Uint8Array(99)) : city.folder.read(file, signal);
      const errors = [];
      const other = kit.createCityView(container, {
        city: { ...city, root, folder: { read } },
        theme: 'night',
        quality: 'low',
        onError: (error) => errors.push(error.message),
      });
      other.setPose(kit.poseOf([0, 0, 0, 0, 500]));
      const [night] = await kit.colorsAt(other, [[100, 160]]);
      const { renderer } = other.three;
      other.dispose();
      const left = {
        ...renderer.info.memory,
        programs: renderer.info.programs.length,
        elements: container.children.length,
      };
      host.remove();
      return {
        night,
        errors,
        left,
        lost: renderer.getContext().isContextLost(),
        day: (await kit.colorsAt(view, [[100, 160]]))[0],
      };
    });
    expect(apart(seen.night, THEMES.night.ground.water)).toBeLessThan(16);
    expect(apart(seen.day, ground.water)).toBeLessThan(16);
    expect(seen.errors).toEqual(['A part of the city (broken.glb) is missing. It is not a glb file.']);
    expect(seen).toMatchObject({
      left: { geometries: 0, textures: 0, programs: 0, elements: 0 },
      lost: true,
    });
  });
});
