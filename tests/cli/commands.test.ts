import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readFiles } from '../../packages/storymap/src/cli/disk.ts';
import { zipFiles } from '../../packages/storymap/src/make/archive.ts';
import { built, scratchFolder, startEditor, storymap, storymapOk } from '../support/built.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { TOWER_ID, townAt, townFile } from '../support/town.ts';

const scratch = scratchFolder();
const at = (path) => join(scratch.path, path);
const run = (...args) => storymap(args, { cwd: scratch.path });
const ok = (...args) => storymapOk(args, { cwd: scratch.path });
const json = (path) => JSON.parse(fs.readFileSync(at(path), 'utf8'));
const line = (coordinates) => JSON.stringify({ type: 'LineString', coordinates });
let services;

/** A copy of the story `tour`, with some fields changed. */
function copyOfTour(name, fields = {}) {
  fs.cpSync(at('tour'), at(name), { recursive: true });
  fs.writeFileSync(
    at(`${name}/story.json`),
    JSON.stringify({ ...json('tour/story.json'), ...fields }, null, 2),
  );
  return name;
}

async function fails(args, message, code = 1) {
  const result = await run(...args);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
  expect(result.stderr.trim().split('\n')).toHaveLength(1);
}

beforeAll(async () => {
  services = await serveOsmServices();
  fs.writeFileSync(at('town.json'), townFile().bytes);
  fs.writeFileSync(at('walk.geojson'), line([townAt(-200, 0), townAt(0, 0), townAt(0, 100)]));
  await ok('new', 'tour', '--map', 'town.json', '--from', 'walk.geojson');
});

afterAll(async () => {
  await services.close();
  scratch.remove();
});

describe('new', () => {
  it('makes a valid folder from a map and a route', async () => {
    expect(json('tour/story.json')).toMatchObject({
      version: 1,
      title: 'tour',
      map: { sources: ['source/town.json.gz'] },
    });
    expect(json('tour/story.json').path.waypoints.at(-1).at).toEqual(townAt(0, 100));
    expect(await run('check', 'tour')).toEqual({
      code: 0,
      stdout: 'tour is valid: 0 chapters, 2 waypoints.\n',
      stderr: '',
    });
  });

  it('fetches a place, into a folder with spaces and accents', async () => {
    const { overpass, nominatim } = services;
    await ok('new', 'Mon été/ville', '--place', 'Gridton', '--overpass', overpass, '--nominatim', nominatim);
    expect(json('Mon été/ville/story.json').title).toBe('Gridton');
    await ok('build', 'Mon été/ville', '-o', 'Mon été/site');
    await fails(
      ['new', 'nowhere', '--place', 'Atlantis', '--nominatim', nominatim],
      'No place called "Atlantis"',
    );
  });

  it('fetches a western box, and the surroundings of a route', async () => {
    await ok('new', 'west', '--bbox', '-70.003,-33.002,-70,-33', '--overpass', services.overpass);
    expect(services.requests.at(-1).query).toMatch(/\(-33.0020*,-70.0030*,-33[.0]*,-70[.0]*\)/);
    await ok('new', 'around', '--from', 'walk.geojson', '--overpass', services.overpass);
    const [west, , , north] = json('around/story.json').map.bbox;
    expect(west).toBeLessThan(townAt(-600, 0)[0]);
    expect(north).toBeGreaterThan(townAt(0, 500)[1]);
  });

  it('keeps terrain, so that the city bakes again to the same bytes', async () => {
    fs.mkdirSync(at('heights'));
    for (const name of ['N49E009', 'N49E010', 'N50E009', 'N50E010']) {
      fs.writeFileSync(at(`heights/${name}.hgt`), Buffer.alloc(2 * 1201 ** 2, Uint8Array.of(0, 200)));
    }
    await ok('new', 'hill', '--map', 'town.json', '--dem', 'heights', '--region', 'none');
    expect(json('hill/city/tileset.json').extras.storymap.terrain).toBe(true);
    const city = await readFiles(at('hill/city'));
    fs.rmSync(at('hill/city'), { recursive: true });
    await ok('build', 'hill', '-o', 'hill-site');
    expect(await readFiles(at('hill/city'))).toEqual(city);
  });

  it('passes --by, --match and --origin on to the route', async () => {
    const pathOf = async (name, content, ...flags) => {
      fs.writeFileSync(at(`${name}.txt`), content);
      await ok('new', name, '--map', 'town.json', '--from', `${name}.txt`, ...flags);
      return json(`${name}/story.json`).path.waypoints;
    };
    const stops = `title,lon,lat\nWest,${townAt(-200, 0)}\nEast,${townAt(200, 100)}\n`;
    expect((await pathOf('by', stops, '--by', 'arc'))[1].by).toBe('arc');

    const beside = line(Array.from({ length: 40 }, (_, i) => townAt(i * 10 - 195, 6 + (i % 2))));
    const [, { leg }] = await pathOf('match', beside, '--match');
    expect(Math.max(...leg.slice(1, -1).map(([, lat]) => lat))).toBeLessThan(townAt(0, 1)[1]);

    const [start] = await pathOf('origin', '[[0.1, 0, 0.5], [1.1, 0, 0.5]]', '--origin', '10,50');
    expect(start.at).toEqual([10, 50]);
  });

  it('unpacks a story’s zip', async () => {
    const files = await readFiles(at('tour'));
    fs.writeFileSync(at('tour.zip'), zipFiles(files));
    await ok('new', 'unpacked', '--from', 'tour.zip');
    expect(await readFiles(at('unpacked'))).toEqual(files);
  });

  it('leaves nothing behind when it fails, and never overwrites a story', async () => {
    fs.writeFileSync(at('swapped.geojson'), line([townAt(0, 0).toReversed(), townAt(0, 100).toReversed()]));
    await fails(['new', 'failed/tour', '--map', 'town.json', '--from', 'swapped.geojson'], 'look swapped');
    await fails(['new', 'failed', '--map', 'absent.pbf'], 'absent.pbf: there is no such file');
    expect(fs.existsSync(at('failed'))).toBe(false);
    await fails(['new', 'tour', '--map', 'town.json'], 'tour already holds a story');
  });
});

