import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Compare, HASHES, hashOf, historyFiles } from './support/compare';
import { expect, test } from './support/test';

const V1_LOG = 'history/418868c8-26d1-405e-b071-f4fc4b365505/78301961-5871-463c-96e3-bb069b1905ee/log.json';

const rowOf = (app, name) => app.region('Entries').getByRole('row').filter({ hasText: name });
const keptFiles = (app) => historyFiles(app).filter((name) => name.endsWith('pi-decimal.txt'));

test('after a restart an entry can be opened, overlaid, run again, named and deleted @long', async ({
  launch,
  folder,
}) => {
  let app = await launch();
  let compare = new Compare(app);
  await compare.keepOnly('k = 27');
  await compare.run('100k');
  await compare.save('k = 27', 'digits', join(folder, 'mine.txt'));
  await compare.run(1000, 'Stepwise');
  await compare.expectHash('k = 27', 1000);
  await app.show('Settings');
  await compare.choose('Dark');
  await app.resize(1000, 700);
  await app.close();

  app = await launch();
  compare = new Compare(app);
  await compare.expectHash('k = 27', 1000);
  await expect(compare.view.getByLabel('Stepwise', { exact: true })).toBeChecked();
  expect(await app.page.evaluate(() => [innerWidth, innerHeight])).toEqual([1000, 700]);
  expect(await app.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);

  await app.show('History');
  await compare.press('Rename', rowOf(app, '100,000 decimals'));
  await compare.dialog.getByLabel('Name').fill('<i>Monday</i>');
  await compare.press('Rename', compare.dialog);
  await compare.press('Overlay', rowOf(app, '<i>Monday</i>'));
  await expect(app.region('Digits against time').getByRole('img')).toHaveAccessibleName(
    /k = 27 ends at 1,000 .* k = 27, overlay, 100,000 decimals, fast ends at 100,000/,
  );
  await expect(app.region('Results')).toContainText('Not ranked: it ran to 100,000 decimals.');
  await app.answerSave(join(folder, 'report.md'));
  await compare.press('Save Markdown');
  await compare.expectSaved('report.md');
  expect(readFileSync(join(folder, 'report.md'), 'utf8')).not.toMatch(/overlay|100,000/);
  await app.audit('compare-overlay');
  await compare.press('Remove overlay');

  await app.show('History');
  await compare.press('Open', rowOf(app, 'Monday'));
  await compare.expectHash('k = 27', 100000);
  await app.show('History');
  await compare.press('Run again', rowOf(app, '1,000 decimals'));
  await compare.expectHash('k = 27', 1000);
  await app.show('History');
  await expect(rowOf(app, '1,000 decimals')).toHaveText([/Verified/, /Verified/]);
  await expect(app.region('Kept digits')).toContainText('187 kB');

  await compare.press('Delete', rowOf(app, 'Monday'));
  await compare.press('Delete', compare.dialog);
  await expect(rowOf(app, 'Monday')).toHaveCount(0);
  expect(keptFiles(app)).toHaveLength(2);
  expect(hashOf(join(folder, 'mine.txt'))).toBe(HASHES[100000]);
});

test('the cap takes the oldest kept digits, and never a saved file @long', async ({ app, folder }) => {
  const compare = new Compare(app);
  const cap = async (megabytes) => {
    await app.show('History');
    await compare.view.getByLabel('Cap (MB)').fill(megabytes);
    await compare.view.getByLabel('Cap (MB)').press('Enter');
  };
  await cap('1');
  await app.show('Compare');
  await compare.keepOnly('k = 27');
  await compare.run('100k');
  await compare.save('k = 27', 'digits', join(folder, 'mine.txt'));
  await compare.trySave(
    'k = 27',
    'digits',
    join(app.userData, 'history', keptFiles(app)[0], '..', 'mine.txt'),
  );
  await compare.expectMessage('where files get deleted');

  await compare.run('500k');
  await app.show('History');
  await expect(rowOf(app, '500,000')).toContainText('916 kB');
  await expect(rowOf(app, '100,000')).not.toContainText('kB');
  await expect.poll(() => keptFiles(app)).toHaveLength(1);
  await cap('0');
  await expect(compare.dialog).toContainText('k = 27, 500,000 decimals: 916 kB');
  await compare.press('Keep them', compare.dialog);
  await expect(compare.view.getByLabel('Cap (MB)')).toHaveValue('1');
  expect(keptFiles(app)).toHaveLength(1);
  await cap('0');
  await compare.press('Delete the digits', compare.dialog);
  await expect.poll(() => keptFiles(app)).toHaveLength(0);
  expect(hashOf(join(folder, 'mine.txt'))).toBe(HASHES[100000]);

  await compare.press('Open', rowOf(app, '100,000'));
  await expect(compare.lane('k = 27')).toContainText('Digits no longer kept');
  await compare.save('k = 27', 'log', join(folder, 'log.json'));
});

test('version 1 of the history and the settings opens, whatever lies damaged beside it', async ({
  launch,
  folder,
}) => {
  const userData = join(folder, '..', 'user-data');
  cpSync('test/fixtures/app-data-v1', userData, { recursive: true });
  for (const text of ['{"formatVersion":1,"id":', '{"formatVersion":99}', 'null']) {
    const damaged = join(userData, 'history', randomUUID());
    mkdirSync(damaged);
    writeFileSync(join(damaged, 'entry.json'), text);
  }
  const settings = JSON.parse(readFileSync(join(userData, 'settings.json'), 'utf8'));
  settings.settings.threads = 'many';
  writeFileSync(join(userData, 'settings.json'), JSON.stringify(settings));

  const app = await launch();
  const compare = new Compare(app);
  await compare.expectHash('k = 27', 1000);
  await compare.save('k = 27', 'digits', join(folder, 'pi.txt'));
  expect(hashOf(join(folder, 'pi.txt'))).toBe(HASHES[1000]);
  await compare.save('1-term', 'log', join(folder, 'log.txt'), 'Text');
  expect(readFileSync(join(folder, 'log.txt'), 'utf8')).toContain(HASHES[1000]);
  await app.answerSave(join(folder, 'report.html'));
  await compare.press('Save HTML');
  await compare.expectSaved('report.html');
  const { machine, startedAt } = JSON.parse(readFileSync(join(userData, V1_LOG), 'utf8'));
  for (const part of [machine.cpu, startedAt.slice(0, 10), HASHES[1000]])
    expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain(part);

  await app.show('History');
  await expect(compare.view.getByLabel('Cap (MB)')).toHaveValue('123');
  await expect(compare.view.getByText('cannot be shown')).toHaveCount(3);
  await expect(rowOf(app, 'decimals')).toHaveCount(1);
  await app.audit('history');
  await compare.press('Delete', compare.view.getByRole('status').filter({ hasText: 'A newer version' }));
  await compare.press('Delete', compare.dialog);
  await expect(compare.view.getByText('cannot be shown')).toHaveCount(2);
});
