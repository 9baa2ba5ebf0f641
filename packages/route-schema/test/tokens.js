'use strict'

// The simplest format that takes its data piece by piece: a line for each size, key and scalar.

const { inspect } = require('node:util')

let lines

function tokensOf (data) {
  if (typeof data !== 'object' || data === null) return [inspect(data, { maxStringLength: null })]
  if (Array.isArray(data)) return [`array of ${data.length}`, ...data.flatMap(tokensOf)]
  return [`object of ${Object.keys(data).length}`, ...Object.entries(data).flatMap(([key, value]) => [inspect(key), ...tokensOf(value)])]
}

const TOKENS = {
  sink: {
    prepare: (name) => ({ name }),
    object: (size) => lines.push(`object of ${size}`),
    array: (length) => lines.push(`array of ${length}`),
    key: ({ name }) => lines.push(inspect(name)),
    value: (_field, data) => lines.push(...tokensOf(data)),
    entry: ({ name }, data) => lines.push(inspect(name), ...tokensOf(data))
  },
  collect (write) {
    lines = []
    try {
      const end = write(0)
      return Buffer.from(lines.slice(0, end).join('\n'))
    } catch {
      return undefined
    }
  },
  encode: (data) => Buffer.from(tokensOf(data).join('\n'))
}

module.exports = { TOKENS }
