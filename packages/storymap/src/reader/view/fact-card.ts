import { lengthFormatter, localeOf } from '../../article/locale.ts';
import { fill, stringsOf } from '../../article/strings.ts';
import type { Picked } from '../../layers/stage.ts';
import type { Story } from '../../story/schema.ts';
import type { BuildingFacts } from '../../tiles/format.ts';

export interface FactCard {
  title: string;
  rows: [name: string, value: string][];
  link?: string;
}

/** Properties of simplestyle, which say how a feature is drawn and not what it is. */
const STYLE_KEY = /^(marker-|(stroke|fill)(-|$))/;

/** What a reader is told about what they picked. Nothing for the ground. */
export function factCard({ hit, feature, joined }: Picked, story: Story): FactCard | undefined {
  if (!feature) return hit?.building && buildingCard(hit.building, story, joined);
  const rows = rowsOf(feature.properties).filter(([key]) => !STYLE_KEY.test(key));
  const named = rows.find(([key]) => /^title$/i.test(key)) ?? rows.find(([key]) => /^name$/i.test(key));
  const layerTitle = story.layers?.find(({ id }) => id === feature.layer)?.title;
  return { title: named?.[1] ?? (layerTitle || feature.layer), rows: rows.filter((row) => row !== named) };
}

function rowsOf(values: Record<string, unknown>): FactCard['rows'] {
  return Object.entries(values)
    .filter(([, value]) => value != null && value !== '' && typeof value !== 'object')
    .map(([key, value]) => [key, String(value)]);
}

/** `joined` are the story's own values for the building. */
function buildingCard(
  { id, properties }: BuildingFacts,
  story: Story,
  joined: Record<string, unknown> = {},
): FactCard {
  const strings = stringsOf(story);
  const tag = (key: string): string => String(properties[key] ?? '');
  const tagged = ['tourism', 'amenity', 'historic', 'building']
    .map(tag)
    .find((each) => each && each !== 'yes');
  const kind = tagged?.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase()) ?? '';
  const address = tag('addr:street') && `${tag('addr:street')} ${tag('addr:housenumber')}`.trim();
  const heightM = Number(properties.height);
  const height = heightM > 0 ? lengthFormatter(story.lang)(heightM) : '';
  const name = tag(`name:${localeOf(story.lang).split('-')[0]}`) || tag('name');
  const title = name || address || kind || strings.building;

  const rows: FactCard['rows'] = [
    [strings.kind, kind],
    [strings.address, address],
    [
      strings.height,
      height && properties.heightEstimated ? fill(strings.estimated, { value: height }) : height,
    ],
    [strings.levels, tag('building:levels')],
    [strings.built, tag('start_date')],
    [strings.architect, tag('architect')],
  ];

  return {
    title,
    rows: [...rows.filter(([, value]) => value && value !== title), ...rowsOf(joined)],
    link: /^(way|relation|node)\/\d+$/.test(id) ? `https://www.openstreetmap.org/${id}` : undefined,
  };
}
