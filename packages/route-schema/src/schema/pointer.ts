// JSON pointers (RFC 6901), such as the `instancePath` of an Ajv error.

import { isContainer } from './json-schema'

/** A key as it is written in a pointer. */
export function pointerSegment (key: string): string {
  return key.replaceAll('~', '~0').replaceAll('/', '~1')
}

export function pointerOf (keys: ReadonlyArray<string | number>): string {
  return keys.map((key) => `/${pointerSegment(String(key))}`).join('')
}

export function keyOfSegment (segment: string): string {
  return segment.includes('~') ? segment.replaceAll('~1', '/').replaceAll('~0', '~') : segment
}

export function keysOfPointer (pointer: string): string[] {
  return pointer.split('/').slice(1).map(keyOfSegment)
}

/** Follows only own keys, since a client may have chosen them. */
export function valueAt (data: unknown, keys: string[]): unknown {
  return keys.reduce((value, key) => isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined, data)
}
