import { expect, test } from 'vitest';
import { withUpdate } from '../../../electron/contract/run-state';
import { RunWatcher } from '../../../electron/tasks/run-watcher';

/** When the run is expected to end, in seconds from its start, for an estimate of 1,000. */
function expectedEnd(events) {
  const watcher = new RunWatcher(1000, 1000);
  for (const event of events) watcher.hear(event);
  const { seconds, remainingSeconds } = watcher.take();
  return seconds + remainingSeconds;
}

const progress = (fraction, seconds) => ({ type: 'progress', fraction, seconds });

test('the time left starts from the estimate and moves to the pace of the run', () => {
  expect(expectedEnd([])).toBeCloseTo(1000);
  expect(expectedEnd([progress(0.001, 3)])).toBeLessThan(1020);
  expect(expectedEnd([progress(0.5, 1500)])).toBeCloseTo(3000);
});

test('work that a checkpoint saved does not count as pace', () => {
  const resumed = { type: 'notice', message: 'Resumed.' };
  expect(expectedEnd([resumed, progress(0.6, 0), progress(0.8, 400)])).toBeCloseTo(800);
});

test('previews that come at once get an update each, and never become part of the run', () => {
  const watcher = new RunWatcher(1000, 1000);
  const hear = (proven) => watcher.hear({ type: 'digits', preview: { from: 1, digits: '14159265', proven } });
  [1, 2, 4, 8].forEach(hear);
  expect([watcher.take(), watcher.take()].map(({ preview }) => preview.proven)).toEqual([1, 2]);
  watcher.hear(progress(1, 5));
  const last = watcher.take();
  expect(last.preview.proven).toBe(8);
  expect(withUpdate({ steps: [] }, last)).not.toHaveProperty('preview');
});
