import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { VIEW_NAMES } from '../../electron/contract/views';
import { Compare } from './support/compare';
import { expect, test } from './support/test';

const clickMenu = (app, id) =>
  app.main(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id);
const heard = (app, name) => app.main((_, name) => globalThis.heard[name], name);

/** Listens to what the app tells the desktop, and answers its questions with their second button. */
function listenToDesktop(app) {
  return app.main(({ BrowserWindow, dialog, Menu, Notification }) => {
    const heard = (globalThis.heard = { bars: [], boxes: [], menus: [], notifications: [], focused: [] });
    const [window] = BrowserWindow.getAllWindows();
    window.setProgressBar = (fraction) => heard.bars.push(fraction);
    window.focus = () => heard.focused.push(true);
    dialog.showMessageBox = async (_, { message }) => (heard.boxes.push(message), { response: 1 });
    Menu.prototype.popup = function () {
      heard.menus.push(this.items.map(({ role }) => role));
    };
    Notification.isSupported = () => true;
    Notification.prototype.show = function () {
      heard.notifications.push(`${this.title}: ${this.body}`);
    };
  });
}

const keepsAwake = (app) =>
  app.main(({ powerSaveBlocker }) => [0, 1, 2, 3].some((id) => powerSaveBlocker.isStarted(id)));

test('menu, taskbar, sleep, notification, the question before quitting, and one instance @long', async ({
  app,
}) => {
  const compare = new Compare(app);
  await listenToDesktop(app);
  await clickMenu(app, 'History');
  await expect(app.page.getByRole('heading', { level: 1 })).toHaveText('History');
  await clickMenu(app, 'about');
  expect(await heard(app, 'boxes')).toEqual([expect.stringMatching(/^TanPi \d+\.\d+\.\d+$/)]);
  const shortcuts = await app.main(({ Menu }) =>
    ['open', 'run', 'pause', 'cancel', 'Compare'].map(
      (id) => Menu.getApplicationMenu().getMenuItemById(id).accelerator,
    ),
  );
  expect(shortcuts).toEqual(['O', 'Enter', 'P', '.', '1'].map((key) => `CmdOrCtrl+${key}`));

  await compare.setting('Notify after', 0);
  await compare.view.getByLabel('Decimals').fill('1000');
  await compare.view.getByLabel('Decimals').click({ button: 'right' });
  await expect.poll(() => heard(app, 'menus')).toEqual([expect.arrayContaining(['copy', 'paste'])]);
  await clickMenu(app, 'run');
  await compare.expectVerified();
  expect(await heard(app, 'notifications')).toEqual([
    expect.stringMatching(/^3 lanes, 1,000 decimals: Finished in .*: 5 runs verified\.$/),
  ]);
  const bars = await heard(app, 'bars');
  expect(bars.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
  expect(bars.at(-1)).toBe(-1);

  expect(await keepsAwake(app)).toBe(false);
  await compare.runForEver();
  expect(await keepsAwake(app)).toBe(true);
  expect(await app.main(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle())).toMatch(
    /^\d+% – TanPi$/,
  );
  await app.main(({ app }) => app.quit());
  await expect.poll(() => heard(app, 'boxes')).toContain('Quit while work is running?');
  await compare.expectStatus('k = 27', 'Running');
  await clickMenu(app, 'cancel');
  await compare.agreeIfAsked();
  await compare.expectStatus('k = 27', 'Cancelled');
  await expect.poll(() => keepsAwake(app)).toBe(false);

  const { executablePath, args } = JSON.parse(process.env.TANPI_LAUNCHER);
  const second = spawn(executablePath, [...args, `--user-data-dir=${app.userData}`], { stdio: 'ignore' });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect.poll(() => heard(app, 'focused')).toEqual([true]);
});

test('a comparison can be set up and run by keyboard alone @long', async ({ app }) => {
  const compare = new Compare(app);
  const { keyboard } = app.page;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    throw new Error(`Tab does not reach ${target}`);
  }
  await tabTo(app.button('Add lane'));
  await keyboard.press('Enter');
  await keyboard.press('ArrowRight');
  await expect(compare.dialog).toContainText('arctan');
  await expect(app.button('Add')).toBeEnabled();
  await tabTo(app.button('Add'));
  await keyboard.press('Enter');
  await expect(app.button('Add lane')).toBeFocused();
  await tabTo(compare.view.getByLabel('Decimals'));
  await keyboard.type('1k');
  await keyboard.press('Enter');
  await compare.expectHash('k = 10, rational', 1000);
  await tabTo(app.button('Save log', compare.lane('1-term')));
  await keyboard.press('Space');
  await expect(compare.dialog).toBeVisible();
  await keyboard.press('Escape');
  await expect(app.button('Save log', compare.lane('1-term'))).toBeFocused();
});

test('no view overflows a 900 × 600 window, even at 200% zoom @long', async ({ app }) => {
  const compare = new Compare(app);
  await compare.run(1000);
  await compare.expectVerified();
  for (const zoom of [1, 2]) {
    await app.resize(900, 600, zoom);
    for (const view of VIEW_NAMES) {
      await app.show(view);
      const overflow = () => compare.view.evaluate((main) => main.scrollWidth - main.clientWidth);
      await expect.poll(overflow, { message: `${view} at ${zoom}×`, timeout: 10_000 }).toBe(0);
      if (process.env.SCREENSHOTS) await app.screenshot(`small-${view.toLowerCase()}-${zoom}x`);
    }
  }
});
