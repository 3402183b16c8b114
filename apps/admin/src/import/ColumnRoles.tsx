import { NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ColumnRole, ImportAccount } from 'storymap/path';
import classes from './Import.module.css';

const LABELS: Record<ColumnRole, string> = {
  none: 'Not used',
  title: 'Title',
  text: 'Text',
  latitude: 'Latitude',
  longitude: 'Longitude',
  position: 'Both coordinates',
  address: 'Address',
  media: 'Picture or media',
  alt: 'Alt text',
  caption: 'Caption',
  credit: 'Credit',
  link: 'Link',
  order: 'Order',
  mode: 'Way of travel',
  zoom: 'Zoom',
};
const OPTIONS = Object.entries(LABELS).map(([value, label]) => ({ value, label }));
/** Several columns may have one of these. */
const SHARED: ColumnRole[] = ['none', 'text', 'address', 'media', 'link'];

type Roles = Record<string, ColumnRole>;

/** The column that had the role gives it up; latitude and longitude change places. */
export function withRole(roles: Roles, name: string, role: ColumnRole): Roles {
  const isSwap = [role, roles[name]].sort().join() === 'latitude,longitude';
  const isPair = (each: ColumnRole): boolean => each === 'latitude' || each === 'longitude';
  const yields = (had: ColumnRole): boolean =>
    (had === role && !SHARED.includes(role)) || (role === 'position' && isPair(had));
  const others = Object.entries(roles).map(([column, had]) => [
    column,
    yields(had) ? (isSwap ? roles[name] : 'none') : had,
  ]);
  return { ...Object.fromEntries(others), [name]: role };
}

interface Props {
  columns: ImportAccount['columns'];
  roles: Roles;
  onChange: (name: string, role: ColumnRole) => void;
}

export function ColumnRoles({ columns, roles, onChange }: Props): ReactNode {
  if (columns.length === 0) return null;
  return (
    <section aria-label="Columns">
      <Text size="sm" fw={600} mb={4}>
        What each column is
      </Text>
      <ul className={classes.rows}>
        {columns.map(({ name, sample }) => (
          <li key={name} data-unused={roles[name] === 'none' || undefined}>
            <span className={classes.words}>
              <b dir="auto">{name || 'No heading'}</b>
              <small dir="auto">{sample || 'Empty'}</small>
            </span>
            <NativeSelect
              size="xs"
              w={150}
              flex="none"
              aria-label={`Role of ${name}`}
              data={OPTIONS}
              value={roles[name]}
              onChange={(event) => onChange(name, event.target.value as ColumnRole)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
