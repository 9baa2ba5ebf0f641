'use strict'

const WIDTH = 760
const LEFT = 210
const PLOT = 480
const BAR = 16
const GROUP = 2 * BAR + 26
const TOP = 56
const SERIES = [['ours', '#1f6feb', 'Routewright'], ['peers', '#8c959f', 'the packages that it replaces']]

/** An SVG of `rows`, each `{ label, ours, peers }` with a median, min and max relative to plain Fastify. */
function drawChart (rows) {
  const largest = Math.max(1, ...rows.flatMap(({ ours, peers }) => [ours.max, peers.max]))
  const x = (value) => (LEFT + value / largest * PLOT).toFixed(1)
  const bottom = TOP + rows.length * GROUP - 14

  const legend = SERIES.map(([, colour, name], i) => (
    `<rect x="${LEFT + i * 120}" y="30" width="12" height="12" fill="${colour}"/><text x="${LEFT + i * 120 + 17}" y="41">${name}</text>`
  ))
  const groups = rows.flatMap((row, group) => [
    `<text x="${LEFT - 10}" y="${TOP + group * GROUP + BAR + 5}" text-anchor="end">${row.label}</text>`,
    ...SERIES.map(([key, colour], i) => {
      const { median, min, max } = row[key]
      const y = TOP + group * GROUP + i * (BAR + 2)
      return `<rect x="${LEFT}" y="${y}" width="${(x(median) - LEFT).toFixed(1)}" height="${BAR}" fill="${colour}"/>` +
        `<path d="M${x(min)} ${y + BAR / 2}H${x(max)}" stroke="#24292f"/>` +
        `<text x="${WIDTH - 12}" y="${y + 13}" text-anchor="end">${median.toFixed(2)}×</text>`
    })
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#24292f">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="19" font-weight="bold">Requests per CPU-second, against plain Fastify sending JSON (median, with the range of the rounds)</text>',
    ...legend,
    ...groups,
    `<path d="M${x(1)} ${TOP - 6}V${bottom}" stroke="#24292f" stroke-dasharray="3 3"/><text x="${x(1)}" y="${bottom + 16}" text-anchor="middle">plain Fastify</text>`,
    '</svg>\n'
  ].join('\n')
}

module.exports = { drawChart }
