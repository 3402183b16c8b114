const METRES_PER_UNIT: Record<string, number> = { m: 1, cm: 0.01, ft: 0.3048, yd: 0.9144 };
const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`;
const UNIT = String.raw`(m|met(?:er|re)s?|м|cm|ft|feet|foot|yd|)\.?`;
const WITH_UNIT = new RegExp(String.raw`^${NUMBER} ?${UNIT}$`);
const FEET_AND_INCHES = new RegExp(String.raw`^${NUMBER} ?(?:['′’]|ft) ?(?:${NUMBER} ?(?:["″”]|''|in)?)?$`);
const PLAIN = new RegExp(`^${NUMBER}$`);
const COMPASS = 'n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw'.split(' ');

/** A length as mappers write it: `12,5`, `100 ft`, `7'4"`. Of a list or a range, the largest. NaN if unreadable. */
export function parseLengthM(value: string): number {
  return largestOf(value, (text) => {
    const imperial = FEET_AND_INCHES.exec(text);
    if (imperial) return Number(imperial[1]) * 0.3048 + Number(imperial[2] ?? 0) * 0.0254;
    const match = WITH_UNIT.exec(text);
    if (!match) return NaN;
    return Number(match[1]) * (METRES_PER_UNIT[match[2].startsWith('f') ? 'ft' : match[2]] ?? 1);
  });
}

/** A count of levels or an angle. Of a list or a range, the largest. NaN if unreadable. */
export function parseCount(value: string): number {
  return largestOf(value.replace('°', ''), (text) => (PLAIN.test(text) ? Number(text) : NaN));
}

/** Degrees or a point of the compass. NaN if unreadable. */
export function parseDirectionDeg(value: string): number {
  const text = value.toLowerCase().replace(/[\s°_]/g, '');
  const point = COMPASS.indexOf(text.replace(/(n)orth-?|(e)ast-?|(s)outh-?|(w)est-?/g, '$1$2$3$4'));
  return point >= 0 ? point * 22.5 : Number(text.replace(',', '.') || NaN);
}

function largestOf(value: string, parse: (text: string) => number): number {
  if (value.length > 80) return NaN;
  if (PLAIN.test(value)) return Number(value);
  const items = value
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^ ?(~|≈|ca\.?|approx\.?)/, '')
    .replace(/(\d),(\d{3}) ?(?=ft|feet|')/, '$1$2')
    .split(/;|, |(?<=\d) ?[-–] ?(?=\d)/)
    .map((item) => parse(item.trim().replace(',', '.')))
    .filter((number) => !Number.isNaN(number));
  return items.length > 0 ? Math.max(...items) : NaN;
}