describe('build', () => {
  it('writes the same site twice, around other people’s files', async () => {
    await ok('build', 'tour', '-o', 'site');
    fs.writeFileSync(at('site/CNAME'), 'tour.example');
    const site = await readFiles(at('site'));
    expect([...site.keys()]).toEqual(
      expect.arrayContaining(['index.html', 'story.json', 'city/tileset.json']),
    );
    await ok('build', 'tour/story.json', '-o', 'site');
    expect(await readFiles(at('site'))).toEqual(site);

    const broken = copyOfTour('broken', {
      chapters: [{ id: 'a', media: [{ type: 'image', src: 'media/a.jpg' }] }],
    });
    await fails(
      ['build', broken, '-o', 'site'],
      'chapters[0].media[0].src: Chapter 1: media/a.jpg is missing.',
    );
    expect(await readFiles(at('site'))).toEqual(site);
    await fails(['build', 'tour', '-o', 'tour'], 'holds the story’s own files');
  });

  it('bakes a stale city again, where check only says so', async () => {
    const bbox = [9.997, 49.999, 10.001, 50.002];
    const stale = copyOfTour('stale', { map: { ...json('tour/story.json').map, bbox } });
    const before = await readFiles(at(stale));
    expect(await ok('check', stale)).toContain('out of date');
    expect(await readFiles(at(stale))).toEqual(before);
    await ok('build', stale, '-o', 'stale-site');
    for (const folder of [stale, 'stale-site']) {
      expect(json(`${folder}/city/tileset.json`).extras.storymap.bbox).toEqual(bbox);
    }
  });

  it('publishes nothing from outside the story’s folder', async () => {
    const linked = copyOfTour('linked', {
      chapters: [{ id: 'a', media: [{ type: 'audio', src: 'a.mp3' }] }],
    });
    fs.symlinkSync(at('town.json'), at('linked/a.mp3'));
    await fails(['build', linked, '-o', 'linked-site'], 'a.mp3 leads outside');
  });
});

describe('edit', () => {
  it('bakes a missing city from source/, and serves the editor with what it needs', async () => {
    const bare = copyOfTour('bare', { map: undefined });
    fs.rmSync(at('bare/city'), { recursive: true });
    const editor = await startEditor(at(bare));
    const paths = ['', 'files/city/tileset.json', 'template.zip', 'sample.zip'];
    const answers = await Promise.all(paths.map((path) => fetch(editor.url + path))).finally(editor.close);
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  });
});

it('refuses a newer story in every command, and leaves it alone', async () => {
  const newer = copyOfTour('newer', { version: 2 });
  const before = await readFiles(at(newer));
  for (const args of [['check'], ['edit', '--no-open'], ['build', '-o', 'newer-site']]) {
    await fails([...args, newer], 'made by a newer Storymap');
  }
  expect(await readFiles(at(newer))).toEqual(before);
});

describe('city', () => {
  it('writes each format, and prints only JSON with --json', async () => {
    const report = JSON.parse(await ok('city', 'town.json', '-o', 'tiles', '--json'));
    expect(report).toMatchObject({ counts: { buildings: 56 }, skipped: [] });
    expect(json('tiles/tileset.json').asset.version).toBe('1.1');
    await ok('city', 'town.json', '--format', 'geojson', '-o', 'out/plan');
    expect(json('out/plan').features.find(({ id }) => id === TOWER_ID).properties.height).toBe(80);
    await ok('city', 'town.json', '-o', 'out/town.glb');
    expect(fs.readFileSync(at('out/town.glb'), 'latin1').slice(0, 4)).toBe('glTF');
  });

  it('keeps earlier output and its input when it fails', async () => {
    fs.writeFileSync(at('cut.json'), townFile().bytes.subarray(0, 5000));
    fs.writeFileSync(at('earlier.glb'), 'earlier');
    await fails(['city', 'cut.json', '-o', 'earlier.glb'], 'cut.json');
    expect(fs.readFileSync(at('earlier.glb'), 'utf8')).toBe('earlier');
    await fails(['city', 'town.json', '--format', 'geojson', '-o', 'town.json'], 'is one of the map files');
  });
});

it('ships a sample that has no problems', async () => {
  expect(await run('check', built().sample)).toMatchObject({ code: 0, stderr: '' });
});
