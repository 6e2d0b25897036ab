import { piDigits } from '../support/pi-digits';
import { expect, test } from './support/test';

test('the walk-through steps through the iteration by keyboard, for a configuration or a formula @long', async ({
  app,
}) => {
  const { page } = app;
  const view = page.getByRole('main');
  const title = view.getByRole('heading', { level: 2 });
  const field = view.getByLabel('Configuration or formula');
  const equations = view.getByRole('list').locator('annotation');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.show('Walk-through');

  await expect(title).toHaveText('The angle C');
  await expect(equations.first()).toContainText('=0.7973492');
  await press('ArrowLeft', 'ArrowRight');
  await expect(equations.nth(1)).toContainText('\\frac{74455920}{72697201}=1.024192');
  await press('PageDown', 'ArrowRight', 'ArrowRight');
  await expect(title).toHaveText('Step 2: measure the residual');
  await expect(view.getByRole('img')).toHaveAccessibleName(
    /after step 1 is too small.*magnifies 1,000 times/,
  );
  await press('End');
  await expect(view.getByTestId('right')).toHaveText('121 decimals right, 61 new');
  const value = view.getByTestId('value');
  expect((await value.locator('b, mark').allTextContents()).join('')).toBe(`3.${piDigits(121)}`);
  await expect(view.getByRole('row').last()).toContainText('60 → 121');
  await app.audit('walk-last');

  await app.show('Settings');
  await press('Home');
  await app.show('Walk-through');
  await app.button('Back').click();
  await expect(title).toHaveText('Step 6: measure the residual');

  await field.fill('pi/4 = 4 arctan(1/5) - arctan(1/239)');
  await app.button('Leave out the last term').click();
  await expect(equations.nth(0)).toContainText('=0.7895822');
  await field.press('ArrowRight');
  await expect(title).toHaveText('The angle C');
  await press('Enter', 'ArrowRight');
  await expect(equations.nth(1)).toContainText('\\frac{120}{119}');

  await field.fill('k=1');
  await expect(view.getByRole('alert')).toContainText('k must be');

  const shortcuts = await app.main(({ Menu }) =>
    ['Series', 'Formulas', 'Settings', 'Walk-through'].map(
      (id) => Menu.getApplicationMenu().getMenuItemById(id).accelerator,
    ),
  );
  expect(shortcuts).toEqual([5, 6, 8, 9].map((key) => `CmdOrCtrl+${key}`));
});
