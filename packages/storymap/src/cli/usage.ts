// What each command takes. Apart from the commands themselves, so that help needs none of their code.
import type { Flag, Usage } from './args.ts';

const bbox: Flag = { value: 'W,S,E,N', help: 'The area, in degrees: west, south, east, north' };
const dem: Flag = {
  value: 'FILE',
  many: true,
  help: 'Terrain: SRTM .hgt, GeoTIFF, or Terrarium tiles (a folder or a {z}/{x}/{y} URL)',
};
const overpass: Flag = { value: 'URL', help: 'The Overpass server to fetch map data from' };
const nominatim: Flag = { value: 'URL', help: 'The Nominatim server to look places up on' };

const region: Flag = {
  value: 'FILE|URL',
  help: 'The country around the cities: a PMTiles archive, an OSM extract, "default" or "none"',
};
const router: Flag = { value: 'URL', help: 'An OSRM server to ask for roads between towns, or "default"' };
const offline: Flag = { help: 'Ask no server: use the files given and the bundled world' };

export const USAGE = {
  new: {
    summary: 'Make a story folder from a place, map files or a route.',
    synopsis: 'DIR [options]',
    flags: {
      place: { value: 'NAME', help: 'Look this place up and take the area around it' },
      bbox,
      map: {
        value: 'FILE',
        many: true,
        help: 'Map data (OSM, GeoJSON, CityJSON). Files far apart become separate cities',
      },
      from: {
        value: 'FILE',
        help: 'A track, a table of stops, a folder of photos, another tool’s story, or a story’s zip',
      },
      column: {
        value: 'NAME=ROLE',
        many: true,
        help: 'What a column of the table is for, where the guess is wrong',
      },
      'look-up': { help: 'Find the rows that have only an address, on Nominatim' },
      match: { help: 'Move a recorded track onto the streets' },
      by: { value: 'MODE', help: 'How stops are joined: foot (default), bike, car, straight or arc' },
      origin: { value: 'LON,LAT', help: 'The origin of a path exported by the Storymap prototype' },
      title: { value: 'TEXT', help: 'The story’s title' },
      cities: {
        value: 'ID',
        many: true,
        help: 'Which cities of a journey’s plan to make, or "all" or "none"',
      },
      'dry-run': { help: 'Only show the plan: the cities, and how much there is to download' },
      dem,
      region,
      offline,
      router,
      overpass,
      nominatim,
    },
    examples: [
      'tour --place "Markt, Bruges"',
      'tour --from walk.gpx --match',
      'tour --map monaco.osm.pbf --dem N43E007.hgt.zip --from stops.csv',
      'tour --from stops.csv --offline --map monaco.osm.pbf helsinki.osm.pbf',
    ],
  },
  edit: {
    summary: 'Open the editor in a browser. It saves into the story folder as you work.',
    synopsis: 'DIR [options]',
    flags: {
      port: { value: 'N', help: 'The port to listen on (default: the first free one from 4280)' },
      'no-open': { help: 'Only print the address' },
      region: { value: 'FILE|URL', help: 'The PMTiles archive to cut the region from' },
      router: { value: 'URL', help: 'The OSRM server to offer for roads between towns' },
      overpass,
      nominatim,
    },
    examples: ['tour', 'tour --port 8080 --no-open'],
  },
  cities: {
    summary:
      'List, add or drop a story’s 3D cities. With no option, it lists them and the stops that have none.',
    synopsis: 'DIR [options]',
    flags: {
      add: { value: 'ID', many: true, help: 'A place of the list, LON,LAT or "all". A city is made afresh' },
      drop: { value: 'ID', many: true, help: 'Take a city out. Its stops stay' },
      map: { value: 'FILE', many: true, help: 'Make cities from these files, instead of fetching them' },
      plain: { help: 'Cut a plainer city from the region’s archive, instead of asking Overpass' },
      dem,
      region,
      offline,
      router,
      overpass,
    },
    examples: ['tour', 'tour --add suva', 'tour --map helsinki.osm.pbf', 'tour --drop monaco'],
  },
  build: {
    summary: 'Write a story as a static site, ready for any web host.',
    synopsis: 'DIR -o SITE',
    flags: {
      output: { short: 'o', value: 'SITE', help: 'The folder to write. Other files in it are kept' },
      url: { value: 'URL', help: 'Where the site will be served, for its preview on social networks' },
      region: {
        value: 'FILE|URL',
        help: 'The archive to cut from, if the cameras see more than the region holds',
      },
      offline: { help: 'Ask no server, even then' },
    },
    examples: ['tour -o site', 'tour -o site --url https://example.org/tour/'],
  },
  check: {
    summary: 'Look for mistakes in a story and its files. It changes nothing.',
    synopsis: 'DIR',
    flags: {},
    examples: ['tour'],
  },
  city: {
    summary: 'Bake map files into a 3D city, with no story.',
    synopsis: 'FILE… -o OUT [options]',
    flags: {
      output: { short: 'o', value: 'OUT', help: 'The folder to write; for glb and geojson, the file' },
      format: { value: 'NAME', help: '3dtiles (default), glb or geojson' },
      bbox,
      dem,
      json: { help: 'Print the counts and the skipped objects as JSON' },
    },
    examples: ['monaco.osm.pbf -o monaco', 'monaco.osm.pbf --format glb -o monaco.glb'],
  },
} satisfies Record<string, Usage>;
