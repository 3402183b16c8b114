import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { box, madeUpArchive } from '../../../../../tests/support/archive.ts';
import { GRIDTON, gridTown, serveOsmServices } from '../../../../../tests/support/osm-services.ts';
import { wait } from '../../base/wait.ts';
import { readMap } from '../maps/read-map.ts';
import { createPlaceSearch, searchPlaces } from './nominatim.ts';
import { fetchMap } from './overpass.ts';

vi.mock('../../base/wait.ts', () => ({ wait: vi.fn() }));

const services = await serveOsmServices();
const { requests, script } = services;
const bbox = [10, 50, 10.006, 50.004] as const;
const download = (options?) => fetchMap([...bbox], { endpoint: services.overpass, ...options });
const waitsS = () => vi.mocked(wait).mock.calls.map(([durationMs]) => durationMs / 1000);
const partial = {
  body: JSON.stringify({ ...gridTown([...bbox]), remark: 'runtime error: Query timed out.' }),
};

const errorPage = (said) => ({
  body: `<html><p><strong>Error</strong>: runtime error: ${said}. </p></html>`,
});

afterAll(services.close);
beforeEach(() => {
  requests.length = script.length = 0;
  vi.mocked(wait).mockReset();
});

describe('Overpass', () => {
  test('is asked once, south first, by a named caller; the saved reply keeps its box', async () => {
    const steps: string[] = [];
    const saved = await download({ onProgress: ({ step }) => steps.push(step) });
    expect(requests).toHaveLength(1);
    expect(requests[0].query).toContain('way["building"](50.0000000,10.0000000,50.0040000,10.0060000);');
    expect(requests[0].headers['user-agent']).toMatch(/^Storymap/);
    expect(steps.at(-1)).toMatch(/Downloading map data \(\d/);
    const map = await readMap([saved]);
    expect(map.bbox).toEqual(bbox);
    expect(map.features.filter(({ geometry }) => geometry.type === 'MultiPolygon')).toHaveLength(24);
  });

  const status = (...slots) =>
    [
      'Connected as: 1',
      'Current time: 2026-01-01T00:00:00Z',
      'Announced endpoint: none',
      'Rate limit: 2',
      ...slots,
      'Currently running queries (pid, space limit, time limit, start time):',
      '',
    ].join('\n');
  const slot = (seconds) => `Slot available after: 2026-01-01T00:01:00Z, in ${seconds} seconds.`;

  test.each([
    [status(slot(47), slot(11)), 12, /next slot is free in 12 s/],
    [status('1 slots available now.', slot(47)), 2, /again in 2 s/],
    [`${status(slot(47))}123\t536870912\t180\t2026-01-01T00:00:00Z\n`, 48, /free in 48 s/],
    ['<html>Slot\nSlot machine', 30, /again in 30 s/],
  ])('after a 429, waits as long as the status page says: %#', async (page, waitS, shown) => {
    script.push({ status: 429 });
    services.statuses.push(page);
    const steps = [];
    await download({ onProgress: ({ step }) => steps.push(step) });
    expect(waitsS()).toEqual([waitS]);
    expect(steps.join()).toMatch(shown);
  });

  test('does not wait for a slot that is a quarter of an hour away', async () => {
    script.push({ status: 429 });
    services.statuses.push(status(slot(900), slot(950)));
    await expect(download()).rejects.toThrow(/no free slot for 15 minutes/);
  });

  test('waits half a minute after a 429 with no status page, and claims less after a 504', async () => {
    script.push({ status: 429 }, { status: 504 });
    await download();
    expect(waitsS()).toEqual([30, 5]);
    expect(requests.map(({ query }) => /timeout:(\d+)/.exec(query)![1])).toEqual(['120', '120', '60']);
  });

  test.each([
    [
      [{ status: 504 }, partial],
      [120, 60, 120],
    ],
    [
      [{ status: 504 }, partial, { status: 504 }],
      [120, 60, 120, 120],
    ],
    [
      [partial, { status: 504 }],
      [120, 300, 180],
    ],
  ])('a busy server is asked for the least that may do: %#', async (replies, timeoutsS) => {
    script.push(...replies);
    await download();
    expect(requests.map(({ query }) => Number(/timeout:(\d+)/.exec(query)![1]))).toEqual(timeoutsS);
  });

  describe('a box inside a forest', () => {
    const track = {
      type: 'way',
      id: 1,
      tags: { highway: 'track' },
      geometry: [
        { lon: 10, lat: 50 },
        { lon: 10.005, lat: 50.003 },
      ],
    };
    const forest = { landuse: 'forest' };
    async function coversOf(elements, options?) {
      script.push({ body: JSON.stringify({ osm3s: {}, elements: [track, ...elements] }) });
      const { features } = await readMap([await download(options)]);
      return features
        .filter(({ tags, geometry }) => tags.landuse && geometry.type === 'MultiPolygon')
        .map(({ id }) => id);
    }
    const archiveWith = (ring) =>
      new Blob([madeUpArchive([{ layer: 'landuse', fields: { kind: 'forest' }, ring }], bbox).bytes]);

    test('gets it from the server’s areas, unless its outline came too', async () => {
      expect(await coversOf([{ type: 'relation', id: 7, tags: forest }])).toEqual(['way/-1']);
      const geometry = [...track.geometry, { lon: 10, lat: 50.003 }, track.geometry[0]];
      const named = { type: 'way', id: 7, tags: forest };
      expect(await coversOf([{ ...named, geometry }, named])).toEqual(['way/7']);
    });

    test('gets it from the archive, if it holds the whole box', async () => {
      expect(await coversOf([], { coverFrom: archiveWith(box(9.9, 49.9, 10.1, 50.1)) })).toEqual(['way/-1']);
      expect(await coversOf([], { coverFrom: archiveWith(box(9.9, 49.9, 10.005, 50.1)) })).toEqual([]);
      expect(await coversOf([], { coverFrom: new Blob(['no archive']) })).toEqual([]);
    });

    test('is still served by a server that keeps no areas', async () => {
      script.push(errorPage('open64: 2 No such file or directory /osm3s_areas Unix_Socket::7'));
      await download();
      expect(requests.map(({ query }) => query.includes('is_in'))).toEqual([true, false]);
    });
  });

  test.each([
    ['a busy server', { status: 504 }, 4, /too busy \(4 tries\)/],
    [
      'a partial reply with a remark',
      partial,
      2,
      /gave up part-way: runtime error: Query timed out.*smaller area/,
    ],
    ['JSON that stops short', { body: partial.body.slice(0, 500) }, 4, /cut short/],
    [
      'a broken connection',
      (response) => response.write(partial.body.slice(0, 500), () => response.destroy()),
      4,
      /broke off/,
    ],
    ['a wrong address', { status: 404 }, 1, /HTTP 404\. Check its address/],
    ['a block', { status: 406 }, 1, /blocks this address.*Trying again will not help/],
    [
      'a dispatcher’s fault',
      errorPage('open64: 0 Success /osm3s_osm_base Dispatcher_Client::request_read_and_idx::protocol_error'),
      4,
      /fault of its own.*Try again in a few minutes/,
    ],
    [
      'a repeated query',
      errorPage('Dispatcher_Client::request_read_and_idx::duplicate_query'),
      4,
      /same request too often.*Try again/,
    ],
    ['a sign-in page', { body: '<html>Welcome</html>' }, 1, /other than map data/],
    ['an empty box', { body: '{"elements":[]}' }, 1, /nothing in this box/],
  ])('%s never becomes a map', async (_, reply, tries, message) => {
    script.push(...Array(9).fill(reply));
    await expect(download()).rejects.toThrow(message);
    expect(requests).toHaveLength(tries);
  });

  test('cancelling closes a request that the server has not answered', async () => {
    const controller = new AbortController();
    const closed = new Promise((resolve) =>
      script.push((response) => {
        response.on('close', resolve);
        controller.abort();
      }),
    );
    await expect(download({ signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    await closed;
    expect(requests).toHaveLength(1);
  });

  test('cancelling ends the wait between tries', async () => {
    vi.mocked(wait).mockImplementation(
      (await vi.importActual<{ wait: typeof wait }>('../../base/wait.ts')).wait,
    );
    const controller = new AbortController();
    script.push({ status: 429 });
    const onProgress = ({ step }) => /again in 30 s/.test(step) && setTimeout(() => controller.abort());
    await expect(download({ signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(requests).toHaveLength(1);
  });

  test('a box past the limit, or an endpoint that is no address, sends nothing', async () => {
    await expect(fetchMap([10, 50, 12, 51], { endpoint: services.overpass })).rejects.toThrow(
      /limit is 50 km/,
    );
    await expect(download({ endpoint: 'my server' })).rejects.toThrow(/not a web address/);
    expect(requests).toEqual([]);
  });
});

describe('Nominatim', () => {
  const endpoint = services.nominatim;

  test.each([endpoint, `${endpoint}search`])(
    'finds a place, with its box in GeoJSON order',
    async (address) => {
      expect(await searchPlaces(' Grid & Söhne ', { endpoint: address, lang: 'de' })).toEqual([GRIDTON]);
      expect(Object.fromEntries(requests[0].url.searchParams)).toMatchObject({
        q: 'Grid & Söhne',
        'accept-language': 'de',
      });
      expect(requests[0].headers['user-agent']).toMatch(/^Storymap/);
    },
  );

  test('repeated searches are remembered, and a new one waits out the second', async () => {
    let endWait;
    vi.mocked(wait).mockImplementation(() => new Promise((resolve) => (endWait = resolve)));
    const search = createPlaceSearch({ endpoint });
    await search('Gridton');
    const next = search('Elsewhere');
    expect(await search(' gridton')).toEqual([GRIDTON]);
    await searchPlaces('A whole round trip', { endpoint });
    expect(requests.map(({ query }) => query)).not.toContain('Elsewhere');
    expect(waitsS()).toEqual([1]);
    endWait();
    expect(await next).toEqual([]);
    expect(requests).toHaveLength(3);
  });

  test.each([
    [{ status: 429 }, /too many requests/],
    [{ body: '<html>' }, /other than places/],
  ])('a failure is explained, and not repeated', async (reply, message) => {
    script.push(reply);
    await expect(searchPlaces('Gridton', { endpoint })).rejects.toThrow(message);
    expect(requests).toHaveLength(1);
  });
});
