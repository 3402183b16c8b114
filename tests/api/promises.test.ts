// A program written against a released version keeps working. Never edit a report in released/.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { built, scratchFolder } from '../support/built.ts';
import { REPO } from '../support/paths.ts';
import { breaksOf, reportApi } from './report.ts';

const PACKAGE = join(REPO, 'packages/storymap');
const RELEASED = join(import.meta.dirname, 'released');

describe.each(fs.readdirSync(RELEASED))('the release in %s', (name) => {
  const released = fs.readFileSync(join(RELEASED, name), 'utf8').trim().split('\n');

  test('is kept whole', async () => {
    built();
    expect(breaksOf(released, await reportApi(PACKAGE, released))).toEqual([]);
  });

  test('would not be, with one thing of each kind taken out or changed', async () => {
    built();
    const { path: copy, remove } = scratchFolder();
    onTestFinished(remove);
    for (const part of ['package.json', 'bin', 'dist/lib', 'dist/types', 'dist/cli', 'dist/client']) {
      fs.cpSync(join(PACKAGE, part), join(copy, part), { recursive: true });
    }
    fs.symlinkSync(join(PACKAGE, 'node_modules'), join(copy, 'node_modules'), 'junction');
    const trials = [
      [/\breversePath\b/g, 'turnPathRound', 'gone: export ./path: at run time reversePath'],
      [
        /chapterchange: \{/,
        'chapterchanged: {',
        'gone: type StoryMapEventDetails.chapterchange.chapter?: string',
      ],
      [/drawCalls: number/, 'drawCalls: string', 'gone: type Stats.drawCalls: number'],
      [
        /(?<=interface StoryViewOptions \{)/,
        'key: string;',
        'newly asked: type StoryViewOptions.key: string',
      ],
      [/(?<=observedAttributes = \[\s*)"src"/, '"source"', 'gone: attribute: src'],
      [/part: "rail"/g, 'part: "dots"', 'gone: part: rail'],
      [/--story-map-top/g, '--story-map-header', 'gone: css property: --story-map-top'],
      [/"no-open": \{/, '"quiet": {', 'gone: flag edit --no-open: is a switch'],
    ] as const;
    for (const path of fs.readdirSync(join(copy, 'dist'), { recursive: true, encoding: 'utf8' })) {
      if (!/\.(js|ts)$/.test(path)) continue;
      const text = fs.readFileSync(join(copy, 'dist', path), 'utf8');
      fs.writeFileSync(
        join(copy, 'dist', path),
        trials.reduce((all, [from, to]) => all.replace(from, to), text),
      );
    }
    expect(breaksOf(released, await reportApi(copy, released))).toEqual(
      expect.arrayContaining(trials.map((trial) => trial[2])),
    );
  });
});
