'use strict';

/**
 * @param {string[]} header
 * @param {string[][]} rows
 */
function table(header, rows) {
  const [first, ...rest] = [header, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return [first, `|${'---|'.repeat(header.length)}`, ...rest].join('\n');
}

/**
 * @param {number} value
 * @param {number} [digits]
 */
const figure = (value, digits = 0) => value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** @param {number[]} values */
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

module.exports = { table, figure, median };
