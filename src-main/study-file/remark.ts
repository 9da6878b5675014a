/** The remark by which a plan from a study file is told from one that was proved here. */
const FROM_A_FILE = 'From a file; bound not verified here';

export function isFiled(remark: string | undefined): boolean {
  return remark?.endsWith(FROM_A_FILE) ?? false;
}

/** Once, however often a study is passed on. */
export function markedAsFiled(remark: string | undefined): string {
  if (!remark) return FROM_A_FILE;
  return isFiled(remark) ? remark : `${remark} · ${FROM_A_FILE}`;
}
