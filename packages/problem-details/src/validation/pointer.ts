import { isRecord } from '@routewright/route-schema'
import { pointerSegment, valueAt } from '@routewright/route-schema/internal'

const LONGEST_POINTER = 256

/** A path as a JSON Pointer in a URI fragment (RFC 6901 §6). One that is too long is cut back to the ancestor that fits. */
export function pointerTo (path: string[]): string {
  let pointer = '#'
  for (const key of path) {
    if (key.length > LONGEST_POINTER) break
    // The Buffer replaces a lone surrogate, on which encodeURI() throws.
    const segment = encodeURI(pointerSegment(Buffer.from(key).toString())).replaceAll('#', '%23')
    if (pointer.length + segment.length >= LONGEST_POINTER) break
    pointer += `/${segment}`
  }
  return pointer
}

/**
 * The Zod provider joins keys with `/` and escapes nothing, so `/a/b` may be one key or two. The data decides: at each
 * object, the longest of its keys that the text starts with. If it has none, the rest names one missing field.
 */
export function parseUnescapedPath (text: string, data: unknown): string[] {
  const path: string[] = []
  let rest = text === '/' ? '' : text
  for (let value = data; rest !== '' && path.length < LONGEST_POINTER;) {
    const key = isRecord(value) ? longestKeyAtStart(rest.slice(1), value) : rest.split('/', 2)[1] as string
    path.push(key)
    rest = rest.slice(key.length + 1)
    value = valueAt(value, [key])
  }
  return path
}

function longestKeyAtStart (text: string, object: object): string {
  if (Object.hasOwn(object, text)) return text
  for (let end = text.lastIndexOf('/', LONGEST_POINTER); end > 0; end = text.lastIndexOf('/', end - 1)) {
    if (Object.hasOwn(object, text.slice(0, end))) return text.slice(0, end)
  }
  return text
}
