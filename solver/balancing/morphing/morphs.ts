/** Each piece's morphs: the pieces that are nearest to it in size, without being equal. */
export interface MorphLists {
  /** So many for each piece, unless `counts` says that it has fewer. */
  readonly width: number;
  readonly morphs: Int32Array;
  readonly counts: Int32Array;
}

/** It takes a larger and a smaller in turn. As printed, the paper's steps give up at a tie; ours skip it. */
export function morphListsOf(sizes: Float64Array, width: number): MorphLists {
  const morphs = new Int32Array(sizes.length * width);
  const counts = new Int32Array(sizes.length);
  for (let first = 0, end = 0; first < sizes.length; first = end) {
    while (end < sizes.length && sizes[end] === sizes[first]) end++;
    const list: number[] = [];
    for (let away = 0; list.length < width && (away < first || end + away < sizes.length); away++) {
      if (away < first) list.push(first - 1 - away);
      if (end + away < sizes.length && list.length < width) list.push(end + away);
    }
    for (let piece = first; piece < end; piece++) morphs.set(list, piece * width);
    counts.fill(list.length, first, end);
  }
  return { width, morphs, counts };
}
