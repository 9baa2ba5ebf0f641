import { invalidOption } from '../errors'
import { checkFormatOptions, defineFormat, loadLibrary, type ListWriter } from './define'
import { MEDIA_TYPES } from '../negotiation/media-types'
import type { FormatOptions, SerializerConfig } from '../types'

export interface XmlOptions extends FormatOptions {
  /** The name of the root element. Default: `'response'`. */
  root?: string
}

/** fast-xml-builder's ordered form: `{ name: children, ':@': attributes }` or `{ '#text': text }`. */
type XmlNode = Record<string, unknown>
type Builder = new (options: object) => { build: (nodes: XmlNode[]) => string }

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
/** Names that every edition of XML 1.0 allows, that need no namespace, and that XML does not reserve. */
const NAME = /^(?!xml)[a-z_][\w.-]*$/i
/** Markup, the white space that a parser would normalise, and what XML 1.0 cannot hold at all (§2.2). */
const SPECIAL = /[&<>"]|[^\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;' }

/** XML that is well-formed for any key and value. Needs `fast-xml-builder`. */
export function xml (options: XmlOptions = {}): SerializerConfig {
  checkFormatOptions('xml', options, { root: 'string' })
  const { root = 'response' } = options
  if (!NAME.test(root)) throw invalidOption('the root option of xml()', 'an element name of ASCII letters, digits, _, - and .', root)
  const { default: XmlBuilder } = loadLibrary<{ default: Builder }>('xml', 'fast-xml-builder', () => require('fast-xml-builder'))
  // The builder's own escaping lets control characters through.
  const builder = new XmlBuilder({
    preserveOrder: true,
    processEntities: false,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
    maxNestedTags: Infinity
  })

  const write = (data: unknown): string => DECLARATION + builder.build([element(root, data)])
  const writer: ListWriter = {
    write: (items, index) => (index === 0 ? `${DECLARATION}<${root}>` : '') + builder.build(childrenOf(items)),
    closing: `</${root}>`
  }

  return defineFormat(MEDIA_TYPES.xml, options, write, { document: 'text', replaces: FORBIDDEN, list: () => writer })
}

function element (key: string, value: unknown): XmlNode {
  const isName = NAME.test(key)
  const isNil = value === null || value === undefined
  const node: XmlNode = { [isName ? key : 'entry']: isNil ? [] : childrenOf(value) }
  if (!isName || isNil) node[':@'] = { ...isName ? {} : { key: escape(key) }, ...isNil ? { nil: 'true' } : {} }
  return node
}

function childrenOf (value: NonNullable<unknown>): XmlNode[] {
  if (Array.isArray(value)) return value.map((item) => element('item', item))
  if (value instanceof Date) return text(value.toISOString())
  if (value instanceof Uint8Array) return text(Buffer.from(value).toString('base64'))
  if (typeof value === 'object') return Object.entries(value).map(([key, entry]) => element(key, entry))
  return text(`${value as string | number | boolean}`)
}

function text (content: string): XmlNode[] {
  return [{ '#text': escape(content) }]
}

function escape (content: string): string {
  return content.replace(SPECIAL, (character) => ESCAPES[character] ?? '\ufffd')
}
