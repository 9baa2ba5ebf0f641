import type { Readable } from 'node:stream'

/** Frees the file or connection behind a stream, or a web `Response`, that will not be sent. */
export function discardStream (body: unknown): void {
  const isResponse = Object.prototype.toString.call(body) === '[object Response]'
  const stream = (isResponse ? (body as Response).body : body) as Partial<Readable & ReadableStream> | null | undefined
  if (typeof stream?.getReader === 'function') stream.cancel?.().catch(() => {})
  // An error that nobody listens for would end the process.
  else if (typeof stream?.pipe === 'function') stream.on?.('error', () => {}).destroy?.()
}
