import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ARCTAN_TABLES, TANGENT_TABLES } from '../core/paper/tables';
import { Compare } from './support/compare';
import { expect, test } from './support/test';

/** Nothing is cut off, or needs scrolling sideways, in a small window. */
async function expectToFit(app, name) {
  await app.resize(900, 600);
  await app.settled();
  const overflowing = () =>
    app.page
      .getByRole('main')
      .evaluate((main) =>
        [main, ...main.querySelectorAll('.card, [role=group]')]
          .filter((box) => box.scrollWidth > box.clientWidth + 1)
          .map((box) => box.textContent.slice(0, 40)),
      );
  await expect.poll(overflowing).toEqual([]);
  if (process.env.SCREENSHOTS) await app.screenshot(`${name}-small`);
}

async function column(app, table, index) {
  const cells = app.page.getByRole('table', { name: table }).locator(`tbody tr > :nth-child(${index})`);
  return (await cells.allTextContents()).map(Number);
}

test('Paper replays the tables, lifts their cap and shows the misprints, by keyboard @long', async ({
  app,
}) => {
  const { page } = app;
  await app.show('Paper');
  await expect(page.getByRole('main').getByRole('status')).toHaveText(
    /\d+ reproduced\s*8 misprints\s*0 failed/,
  );
  const tables = Object.entries(TANGENT_TABLES).map(([config, table]) => ({
    ...table,
    name: `Digits of π, ${config.replace('k27', 'k = 27')}`,
  }));
  for (const { name, printedRows } of tables) {
    for (const index of [2, 3]) expect(await column(app, name, index)).toEqual(Object.values(printedRows));
  }
  expect(await column(app, 'Digits of the arctangent', 3)).toEqual(ARCTAN_TABLES[32]);
  await expect(app.region('The rational example')).toContainText(/after one step of \(33\)\s*39\s*39/);

  await page.getByRole('radio', { name: 'Tables' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(page.getByRole('switch', { name: 'Lift the precision cap' })).toBeChecked();
  for (const { name, printedRows, uncapped } of tables) {
    expect(await column(app, name, 3)).toEqual(Object.keys(printedRows).map((n) => uncapped[n - 1]));
  }
  await app.audit('paper-tables');
  await expectToFit(app, 'paper-tables');

  await page.keyboard.press('Shift+Tab');
  for (const [part, region, text] of [
    ['formulas', 'Lehmer’s measures', /Gauss\s*1.78661\s*1.78661\s*Reproduced/],
    ['constants', 'The half-billion-digit integers', /8037709539\s*2439623680\s*Misprint/],
    ['misprints', '(8): the third argument', /Printed.*103097.*Right.*103697.*proven by \(6\)/],
  ]) {
    await page.keyboard.press('ArrowRight');
    await expect(app.region(region)).toContainText(text);
    await expectToFit(app, `paper-${part}`);
    await app.audit(`paper-${part}`);
  }
  const loaded = await page.evaluate(() =>
    [...document.fonts].filter((font) => font.status === 'loaded').map((font) => font.family),
  );
  expect(loaded).toContain('KaTeX_Main');
});

test('Series draws each series at the argument chosen, and (33) against (38) @long', async ({ app }) => {
  const { page } = app;
  const chart = (title) => app.region(title).getByRole('img');
  await app.show('Series');
  await expect(app.region('One step, term by term')).toContainText(
    '(38) reaches 200 digits in 11 terms, and (33) 200 digits in 67 terms',
  );
  await app.audit('series');

  await page.getByLabel('Terms', { exact: true }).fill('15');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Argument x')).toHaveValue('1/85445659');
  for (const [equation, digits] of Object.entries(ARCTAN_TABLES)) {
    await expect(chart('Digits of arctan x and tan x')).toHaveAccessibleName(
      new RegExp(`arctan \\(${equation}\\) ends at ${digits[14]} for 15`),
    );
  }
  await expect(page.getByRole('row', { name: /arctan \(32\)/ })).toContainText(/256\s*16.57/);
  await page.getByRole('radio', { name: '1-term' }).check();
  await expect(app.region('One step, term by term')).toContainText('(38) reaches 200 digits in 33 terms');
  await expectToFit(app, 'series');

  await page.getByLabel('Argument x').fill('3/2');
  await page.getByLabel('Seed digits').fill('many');
  await expect(page.getByRole('alert')).toHaveText([/from −1 to 1/, /Seed digits must be a whole number/]);
  await expect(page.getByRole('main').getByRole('img')).toHaveCount(0);
  await app.audit('series-refusal');
});

test('Formulas proves, points at a fault, generates, exports and makes lanes @long', async ({
  app,
  folder,
}) => {
  const { page } = app;
  const [check, generate, twoTerms] = ['Check', 'Generate (17)', 'Two terms (14)'].map((name) =>
    app.region(name),
  );
  const box = check.getByRole('textbox', { name: 'Formula' });
  await app.show('Formulas');
  await expect(check).toContainText('Valid. The sum is proven to equal π/4 exactly.');
  const useTool = (name) => page.getByRole('radio', { name }).check();
  await useTool('Two terms (14)');
  await expect(twoTerms).toContainText('98646395734210062276153190241239');
  await app.audit('formulas');

  await box.fill('pi/4 = 4 arctan(1/5)\n  - <q>atan</q>(1/239)');
  await expect(check.getByRole('alert')).toContainText('- <q>atan</q>(1/239)');
  await twoTerms.getByLabel('φ').fill('2^26');
  await twoTerms.getByLabel('γ').fill('85445659');
  await expect(twoTerms).toContainText('522,185,816 digits');
  await useTool('Generate (17)');
  await generate.getByLabel('Terms', { exact: true }).fill('16');
  await expect(generate.getByRole('alert')).toContainText('limit of 100,000 digits');
  await app.audit('formulas-refusal');
  await box.press('Tab');
  await expect(app.button('Go to line 2, column 5')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Shift+End');
  await page.keyboard.press('Delete');
  await page.keyboard.type('[238]');
  await expect(check).toContainText(
    /False. The sum is 1.75799e-5 below π\/4.*One more term makes it true: \+ arctan\(1\/56883\)/,
  );

  await generate.getByLabel('k', { exact: true }).fill('4');
  await expect(generate).toContainText('The formula ends here, after 7 terms');
  await expectToFit(app, 'formulas');
  await app.audit('formulas-false');

  await generate.getByLabel('k', { exact: true }).fill('3');
  await expect(generate).toContainText('after 2 terms');
  await generate.getByLabel('Notation').selectOption('Mathematica');
  await app.button('Copy', generate).click();
  await expect.poll(() => app.clipboard()).toBe('Pi/4 == 4 ArcTan[1/5] - ArcTan[1/239]');
  await generate.getByLabel('Notation').selectOption('LaTeX');
  await app.answerSave(join(folder, 'machin.tex'));
  await app.button('Save', generate).click();
  await expect(page.getByText('Saved machin.tex')).toBeVisible();
  expect(readFileSync(join(folder, 'machin.tex'), 'utf8')).toBe(
    '\\frac{\\pi}{4} = 4 \\arctan\\left(\\frac{1}{5}\\right) - \\arctan\\left(\\frac{1}{239}\\right)\n',
  );
  await app.button('Dismiss').click();
  await app.button('Use as configuration', generate).click();
  const compare = new Compare(app);
  await expect(compare.lane('k = 3, 2 terms')).toContainText('4 arctan(1/5) − arctan(1/239)');

  await app.show('Formulas');
  await page.getByRole('button', { name: 'Takano' }).press('Enter');
  await expect(check).toContainText('Lehmer’s measure 1.77990');
  await app.button('Use as configuration', check).click();
  await expect(check.getByRole('alert')).toContainText('too far from π/4');
  await check.getByLabel('First').fill('2');
  await page.keyboard.press('Enter');
  await expect(compare.lane('Takano, 2 terms')).toContainText('12 arctan(1/49) + 32 arctan(1/57)');
  await compare.run('1000');
  await compare.expectStatus('k = 3, 2 terms', 'Verified');
  await compare.expectStatus('Takano, 2 terms', 'Digits verified');
});
