import { describe, expect, test } from 'vitest';
import { buildFlatMap } from './flat-map.ts';
import { indexFootprints } from './footprints.ts';
import { area, box, line, point, town } from './ground/testing/town.ts';
import { buildLabels } from './places/labels.ts';
import { buildPlaces, findNamedThings } from './places/places.ts';
import { buildStreets } from './streets.ts';

const { features, context, ground } = town([
  area(
    { building: 'cathedral', name: 'Dom', 'name:en': 'Cathedral', 'name:de': 'Dom', wikipedia: 'de:Dom' },
    box(0, 100, 80, 140),
  ),
  point({ tourism: 'attraction', name: 'Dom' }, 40, 120),
  point({ amenity: 'cafe', name: 'Café Kranz' }, 10, 20),
  point({ tourism: 'museum', name: 'Far Museum' }, 5000, 0),
  line({ highway: 'primary', name: 'Ring', surface: 'asphalt' }, [-2000, 0, -900, 0, -400, 0, 0, 0]),
  line({ highway: 'primary', name: 'Ring' }, [0, 0, 450, 0]),
  line({ highway: 'residential', name: 'Gasse', oneway: 'yes' }, [0, 0, 0, -90]),
  line({ highway: 'primary', name: 'Tunnel', tunnel: 'yes' }, [-400, 300, 400, 300]),
  line({ waterway: 'river', name: 'نهر' }, [-200, -900, -200, 900]),
  area({ leisure: 'park', name: 'Stadtpark' }, box(100, -400, 300, -200)),
]);

describe('labels', () => {
  const labels = buildLabels(
    findNamedThings(features, context),
    ground,
    indexFootprints([{ id: 'way/1', rings: [box(0, 100, 80, 140)], topM: 70 }]),
  );
  const named = (text) => labels.filter((label) => label.text === text);

  test('name landmarks, waters, parks and main streets, and not cafés, lanes or tunnels', () => {
    expect([...new Set(labels.map(({ text }) => text))]).toEqual(['Dom', 'نهر', 'Ring', 'Stadtpark']);
  });

  test('a landmark is named once, on its roof, with the translations that differ', () => {
    expect(named('Dom')).toMatchObject([{ kind: 'landmark', at: { east: 40, north: 120, up: 70 } }]);
    expect(named('Dom')[0].names).toEqual({ en: 'Cathedral' });
  });

  test('a river is named once, clear of its bridge, and a buried one not at all', () => {
    const city = town([
      line({ waterway: 'river', name: 'Ishim' }, [-900, 0, 7, 0, 900, 0]),
      area({ waterway: 'riverbank', name: 'Esil' }, box(-900, -50, 900, 50)),
      line({ highway: 'primary', bridge: 'yes', name: 'Bridge Street' }, [0, -200, 0, 200]),
      line({ waterway: 'river', name: 'Fleet', tunnel: 'culvert' }, [200, 500, 200, 100]),
      line({ waterway: 'river', name: 'Fleet' }, [200, 100, 200, 0]),
    ]);
    const [river, street, ...others] = buildLabels(
      findNamedThings(city.features, city.context),
      city.ground,
      indexFootprints([]),
    );
    expect([river.text, street.text, others]).toEqual(['Ishim', 'Bridge Street', []]);
    expect(Math.abs(river.at.east)).toBeGreaterThan(60);
    expect(street.at.up).toBe(6);
  });

  test('a famous mall outranks a public office, and a crypt yields to its church', () => {
    const names = { 'name:en': 'Tent', 'name:de': 'Zelt', 'name:fr': 'Tente' };
    const city = town([
      area({ building: 'cathedral', name: 'Dom', wikipedia: 'de:Dom' }, box(0, 0, 60, 60)),
      point({ tourism: 'attraction', name: 'Crypt', wikidata: 'Q2' }, 9, 9),
      area({ building: 'yes', amenity: 'townhall', name: 'Tax Office' }, box(100, 0, 160, 60)),
      area({ building: 'yes', shop: 'mall', name: 'Shatyr', wikidata: 'Q1', ...names }, box(200, 0, 260, 60)),
    ]);
    const church = { id: 'way/1', rings: [box(0, 0, 60, 60)], topM: 30 };
    expect(
      buildLabels(findNamedThings(city.features, city.context), city.ground, indexFootprints([church])).map(
        ({ text }) => text,
      ),
    ).toEqual(['Dom', 'Shatyr']);
  });

  test('the best that a thinly tagged town has shows from afar', () => {
    const city = town([area({ tourism: 'attraction', name: 'Tower' }, box(0, 0, 40, 40))]);
    expect(
      buildLabels(findNamedThings(city.features, city.context), city.ground, indexFootprints([]))[0]
        .importance,
    ).toBeGreaterThan(0.6);
  });

  test('a street repeats its name along its line, less loudly', () => {
    const [first, second] = named('Ring');
    expect([first.headingDeg % 180, Math.abs(first.at.north)]).toEqual([90, 0]);
    expect(Math.abs(first.at.east - second.at.east)).toBeGreaterThan(300);
    expect(second.importance).toBeLessThan(first.importance);
  });
});

test('places hold every name inside the city once', () => {
  const places = buildPlaces(findNamedThings(features, context), context);
  expect(places.map(({ name }) => name).sort()).toEqual([
    'Café Kranz',
    'Dom',
    'Gasse',
    'Ring',
    'Stadtpark',
    'Tunnel',
    'نهر',
  ]);
  expect(places.find(({ name }) => name === 'Café Kranz')).toMatchObject({ kind: 'poi', category: 'cafe' });
});

describe('streets', () => {
  test('join where they share a position, end just past the edge, and keep only routing tags', () => {
    const streets = buildStreets(features, context);
    expect(streets.map(({ nodes }) => nodes)).toEqual([
      [0, 1, 2],
      [2, 3],
      [2, 4],
      [5, 6],
    ]);
    expect(streets[0].tags).toEqual({ highway: 'primary', name: 'Ring' });
  });

  test('do not join where different nodes share a position', () => {
    const stacked = [
      { ...features[5], nodeIds: [[70, 71]] },
      { ...features[6], nodeIds: [[80, 81]] },
    ];
    expect(buildStreets(stacked, context).flatMap(({ nodes }) => nodes)).toEqual([0, 1, 2, 3]);
  });
});

test('the flat map has the river, the park and the roads that can be seen', () => {
  expect(buildFlatMap(context, ground)).toEqual({
    water: [[[-193, -500, -193, 500, -207, 500, -207, -500]]],
    green: [[box(100, -400, 300, -200)]],
    mainRoads: [[-500, 0, 450, 0]],
    streets: [[0, 0, 0, -90]],
  });
});
