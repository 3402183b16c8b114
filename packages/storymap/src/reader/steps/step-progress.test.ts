import { expect, test } from 'vitest';
import { progressAmongSteps } from './step-progress.ts';

const touching = [
  { start: 1000, height: 400, arrive: 0.2, leave: 0.3 },
  { start: 1400, height: 400, arrive: 0.7, leave: 0.8 },
];

test.each([
  [0, 0],
  [750, 0.1],
  [1000, 0.2],
  [1200, 0.3],
  [1300, 0.5],
  [1400, 0.7],
  [1800, 0.8],
  [2300, 1],
  [5000, 1],
])('at %i px, steps that touch give %f', (offset, progress) => {
  expect(progressAmongSteps(touching, offset, 500, 5000)).toBeCloseTo(progress);
});

test('a page that starts and ends within a step shows that step', () => {
  const steps = touching.map((step) => ({ ...step, start: step.start - 1100 }));
  expect(progressAmongSteps(steps, 0, 500, 400)).toBe(0.2);
  expect(progressAmongSteps(steps, 400, 500, 400)).toBe(0.8);
});
