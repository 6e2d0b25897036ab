/** What Electron needs, as Debian dependencies. Newer systems have two packages that answer to "libasound2". */
export const ELECTRON_DEPENDS: readonly string[] = [
  'libgtk-3-0t64 | libgtk-3-0',
  'libasound2t64 | libasound2',
  'libgbm1',
  'libnss3',
  'libxss1',
];

/** "satisfy" picks the name that this system has. */
export const LIBRARIES_LINE = `sudo apt-get satisfy '${ELECTRON_DEPENDS.join(', ')}'`;
