import { shorten } from '@routewright/route-schema/internal'
import { parseMediaType } from '../../negotiation/accept'

/** By the first bytes of a YAML stream: a byte-order mark, or the zeros around an ASCII character (YAML 1.2 §5.2). */
const SIGNATURES: Array<[start: RegExp, encoding: string]> = [
  [/^(?:0000feff|000000)/, 'utf-32be'],
  [/^(?:fffe0000|..000000)/, 'utf-32le'],
  [/^(?:feff|00)/, 'utf-16be'],
  [/^(?:fffe|..00)/, 'utf-16le'],
  [/^efbbbf/, 'utf-8']
]

/** The text of a body, without a byte-order mark. Its first bytes decide the encoding, else its charset, else UTF-8. */
export function decodeText (body: Buffer, contentType: string): string {
  const head = body.toString('hex', 0, 4)
  const encoding = SIGNATURES.find(([start]) => start.test(head))?.[1] ?? parseMediaType(contentType).parameters.get('charset') ?? 'utf-8'
  try {
    return encoding.startsWith('utf-32') ? decodeUtf32(body, encoding === 'utf-32le') : decode(body, encoding)
  } catch (cause) {
    throw new TypeError(`it cannot be read as ${shorten(encoding, 40)}. Send UTF-8, or name the charset in Content-Type`, { cause })
  }
}

function decode (body: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  // In one call, some Node versions read windows-1252 as Latin-1 and lose its quotes, dashes and euro sign.
  return decoder.decode(body, { stream: true }) + decoder.decode()
}

function decodeUtf32 (body: Buffer, isLittleEndian: boolean): string {
  let text = ''
  for (let i = 0; i < body.length; i += 4) text += String.fromCodePoint(isLittleEndian ? body.readUInt32LE(i) : body.readUInt32BE(i))
  return text.replace(/^\ufeff/, '')
}
