export function withSettings(input, settings) {
  return { ...input, settings: { ...input.settings, ...settings } };
}

export function withTables(input, tables) {
  return { ...input, tables: { ...input.tables, ...tables } };
}
