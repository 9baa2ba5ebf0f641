import { encodeBinary, type BinaryEncoder, type BinaryFormat } from '../binary'
import { checkFormatOptions, defineFormat, loadLibrary, LONE_SURROGATE } from '../define'
import { MEDIA_TYPES } from '../../negotiation/media-types'
import { CborReader } from './reader'
import type { FormatOptions, SerializerConfig } from '../../types'

export interface CborOptions extends FormatOptions {
  /** Write integers past 32 bits as 64-bit integers rather than as floats. Default: `false`. */
  int64?: boolean
}

interface CborX {
  Encoder: new (options: object) => BinaryEncoder
}

const [INDEFINITE_ARRAY, BREAK] = [0x9f, 0xff]

/** CBOR (RFC 8949). Needs `cbor-x`. */
export function cbor (options: CborOptions = {}): SerializerConfig {
  checkFormatOptions('cbor', options, { int64: 'boolean' })
  const format: BinaryFormat = {
    name: 'CBOR',
    shared: createEncoder(() => require('cbor-x')),
    own: createEncoder(() => require('cbor-x/index-no-eval')),
    int64: options.int64 ?? false,
    hasBignums: true
  }

  return defineFormat(MEDIA_TYPES.cbor, options, (data) => encodeBinary(format, data), {
    document: 'data',
    replaces: LONE_SURROGATE,
    list: () => ({ write: (items, index) => asPieceOfList(encodeBinary(format, items), index), closing: Buffer.of(BREAK) }),
    parser: { name: format.name, parse: (body, context) => new CborReader(body, context).read() }
  })
}

function createEncoder (load: () => unknown): BinaryEncoder {
  const { Encoder } = loadLibrary<CborX>('cbor', 'cbor-x', load)
  // Left to its defaults, cbor-x writes objects, maps and bytes with tags that other decoders do not know.
  return new Encoder({ useRecords: false, mapsAsObjects: false, tagUint8Array: false, variableMapSize: true })
}

/** A list is an array of indefinite length (RFC 8949 §3.2.2). Each batch is encoded as an array, whose header is cut off here. */
function asPieceOfList (array: Buffer, index: number): Buffer {
  const info = array.readUInt8(0) & 31
  const headerLength = info < 24 ? 1 : 1 + (1 << info - 24)
  if (index > 0) return array.subarray(headerLength)
  array[headerLength - 1] = INDEFINITE_ARRAY
  return array.subarray(headerLength - 1)
}
