import { Group, Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Story } from 'storymap';
import { THEMES } from 'storymap/view';
import classes from './LookPickers.module.css';

type ThemeName = keyof typeof THEMES;
type Layout = NonNullable<Story['layout']>;

interface Picker<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

export function ThemePicker(picker: Picker<ThemeName>): ReactNode {
  const choices = (Object.keys(THEMES) as ThemeName[]).map((value) => ({
    value,
    label: value[0].toUpperCase() + value.slice(1),
    picture: <ThemeSketch name={value} />,
  }));
  return <PictureChoice label="Theme" choices={choices} {...picker} />;
}

export function LayoutPicker(picker: Picker<Layout>): ReactNode {
  const choices = [
    { value: 'side' as const, label: 'Text beside the map', picture: <LayoutSketch layout="side" /> },
    { value: 'overlay' as const, label: 'Cards over the map', picture: <LayoutSketch layout="overlay" /> },
  ];
  return <PictureChoice label="Layout" choices={choices} {...picker} />;
}

function PictureChoice<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: Picker<Value> & {
  label: string;
  choices: { value: Value; label: string; picture: ReactNode }[];
}): ReactNode {
  return (
    <Radio.Group label={label} value={value} onChange={(next) => onChange(next as Value)}>
      <Group grow gap={10} wrap="nowrap" mt={2}>
        {choices.map((choice) => (
          <Radio.Card key={choice.value} value={choice.value} withBorder={false} className={classes.choice}>
            {choice.picture}
            {choice.label}
          </Radio.Card>
        ))}
      </Group>
    </Radio.Group>
  );
}

/** A corner of a town in the theme's own colours. */
function ThemeSketch({ name }: { name: ThemeName }): ReactNode {
  const { sky, ground, buildings, path, light } = THEMES[name];
  const blocks = [
    [14, 22, 12],
    [36, 10, 25],
    [58, 19, 13],
  ];
  return (
    <svg viewBox="0 0 80 60" aria-hidden>
      <path d="M0 0h80v24H0z" fill={sky.horizon} />
      <path d="M0 0h80v10H0z" fill={sky.zenith} opacity={0.5} />
      <path d="M0 22h80v38H0z" fill={ground.land} />
      <path d="M44 60l36-16v16z" fill={ground.water} />
      <path d="M0 36l20 7-20 9z" fill={ground.park} />
      {blocks.map(([x, y, tall]) => (
        <g key={x} transform={`translate(${x} ${y})`}>
          <path
            d={`M0 0l8-3 8 3v${tall}l-8 3-8-3z`}
            fill={buildings.walls.other}
            stroke={buildings.edge}
            strokeOpacity={0.4}
            strokeWidth={0.5}
          />
          <path d={`M8 3l8-3v${tall}l-8 3z`} fill={light.shade} opacity={0.55} />
        </g>
      ))}
      <path
        d="M10 58l22-11 12 3 20-9"
        fill="none"
        stroke={path.color}
        strokeWidth={3}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}

function LayoutSketch({ layout }: { layout: Layout }): ReactNode {
  return (
    <svg viewBox="0 0 160 64" aria-hidden>
      <path d="M0 0h160v64H0z" fill="var(--rule)" />
      <path
        d="M78 52l20-16 18 6 24-24"
        fill="none"
        stroke="var(--accent)"
        strokeWidth={3}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
      {layout === 'side' ? (
        <path d="M0 0h62v64H0z" fill="white" />
      ) : (
        <rect x={8} y={12} width={52} height={40} rx={4} fill="white" />
      )}
      <path d="M15 22h22" stroke="var(--ink)" strokeWidth={3} strokeLinecap="round" />
      <path
        d="M15 30h36M15 36h36M15 42h24"
        stroke="var(--mantine-color-gray-4)"
        strokeWidth={2}
        strokeLinecap="round"
      />
    </svg>
  );
}
