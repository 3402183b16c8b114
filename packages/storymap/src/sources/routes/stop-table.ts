import type { Table } from '../tables/columns.ts';
import { positionColumns, positionsIn } from '../tables/positions.ts';
import type { RouteDraft } from './draft.ts';
import { fieldsFrom } from './fields.ts';
import { modesIn } from './mode-column.ts';

export function readStopTable(table: Table, draft: RouteDraft): void {
  const positions = positionsIn(table);
  const fieldsOf = fieldsFrom(table.columns);
  const modes = modesIn(table, (message) => draft.warn(message));
  const lastPlaced = positions.findLastIndex(Boolean);
  const overviews: number[] = [];
  table.rows.forEach((row, i) => {
    const position = positions[i];
    const fields = fieldsOf(row);
    if (position) {
      draft.addStop(draft.position(...position), fields);
      if (modes[i]) draft.route.stops.at(-1)!.by = modes[i];
      return;
    }
    const isFootnote = i > lastPlaced && row.filter(Boolean).length === 1;
    if (isFootnote || !(fields.title || fields.text)) {
      return draft.warn(`row ${table.rowNumbers[i]} has no position and was left out.`);
    }
    overviews.push(table.rowNumbers[i]);
    draft.addStop(undefined, fields);
  });
  if (overviews.length > 0) {
    draft.warn(`rows with no position became overview chapters: ${overviews.slice(0, 20).join(', ')}.`);
  }
  const { title, text } = fieldsOf(table.columns);
  if (!title && !text && table.columns.length > positionColumns(table)!.length) {
    draft.warn('no column is headed "title" or "text", so its rows made a path but no chapters.');
  }
}
