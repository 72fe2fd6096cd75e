// Gives a tree that was parsed from the annotated text the positions of the original, so that maps, coverage and errors point there.
'use strict';

/**
 * @typedef {{ line: number, column: number, index?: number }} Position
 * @typedef {{ start?: number, end?: number, range?: number[], loc?: { start: Position, end: Position } }} Placed
 * @typedef {{ startLine?: number, startColumn?: number, startIndex?: number }} Origin Where the text stands in a larger file.
 */

/** The index of the last number that is not above the value; -1 if there is none. @param {number[]} sorted @param {number} value */
function lastUpTo(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Turns an offset of the new text into one of the old. Inserted text lies where it was put. @param {import('../addon').Edit[]} edits */
function offsetMapper(edits) {
  let growth = 0;
  const starts = edits.map(({ start, end, text }) => {
    const moved = start + growth;
    growth += text.length - (end - start);
    return moved;
  });
  return (/** @type {number} */ offset) => {
    const index = lastUpTo(starts, offset);
    if (index < 0) return offset;
    const { start, end, text } = edits[index];
    const beyond = offset - starts[index] - text.length;
    return beyond < 0 ? start : end + beyond;
  };
}

/** Every node, comment and token, once. @param {object} tree */
function placedIn(tree) {
  const seen = new Set([tree]);
  for (const value of seen) {
    for (const [key, child] of Object.entries(value)) {
      if (typeof child === 'object' && child !== null && key !== 'loc' && key !== 'range') seen.add(child);
    }
  }
  return /** @type {Placed[]} */ ([...seen]).filter(({ start, loc }) => typeof start === 'number' && loc);
}

/** @param {object} tree @param {string} original @param {import('../addon').Edit[]} edits @param {Origin} origin */
function restorePositions(tree, original, edits, { startLine = 1, startColumn = 0, startIndex = 0 }) {
  const toOriginal = offsetMapper(edits);
  const lineStarts = [0, ...[...original.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map((found) => found.index + found[0].length)];
  /** @param {number} offset */
  function positionOf(offset) {
    const line = lastUpTo(lineStarts, offset);
    return { line: line + startLine, column: offset - lineStarts[line] + (line === 0 ? startColumn : 0), index: offset + startIndex };
  }

  for (const node of placedIn(tree)) {
    const [start, end] = [node.start ?? 0, node.end ?? 0].map((offset) => toOriginal(offset - startIndex));
    const isInserted = start === end && node.start !== node.end;
    node.start = start + startIndex;
    node.end = end + startIndex;
    node.range &&= [node.start, node.end];

    // Like any node that a plugin makes, an inserted one has no place. Coverage then does not count it.
    node.loc = isInserted ? undefined : { ...node.loc, start: positionOf(start), end: positionOf(end) };
  }
}

module.exports = { restorePositions };
