// MP4, QuickTime, AVIF and HEIC files are nested boxes that point into one another by offset.
// So metadata is blanked where it lies, and nothing moves.

interface Box {
  type: string;
  start: number;
  /** Where its content starts. */
  body: number;
  end: number;
}

/** The kinds of track that hold timed data, such as an action camera's GPS readings or a drone's captions. */
const DATA_TRACKS = ['meta', 'camm', 'gpmd', 'sbtl', 'subt', 'text'];

export function blankBoxMetadata(given: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(given);
  const textAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const numberAt = (at: number, size = 4): number =>
    bytes.subarray(at, at + size).reduce((sum, byte) => sum * 256 + byte, 0);

  function childrenOf({ body, end }: Pick<Box, 'body' | 'end'>): Box[] {
    const boxes: Box[] = [];
    for (let start = body; start + 8 <= end; start = boxes.at(-1)!.end) {
      const stated = numberAt(start);
      const size = stated === 1 ? numberAt(start + 8, 8) : stated || end - start;
      if (size < 8) break;
      boxes.push({
        type: textAt(start + 4),
        start,
        body: start + (stated === 1 ? 16 : 8),
        end: Math.min(end, start + size),
      });
    }
    return boxes;
  }
  const find = (from: Box | undefined, ...path: string[]): Box | undefined =>
    path.reduce((box, type) => box && childrenOf(box).find((child) => child.type === type), from);
  function free({ start, body, end }: Box): void {
    bytes.set(new TextEncoder().encode('free'), start + 4);
    bytes.fill(0, body, end);
  }

  function blankMovie(holder: Box): void {
    for (const box of childrenOf(holder)) {
      const handler = box.type === 'trak' ? find(box, 'mdia', 'hdlr') : undefined;
      if (handler && DATA_TRACKS.includes(textAt(handler.body + 8))) {
        blankSamples(find(box, 'mdia', 'minf', 'stbl'));
        free(box);
      } else if (handler && holder.type === 'moov') blankMovie(box);
      else if (['udta', 'meta', 'uuid'].includes(box.type)) free(box);
    }
  }

  function blankSamples(table: Box | undefined): void {
    const [sizes, runs, offsets] = [
      find(table, 'stsz'),
      find(table, 'stsc'),
      find(table, 'stco') ?? find(table, 'co64'),
    ];
    if (!sizes || !runs || !offsets) return;
    const width = offsets.type === 'co64' ? 8 : 4;
    const commonSize = numberAt(sizes.body + 4);
    let [run, sample] = [runs.body + 8, sizes.body + 12];
    for (let chunk = 1, entry = offsets.body + 8; entry < offsets.end; chunk++, entry += width) {
      if (run + 12 < runs.end && numberAt(run + 12) <= chunk) run += 12;
      const count = numberAt(run + 4);
      let length = commonSize * count;
      for (let i = 0; !commonSize && i < count && sample < sizes.end; i++, sample += 4)
        length += numberAt(sample);
      bytes.fill(0, numberAt(entry, width), numberAt(entry, width) + length);
    }
  }

  /** A picture keeps its Exif and XMP as items, which one table names and another locates. */
  function blankItems(meta: Box): void {
    const inside = { ...meta, body: meta.body + 4 };
    const [names, places] = [find(inside, 'iinf'), find(inside, 'iloc')];
    if (!names || !places) return free(meta);
    const ids = childrenOf({ ...names, body: names.body + (bytes[names.body] ? 8 : 6) }).flatMap(
      ({ body }) => {
        const width = bytes[body] > 2 ? 4 : 2;
        return ['Exif', 'mime'].includes(textAt(body + 6 + width)) ? numberAt(body + 4, width) : [];
      },
    );
    const version = bytes[places.body];
    let at = places.body + 4;
    const next = (size: number): number => numberAt((at += size) - size, size);
    const [[offsetSize, lengthSize], [baseSize, indexSize]] = [next(1), next(1)].map((byte) => [
      byte >> 4,
      byte & 15,
    ]);
    for (let items = next(version > 1 ? 4 : 2); items > 0 && at < places.end; items--) {
      const id = next(version > 1 ? 4 : 2);
      const origin = version && next(2) & 15 ? (find(inside, 'idat')?.body ?? bytes.length) : 0;
      next(2);
      const base = origin + next(baseSize);
      for (let extents = next(2); extents > 0 && at < places.end; extents--) {
        next(version ? indexSize : 0);
        const start = base + next(offsetSize);
        const length = next(lengthSize);
        if (ids.includes(id)) bytes.fill(0, start, start + length);
      }
    }
  }

  for (const box of childrenOf({ body: 0, end: bytes.length })) {
    if (box.type === 'moov') blankMovie(box);
    else if (box.type === 'meta') blankItems(box);
    else if (box.type === 'uuid' || box.type === 'udta') free(box);
  }
  return bytes;
}
