import { Compare } from './support/compare';
import { expect, test } from './support/test';

test('a busy page hears replies and updates in the order in which they were sent @long', async ({ app }) => {
  const compare = new Compare(app);
  await compare.run('300k', 'Stepwise');
  await compare.pid('1-term');

  const heard = await app.page.evaluate(async () => {
    const ask = async (name, input) => (await window.tanpi.request(crypto.randomUUID(), name, input)).result;
    const [{ id, runs }] = (await ask('listHistory')).entries;
    const clock = [];
    window.tanpi.onPush((name, changes) => {
      if (name !== 'runsChanged') return;
      for (const { runId, update } of changes)
        if (runId === runs[0].id && update.seconds) clock.push({ by: 'update', seconds: update.seconds });
    });
    for (let round = 0; round < 12; round++) {
      const replies = [];
      // The page is held up, so that messages of both kinds wait for it.
      for (let i = 0; i < 5; i++) {
        const note = (entry) => clock.push({ by: 'reply', seconds: entry.runs[0].seconds });
        replies.push(ask('getEntry', { id }).then(note));
        for (const end = performance.now() + 100; performance.now() < end;);
      }
      await Promise.all(replies);
    }
    return clock;
  });

  expect(new Set(heard.map(({ by }) => by))).toEqual(new Set(['reply', 'update']));
  expect(heard.filter(({ seconds }, i) => seconds < heard[i - 1]?.seconds)).toEqual([]);
});
