import { lengthFormatter, localeOf } from '../article/locale.ts';
import { fill, stringsOf } from '../article/strings.ts';
import type { Story } from '../story/schema.ts';
import type { BuildingFacts } from '../tiles/format.ts';

export interface BuildingCard {
  title: string;
  rows: [name: string, value: string][];
  link?: string;
}

/** What a reader is told about a building. `joined` are the story's own values for it. */
export function buildingCard(
  { id, properties }: BuildingFacts,
  story: Story,
  joined: Record<string, unknown> = {},
): BuildingCard {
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

  const rows: BuildingCard['rows'] = [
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
  const own = Object.entries(joined).map(([key, value]): [string, string] => [key, String(value ?? '')]);
  return {
    title,
    rows: [...rows.filter(([, value]) => value !== title), ...own].filter(([, value]) => value),
    link: /^(way|relation|node)\/\d+$/.test(id) ? `https://www.openstreetmap.org/${id}` : undefined,
  };
}
