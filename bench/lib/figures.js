'use strict'

function spread (values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return { median: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, min: sorted[0], max: sorted.at(-1) }
}

/** Pairs the rounds, so that whatever slowed the machine in one round slowed both sides. */
function ratio (these, those) {
  return spread(these.map((value, round) => value / those[round]))
}

function number (value, digits = 0) {
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })
}

/** As in `0.95× (0.91–0.99)`. */
function withSpread ({ median, min, max }, digits = 0, unit = '') {
  return `${number(median, digits)}${unit} (${number(min, digits)}–${number(max, digits)})`
}

function table (head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

module.exports = { spread, ratio, number, withSpread, table }
