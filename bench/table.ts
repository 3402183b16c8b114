import type { ContenderName } from './measure.ts';

/** `ratio` is of Storymap to the reference; `most` bounds Storymap's own figure. */
interface Row {
  label: string;
  unit: string;
  ratio?: number;
  most?: number;
  /** What the ratio is to, if not MapLibre. */
  reference?: string;
}

const ROWS = {
  script: { label: 'Script, gzipped', unit: 'kB', most: 225 },
  bytes: { label: 'Bytes up to the first view', unit: 'kB', ratio: 0.7 },
  bytesUncompressed: { label: 'The same, if the host compresses only text', unit: 'kB' },
  firstViewAuto: { label: 'Time to the first view', unit: 's', ratio: 0.6 },
  firstViewAutoCpu: { label: 'Its processor time', unit: 's' },
  firstViewLow: { label: 'Time to the first view, `low`', unit: 's', ratio: 0.6 },
  firstViewLowCpu: { label: 'Its processor time', unit: 's' },
  frameLow: { label: 'Frame time, `low`', unit: 'ms', ratio: 0.6 },
  frameLowCpu: { label: 'Its processor time', unit: 'ms' },
  frameHigh: { label: 'Frame time, `high`', unit: 'ms', ratio: 1.5 },
  frameHighCpu: { label: 'Its processor time', unit: 'ms' },
  drawCalls: { label: 'Draw calls, `low`, most in a frame', unit: '', most: 60 },
  triangles: { label: 'Triangles a frame, `low`', unit: 'k' },
  scriptTime: { label: 'Script time a frame, `low`', unit: 'ms', most: 2 },
  scriptWallTime: { label: 'The same, with its waits for a core', unit: 'ms' },
  idle: { label: 'Frames at rest or off screen', unit: '', most: 0 },
  missing: { label: 'Frames with a missing tile', unit: '', most: 0 },
  bake: { label: '`storymap city`', unit: 's', ratio: 10, reference: '`osmium export`' },
  bakeMemory: { label: '`storymap city`, peak memory', unit: 'MB', most: 700 },
  tenfoldBake: { label: 'Ten times the city: bake', unit: 's', ratio: 12, reference: 'one city' },
  tenfoldBytes: {
    label: 'Ten times the city: bytes up to the first view',
    unit: 'kB',
    ratio: 1.3,
    reference: 'one city',
  },
  tenfoldTime: {
    label: 'Ten times the city: time to the first view',
    unit: 's',
    ratio: 1.3,
    reference: 'one city',
  },
  tenfoldMemory: {
    label: "Ten times the city: the reader's memory",
    unit: 'MB',
    ratio: 1.3,
    reference: 'one city',
  },
  worldScript: { label: 'Script that the world adds, gzipped', unit: 'kB', most: 45 },
  globeBytes: { label: 'Bytes up to a cover that shows the globe', unit: 'kB', most: 500 },
  flightMissing: { label: 'Frames of a journey with a missing tile', unit: '', most: 0 },
  citiesMemory: {
    label: "Twenty cities: the reader's memory",
    unit: 'MB',
    ratio: 1.5,
    reference: 'two cities',
  },
} satisfies Record<string, Row>;

export type RowName = keyof typeof ROWS;
type Figures = Partial<Record<ContenderName | 'reference', number>> & { note?: string };

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Collects figures, and writes them as Markdown beside their targets. */
export class Table {
  readonly #figures = new Map<RowName, Map<string, Figures>>();

  add(row: RowName, city: string, figures: Figures): void {
    const byCity = this.#figures.get(row) ?? new Map<string, Figures>();
    this.#figures.set(row, byCity.set(city, { ...byCity.get(city), ...figures }));
  }

  toString(): string {
    const lines = (Object.keys(ROWS) as RowName[]).flatMap((name) =>
      [...(this.#figures.get(name) ?? [])].map(([city, figures], i) => [
        i === 0 ? ROWS[name].label : '',
        city,
        ...cells(ROWS[name], figures),
      ]),
    );
    const header = ['Measure', 'City', 'Storymap', 'MapLibre', 'Textbook three.js', 'Ratio', 'Target', 'Met'];
    return [header, header.map(() => '---'), ...lines].map((line) => `| ${line.join(' | ')} |`).join('\n');
  }
}

function cells({ unit, ratio, most, reference }: Row, figures: Figures): string[] {
  const show = (value?: number): string =>
    value === undefined
      ? ''
      : `${(value < 100 ? +value.toPrecision(3) : Math.round(value)).toLocaleString('en')} ${unit}`.trim();
  const { storymap = NaN, maplibre, textbook, note } = figures;
  const found = storymap / ((reference ? figures.reference : maplibre) ?? NaN);
  const against = reference ? ` × ${reference} (${show(figures.reference)})` : '';
  const excess = ratio === undefined ? storymap - (most ?? NaN) : found - ratio;
  return [
    [show(figures.storymap), note].filter(Boolean).join(' '),
    show(maplibre),
    show(textbook),
    Number.isNaN(found) ? '' : found.toFixed(2) + against,
    ratio === undefined ? (most === undefined ? '' : `≤ ${show(most)}`) : `≤ ${ratio} ×`,
    Number.isNaN(excess) ? '' : excess <= 0 ? 'yes' : '**no**',
  ];
}
