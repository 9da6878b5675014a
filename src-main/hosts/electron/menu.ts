import { Menu } from 'electron';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS } from '../../app/commands.ts';
import type { Command, CommandId, MenuName } from '../../app/commands.ts';

const LINE: Item = { type: 'separator' };

/** These open a window if there is none, as there may not be on macOS. */
const ALWAYS_ENABLED: readonly CommandId[] = ['open', 'home', 'help', 'about'];

export function installMenu(run: (id: CommandId) => void): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(process.platform === 'darwin', run)));
  enableCommands([]);
}

/** Greys out the rest. */
export function enableCommands(offered: readonly unknown[]): void {
  const menu = Menu.getApplicationMenu();
  for (const { id } of COMMANDS) {
    const item = menu?.getMenuItemById(id);
    if (item) item.enabled = ALWAYS_ENABLED.includes(id) || offered.includes(id);
  }
}

function menuTemplate(isMac: boolean, run: (id: CommandId) => void): Item[] {
  // On macOS, About is in the application's own menu.
  const commands = COMMANDS.filter(({ id }) => !isMac || id !== 'about');
  const itemsOf = (name: MenuName): Item[] =>
    commands.filter(({ menu }) => menu === name).flatMap((command) => itemsFor(command, run));

  // The clipboard's roles raise the page's cut, copy and paste events, so they reach a grid.
  // Those of Undo and Redo would reach only text fields, which is why these two are commands.
  const clipboard = roles('cut', 'copy', 'paste', 'selectAll');
  const zoom = roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen');
  return [
    ...(isMac ? roles('appMenu') : []),
    { label: '&File', submenu: [...itemsOf('File'), LINE, { role: isMac ? 'close' : 'quit' }] },
    { label: '&Edit', submenu: [...itemsOf('Edit'), LINE, ...clipboard] },
    { label: '&View', submenu: [...itemsOf('View'), LINE, ...zoom] },
    { label: '&Study', submenu: itemsOf('Study') },
    { label: '&Window', role: 'windowMenu' },
    { label: '&Help', role: 'help', submenu: itemsOf('Help') },
  ];
}

function roles(...names: Item['role'][]): Item[] {
  return names.map((role) => ({ role }));
}

function itemsFor(command: Command, run: (id: CommandId) => void): Item[] {
  const { id, label, shortcut, startsGroup } = command;
  // The page handles the keys, as it does in a browser, and the menu only shows them. macOS ignores
  // `registerAccelerator`, but there a menu gets only the keys that the page has left unhandled.
  const item = { id, label, accelerator: shortcut, registerAccelerator: false };
  return [...(startsGroup ? [LINE] : []), { ...item, click: () => run(id) }];
}
