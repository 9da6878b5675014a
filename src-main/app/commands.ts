/** Every command, once. The native menu, the shortcuts, their list and the palette come from here. */

export type MenuName = 'File' | 'Edit' | 'View' | 'Study' | 'Help';

interface CommandSpec {
  /** Names it in the palette as well, so it must make sense without its menu. */
  readonly label: string;
  readonly menu: MenuName;
  /** In Electron's notation. Never Ctrl with N, T, W or Tab, which browsers keep from a page. */
  readonly shortcut?: string;
  /** A menu draws a line above it. */
  readonly startsGroup?: boolean;
  /** Its keys belong to whichever control has the focus. The menu only passes it on. */
  readonly ofFocusedControl?: boolean;
}

const TABLE = {
  open: { menu: 'File', label: 'Import or open files…', shortcut: 'CmdOrCtrl+O' },
  saveStudy: {
    menu: 'File',
    label: 'Save the study as a file…',
    shortcut: 'CmdOrCtrl+S',
    startsGroup: true,
  },
  export: { menu: 'File', label: 'Export the plan…', shortcut: 'CmdOrCtrl+E' },
  backups: { menu: 'File', label: 'Back up or restore…', startsGroup: true },

  undo: { menu: 'Edit', label: 'Undo', shortcut: 'CmdOrCtrl+Z', ofFocusedControl: true },
  redo: { menu: 'Edit', label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z', ofFocusedControl: true },

  palette: { menu: 'View', label: 'Go to a command or study…', shortcut: 'CmdOrCtrl+K' },
  findStudy: { menu: 'View', label: 'Find a study', shortcut: 'CmdOrCtrl+Shift+F' },
  home: { menu: 'View', label: 'Home', shortcut: 'CmdOrCtrl+Shift+H', startsGroup: true },
  catalogs: { menu: 'View', label: 'Bin catalogs', shortcut: 'CmdOrCtrl+B' },
  'theme.system': { menu: 'View', label: 'Automatic theme', startsGroup: true },
  'theme.light': { menu: 'View', label: 'Light theme' },
  'theme.dark': { menu: 'View', label: 'Dark theme' },

  solve: { menu: 'Study', label: 'Solve', shortcut: 'CmdOrCtrl+Enter' },
  stop: { menu: 'Study', label: 'Stop solving', shortcut: 'CmdOrCtrl+.' },
  duplicate: { menu: 'Study', label: 'Duplicate as a what-if', shortcut: 'CmdOrCtrl+Shift+D' },
  'tab.data': { menu: 'Study', label: 'Data tab', shortcut: 'CmdOrCtrl+1', startsGroup: true },
  'tab.scenarios': { menu: 'Study', label: 'Scenarios tab', shortcut: 'CmdOrCtrl+2' },
  'tab.plan': { menu: 'Study', label: 'Plan tab', shortcut: 'CmdOrCtrl+3' },
  'tab.sweep': { menu: 'Study', label: 'Sweep tab', shortcut: 'CmdOrCtrl+4' },
  'tab.history': { menu: 'Study', label: 'History tab', shortcut: 'CmdOrCtrl+5' },

  help: { menu: 'Help', label: 'Help for this view', shortcut: 'F1' },
  shortcuts: { menu: 'Help', label: 'Keyboard shortcuts', shortcut: 'CmdOrCtrl+/' },
  about: { menu: 'Help', label: 'About Stowage', startsGroup: true },
} satisfies Record<string, CommandSpec>;

export type CommandId = keyof typeof TABLE;

export interface Command extends CommandSpec {
  readonly id: CommandId;
}

export const COMMANDS: readonly Command[] = Object.entries(TABLE).map(([id, spec]) => ({
  id: id as CommandId,
  ...spec,
}));

/** The files that the `open` command offers. */
export const OPENABLE_EXTENSIONS = [
  ...['stowage', 'xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'],
  ...['cor', 'core', 'mps', 'tim', 'time', 'sto', 'stoch'],
  ...['dow', 'scen'],
];
