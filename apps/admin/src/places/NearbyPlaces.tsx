import { useMemo, type ReactNode } from 'react';
import { placesNearPath } from 'storymap/path';
import { BESIDE_PATH_M } from '../chapters/stop-at.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { formatDistance } from '../ui/format.ts';
import { Section } from '../ui/Section.tsx';
import { placeName } from './place-name.ts';
import { PlaceRows } from './PlaceRows.tsx';

/** The most notable places beside the path that have no chapter yet. */
export function NearbyPlaces({ most }: { most: number }): ReactNode {
  const { story, places } = useWorkspace();
  const rows = useMemo(() => {
    const told = new Set(story.chapters.flatMap(({ title, highlight = [] }) => [title, ...highlight]));
    const untold = (places ?? []).filter(
      (place) => !told.has(place.id) && !told.has(placeName(place, story.lang)),
    );
    return placesNearPath(story, untold, { withinM: BESIDE_PATH_M, most }).map(({ place, alongM }) => ({
      place,
      note: alongM < 20 ? 'at the start' : `after ${formatDistance(alongM)}`,
    }));
  }, [story.path, story.chapters, story.lang, places, most]);
  if (rows.length === 0) return null;
  return (
    <Section title="Along your path">
      <PlaceRows rows={rows} />
    </Section>
  );
}
