import { Group, Select, Stack, TextInput, Textarea } from '@mantine/core';
import { useMemo, type ChangeEvent, type ReactNode } from 'react';
import type { Story } from 'storymap';
import { patched } from '../chapters/edits.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { Section } from '../ui/Section.tsx';
import { languageChoices } from './languages.ts';
import { LayoutPicker, ThemePicker } from './LookPickers.tsx';

export function StoryPanel(): ReactNode {
  const { story, edit } = useWorkspace();
  const set = (fields: Partial<Story>, coalesce?: string): void =>
    edit((before) => patched(before, fields), { coalesce });
  const text = (name: 'title' | 'subtitle' | 'byline'): object => ({
    dir: 'auto',
    lang: story.lang,
    value: story[name] ?? '',
    onChange: ({ target: { value } }: ChangeEvent<HTMLInputElement>) =>
      set({ [name]: value || (name === 'title' ? '' : undefined) }, name),
  });
  const { theme } = story;
  const languages = useMemo(() => languageChoices(story.lang), [story.lang]);

  return (
    <>
      <Stack gap={10} p={16}>
        <TextInput label="Title" {...text('title')} />
        <Textarea autosize label="Subtitle" placeholder="One sentence for the cover" {...text('subtitle')} />
        <Group grow gap={10} align="flex-start">
          <TextInput label="Byline" placeholder="Your name" {...text('byline')} />
          <Select
            searchable
            selectFirstOptionOnChange
            label="Language"
            nothingFoundMessage="No such language"
            data={languages}
            value={story.lang}
            onChange={(lang) => set({ lang: lang! })}
            onFocus={(event) => event.target.select()}
          />
        </Group>
      </Stack>
      <Section title="Look">
        {/* A theme that was adjusted by hand keeps its adjustments. */}
        <ThemePicker
          value={typeof theme === 'string' ? theme : (theme.base ?? 'day')}
          onChange={(base) => set({ theme: typeof theme === 'string' ? base : { ...theme, base } })}
        />
        <LayoutPicker value={story.layout ?? 'side'} onChange={(layout) => set({ layout })} />
        <Select
          label="As readers scroll, the path"
          data={[
            { value: 'distance', label: 'Moves at an even speed' },
            { value: 'waypoint', label: 'Takes equally long for every leg' },
          ]}
          value={story.pacing ?? 'distance'}
          onChange={(pacing) => set({ pacing: pacing as Story['pacing'] })}
        />
      </Section>
    </>
  );
}
