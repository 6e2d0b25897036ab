import { app, nativeTheme } from 'electron';
import { APP_ID } from '../app-id';
import { guardClosing } from './closing';
import { openGateway } from './gateway';
import { desktopHandlers } from './handlers/desktop';
import { digitsHandlers } from './handlers/digits';
import { labHandlers } from './handlers/lab';
import { runHandlers } from './handlers/runs';
import { settingsHandlers } from './handlers/settings';
import { installContextMenu, installMenu } from './menu';
import { registerScheme, servePage } from './page';
import { warnIfUnsandboxed } from './sandbox';
import { historyLoaded } from './storage/history';
import { stored } from './storage/settings';
import { onWriteFailure } from './storage/writes';
import { bringForward, openWindow, push } from './window';

async function start(): Promise<void> {
  registerScheme();
  // Without it Windows shows no notification.
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  app.on('second-instance', bringForward);
  app.on('window-all-closed', () => app.quit());
  await app.whenReady();
  nativeTheme.themeSource = stored().settings.theme;
  servePage();
  installMenu();
  const window = openWindow();
  openGateway(window.webContents, {
    ...desktopHandlers,
    ...settingsHandlers,
    ...runHandlers,
    ...labHandlers,
    ...digitsHandlers,
  });
  installContextMenu(window);
  guardClosing(window);
  warnIfUnsandboxed(window);
  onWriteFailure((message) => push('warning', message));
  await historyLoaded();
}

// A second instance would write to the same history.
if (app.requestSingleInstanceLock()) void start();
else app.quit();
