'use strict'

// Decoders that share no code with the libraries behind the formats.

const { decode } = require('@msgpack/msgpack')
const Papa = require('papaparse')
const { SaxesParser } = require('saxes')
const YAML = require('yaml')

/** @msgpack/msgpack refuses the key `__proto__`, so keys are read with a prefix, which is then taken off. */
function decodeMsgpack (bytes) {
  const keyDecoder = { canBeCached: () => true, decode: (source, start, length) => `$${Buffer.from(source.subarray(start, start + length))}` }
  function restore (value) {
    if (Array.isArray(value)) return value.map(restore)
    return value?.constructor === Object ? Object.fromEntries(Object.entries(value).map(([key, entry]) => [key.slice(1), restore(entry)])) : value
  }
  return restore(decode(bytes, { keyDecoder }))
}

/** As `{ name, attributes, text, children }`. Throws unless the document is well-formed. */
function decodeXml (document) {
  const parser = new SaxesParser()
  const open = [{ children: [] }]
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, text: '', children: [] }
    open.at(-1).children.push(element)
    open.push(element)
  })
  parser.on('text', (text) => { open.at(-1).text += text })
  parser.on('closetag', () => open.pop())
  parser.write(document).close()
  return open[0].children[0]
}

function decodeCsv (text) {
  const { data, errors } = Papa.parse(text.replace(/\r\n$/, ''), { delimiter: ',', newline: '\r\n' })
  if (errors.length > 0) throw new Error(errors[0].message)
  return data
}

/** JSON data as UTF-8 can carry it: with U+FFFD for each lone surrogate. */
function wellFormed (data) {
  if (typeof data === 'string') return data.toWellFormed()
  if (typeof data !== 'object' || data === null) return data
  if (Array.isArray(data)) return data.map(wellFormed)
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key.toWellFormed(), wellFormed(value)]))
}

module.exports = {
  decodeCbor: async (bytes) => (await import('cborg')).decode(bytes, { strict: false, allowUndefined: false }),
  decodeCsv,
  decodeMsgpack,
  decodeXml,
  decodeYaml: (text, version = '1.2') => YAML.parse(String(text), { version }),
  wellFormed
}
