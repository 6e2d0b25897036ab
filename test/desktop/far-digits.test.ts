import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digitGrid, openDigits } from './digits-support';
import { expect, test } from './support/test';

const extractions = (app) =>
  app.main(({ app }) => app.getAppMetrics().filter(({ name }) => name?.includes('extractDigits')).length);

// The digits at 10⁶ are from Bailey's published table.
test('far hex digits are extracted with no file open, and a far slice is checked', async ({
  app,
  folder,
}) => {
  const panel = app.region('Far hex digits');
  async function extract(position, count) {
    await panel.getByLabel('Position').fill(position);
    await panel.getByLabel('Count').fill(count);
    await app.page.keyboard.press('Enter');
  }
  await app.resize(1280, 720);
  await app.show('Digits');
  await app.button('Far hex digits…').click();

  await extract('2e12', '1001');
  await expect(panel.getByRole('alert')).toHaveText([
    'Give a position from 1 to 1,000,000,000,000.',
    'Give a count from 1 to 1,000.',
  ]);

  await extract('1e10', '32');
  await expect(panel).toContainText(/0%, about .* left/);
  if (process.env.SCREENSHOTS) await app.screenshot('far-digits-busy');
  expect(await extractions(app)).toBe(1);
  await app.button('Cancel', panel).click();
  await expect(panel.getByRole('progressbar')).toHaveCount(0);
  await expect.poll(() => extractions(app)).toBe(0);

  await extract('1M', '14');
  await expect(panel.getByRole('status')).toContainText('26c65e52cb4593');
  await expect(panel.getByRole('status')).toContainText('14 hex digits (1,000,000 to 1,000,013)');
  await app.audit('far-digits');
  await app.button('Copy digits').click();
  await expect.poll(() => app.clipboard()).toBe('26c65e52cb4593');
  await app.button('Far hex digits…').click();

  writeFileSync(join(folder, 'slice.txt'), '26C65E52CA4593');
  await openDigits(app, join(folder, 'slice.txt'));
  await app.page.getByLabel('Position of its first digit').fill('1M');
  await app.button('Check from there').click();
  await expect(app.region('Source')).toContainText('the first wrong one is at position 1,000,009');
  await expect(app.region('Source')).toContainText('Checked by extraction');
  await app.button('Show the fault').click();
  await expect(digitGrid(app).locator('.marked')).toHaveText('a');
  if (process.env.SCREENSHOTS) await app.screenshot('far-slice');
});
