import { wireBytes, type Encoding } from '@routewright/route-schema/internal'
import { encodeBinary, type BinaryEncoder, type BinaryFormat } from '../binary'
import { checkFormatOptions, defineFormat, loadLibrary, LONE_SURROGATE } from '../define'
import { MEDIA_TYPES } from '../../negotiation/media-types'
import { MsgpackReader } from './reader'
import { MsgpackWriter } from './writer'
import type { FormatOptions, SerializerConfig } from '../../types'

export interface MsgpackOptions extends FormatOptions {
  /** Write integers past 32 bits as 64-bit integers rather than as floats. Default: `false`. */
  int64?: boolean
}

interface Msgpackr {
  Packr: new (options: object) => BinaryEncoder
}

const NAME = 'MessagePack'

/** MessagePack. Needs `msgpackr`. */
export function msgpack (options: MsgpackOptions = {}): SerializerConfig {
  checkFormatOptions('msgpack', options, { int64: 'boolean' })
  const int64 = options.int64 ?? false

  // msgpackr writes what only a raw payload can hold: dates, bytes, and classes that the app has added extensions for.
  // It takes a megabyte of heap, so without `raw` it is loaded when such a value comes, which is usually never.
  let library = options.raw === true || !canLoadLater() ? loadMsgpackr(int64) : undefined
  const writeWithLibrary = (data: unknown): Buffer => {
    library ??= loadMsgpackr(int64)
    return encodeBinary(library, data)
  }
  // The writer allocates its buffers when it is made, so that waits for the first response.
  let writer: MsgpackWriter | undefined
  const writerOf = (): MsgpackWriter => (writer ??= new MsgpackWriter(int64))
  const write = (data: unknown): Buffer => writerOf().writePlainData(data) ?? writeWithLibrary(data)
  const encodingOf = (): Encoding => ({ sink: writerOf().sink, collect: (fill) => writerOf().collect(fill), encode: write })

  return defineFormat(MEDIA_TYPES.msgpack, options, write, {
    document: 'data',
    encode: (payload, wire, reply) => wireBytes(wire, payload, reply, encodingOf()),
    replaces: LONE_SURROGATE,
    parser: { name: NAME, parse: (body, context) => new MsgpackReader(body, context).read() }
  })
}

/** Where msgpackr's files are not found, it is either missing or part of a bundle, and only loading it tells which. */
function canLoadLater (): boolean {
  try {
    require.resolve('msgpackr/index-no-eval')
    return true
  } catch {
    return false
  }
}

function loadMsgpackr (int64: boolean): BinaryFormat {
  return {
    name: NAME,
    shared: createEncoder(() => require('msgpackr')),
    own: createEncoder(() => require('msgpackr/index-no-eval')),
    int64,
    hasBignums: false
  }
}

function createEncoder (load: () => unknown): BinaryEncoder {
  const { Packr } = loadLibrary<Msgpackr>('msgpack', 'msgpackr', load)
  // Records and `undefined` are msgpackr's own extensions, and its fixed map header holds only 65,535 keys.
  return new Packr({ useRecords: false, encodeUndefinedAsNil: true, variableMapSize: true })
}
