import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { peekText } from '../../base/text.ts';
// A `type=route` relation, such as a waymarked trail or a tram line, as a path with its named stops.
import { isOsmFile } from '../files/identify.ts';
import type { OsmMember, OsmRelation, OsmStore } from '../maps/osm/store.ts';
import { memberLines } from '../osm-objects/convert.ts';
import { readOsmObjects } from '../osm-objects/read.ts';
import { routeLines } from '../osm-objects/route-line.ts';
import type { RouteDraft } from './draft.ts';

const HALT_ROLES = /^(stop|platform)/;
const SIDE_ROLES = /^(alternat|excursion|approach|connection|link|shortcut)/;
const MAX_NAMED = 5;
/** A file that is larger is a map, and not worth reading twice to find that out. */
const MAX_LONE_ROUTE_BYTES = 20_000_000;
const ADVICE = 'Download one route by its id, as with the Overpass query "relation(ID); (._; >>;); out;".';

export function readOsmRoute(file: InputFile, draft: RouteDraft): void {
  const store = readOsmObjects(file)!;
  const route = chooseRoute(store, draft);
  const members = membersOf(route, store);
  const ways = members.filter(({ type, role }) => type === 'way' && !HALT_ROLES.test(role));
  const main = ways.filter(({ role }) => !SIDE_ROLES.test(role));
  const known = main.map((member) => memberLines(member, store).map((line) => ({ line, role: member.role })));
  if (!known.flat().length) throw new StorymapError(`${file.name} lacks the ways of its route. ${ADVICE}`);
  const lines = routeLines(known.flat());
  draft.suggestTitle(nameOf(route));
  for (const line of lines) draft.addLine(line.map((at) => draft.position(...at)));
  addHalts(members, store, draft);

  const missing = known.filter((each) => !each.length).length;
  if (missing) draft.warn(`ways of the route that are not in the file: ${missing} of ${main.length}.`);
  if (lines.length > 1)
    draft.warn(`the route comes in ${lines.length} pieces, which were joined in their order.`);
  if (main.length < ways.length)
    draft.warn(`ways of side branches that were left out: ${ways.length - main.length}.`);
}

/** Whether an OSM file holds a route and nothing else, so that it is meant as a path and not as a map. */
export function isLoneRoute(file: InputFile): boolean {
  const { bytes } = file;
  if (
    bytes.length > MAX_LONE_ROUTE_BYTES ||
    !isOsmFile(file) ||
    !/["']route["']/.test(peekText(bytes, bytes.length))
  )
    return false;
  const store = readOsmObjects(file);
  const members = store ? topRoutes(store).flatMap((route) => membersOf(route, store)) : [];
  const wayIds = new Set(members.filter(({ type }) => type === 'way').map(({ ref }) => ref));
  return wayIds.size > 0 && [...store!.ways.keys()].every((id) => wayIds.has(id));
}

/** The routes that are no section of another. */
function topRoutes(store: OsmStore): OsmRelation[] {
  const routes = [...store.relations.values()].filter(({ tags }) => /^(super)?route$/.test(tags.type));
  const sections = new Set(
    routes.flatMap(({ members }) => members.flatMap(({ type, ref }) => (type === 'relation' ? ref : []))),
  );
  return routes.filter(({ id }) => !sections.has(id));
}

function chooseRoute(store: OsmStore, draft: RouteDraft): OsmRelation {
  const { name } = draft.route;
  const routes = topRoutes(store);
  const [first, ...others] = routes;
  if (!first) throw new StorymapError(`${name} is map data with no route relation in it. ${ADVICE}`);
  const names = routes.slice(0, MAX_NAMED).map((route) => `${nameOf(route) ?? 'unnamed'} (${route.id})`);
  // A line has a relation for each direction and variant.
  const lineOf = ({ id, tags }: OsmRelation): string => `${tags.route} ${tags.ref ?? tags.name ?? id}`;
  if (others.some((route) => lineOf(route) !== lineOf(first))) {
    throw new StorymapError(`${name} holds ${routes.length} routes, such as ${names.join(', ')}. ${ADVICE}`);
  }
  if (others.length)
    draft.warn(`of the line's ${routes.length} directions and variants, ${names[0]} was taken.`);
  return first;
}

/** With the members of its sections in their place. */
function membersOf(route: OsmRelation, store: OsmStore, seen = new Set([route])): OsmMember[] {
  return route.members.flatMap((member) => {
    const section = member.type === 'relation' ? store.relations.get(member.ref) : undefined;
    if (!section || HALT_ROLES.test(member.role)) return member;
    if (seen.has(section)) return [];
    const inner = membersOf(section, store, seen.add(section));
    return SIDE_ROLES.test(member.role) ? inner.map((each) => ({ ...each, role: member.role })) : inner;
  });
}

/** A halt is often listed twice in a row, as the place where the vehicle stops and as its platform. */
function addHalts(members: OsmMember[], store: OsmStore, draft: RouteDraft): void {
  let last: string | undefined;
  for (const member of members) {
    const { type, ref, role } = member;
    if (type === 'relation' || SIDE_ROLES.test(role) || (type === 'way' && !HALT_ROLES.test(role))) continue;
    const tags = (type === 'node' ? store.points : store.ways).get(ref)?.tags;
    const at = type === 'node' ? store.nodes.get(ref) : memberLines(member, store)[0]?.[0];
    if (!at || !tags?.name || tags.name === last) continue;
    draft.addStop(draft.position(...at), { title: (last = tags.name), text: tags.description });
  }
}

function nameOf({ tags }: OsmRelation): string | undefined {
  return tags.name ?? tags.ref;
}
