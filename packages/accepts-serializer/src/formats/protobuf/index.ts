import { isRecord } from '@routewright/route-schema'
import { exactValue, restoreBytes } from '@routewright/route-schema/internal'
import { invalidOption, unfitValue } from '../../errors'
import { checkFormatOptions, defineFormat, loadLibrary, LONE_SURROGATE } from '../define'
import { MEDIA_TYPES } from '../../negotiation/media-types'
import { Converter } from './convert'
import { encodeGenerated } from './generated'
import { encodeMessage, isReflected, type MessageType, type ReflectedType } from './reflection'
import type { FormatOptions, SerializerConfig } from '../../types'

export type { MessageType }

/** Protocol Buffers, as one message type. Belongs in a route's `config.serializers`. Needs `protobufjs`. */
export function protobuf (messageType: MessageType, options: FormatOptions = {}): SerializerConfig {
  checkFormatOptions('protobuf', options)
  if (!isMessageType(messageType)) {
    loadLibrary('protobuf', 'protobufjs', () => require('protobufjs/minimal'))
    throw invalidOption('the first argument of protobuf()', "a message type, such as root.lookupType('shop.Book')", messageType)
  }
  // A class that protobufjs made at run time knows its type.
  const reflected = [messageType, (messageType as { $type?: unknown }).$type].find(isReflected)

  function write (data: unknown): Uint8Array {
    if (reflected !== undefined) return encodeMessage(reflected, new Converter(options.raw === true).message(reflected, wrapList(reflected, data)))
    if (!isRecord(data)) throw unfitValue('Protobuf', [], 'a class that pbjs generated needs an object')
    return encodeGenerated(messageType, data)
  }

  return defineFormat(MEDIA_TYPES.protobuf, options, write, {
    document: 'binary',
    keepsBytes: true,
    replaces: LONE_SURROGATE,
    encode: (payload, wire, reply) => write(restoreBytes(exactValue(wire, payload, reply), payload)),
    successOnly: true
  })
}

function isMessageType (value: unknown): boolean {
  const { fromObject, encode } = Object(value) as Record<string, unknown>
  return typeof fromObject === 'function' && typeof encode === 'function'
}

/** An array fills a message whose only field is a repeated one. */
function wrapList ({ fullName, fieldsArray: [field, ...others] }: ReflectedType, data: unknown): unknown {
  if (!Array.isArray(data) || fullName === '.google.protobuf.Value') return data
  if (field?.repeated === true && others.length === 0) return { [field.name]: data }
  throw unfitValue('Protobuf', [], `${fullName.slice(1)} needs an object, or an array if its only field is a repeated one`)
}
