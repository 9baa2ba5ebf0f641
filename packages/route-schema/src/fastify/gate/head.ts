import type { FastifyReply } from 'fastify'

/** A reply's status and headers at one moment. */
export interface Head {
  statusCode: number
  headers: ReturnType<FastifyReply['getHeaders']>
}

export function headOf (reply: FastifyReply): Head {
  const headers = reply.getHeaders()
  // Fastify adds to this list in place.
  if (Array.isArray(headers['set-cookie'])) headers['set-cookie'] = [...headers['set-cookie']]
  return { statusCode: reply.statusCode, headers }
}

/** Puts back the status, and the headers for which `isRestored` holds. One that was set on `reply.raw` stays. */
export function restoreHead (reply: FastifyReply, { statusCode, headers }: Head, isRestored = (_name: string) => true): void {
  const { raw } = reply
  if (raw.headersSent) return
  raw.statusCode = statusCode
  const current = reply.getHeaders()
  for (const name of Object.keys({ ...current, ...headers }).filter(isRestored)) {
    const value = headers[name]
    if (current[name] === value || (current[name] !== undefined && current[name] === raw.getHeader(name))) continue
    // A stream's headers are on the raw response from before its first chunk, and only those go out.
    const isOnRaw = raw.hasHeader(name)
    reply.removeHeader(name)
    if (value === undefined) continue
    reply.header(name, Array.isArray(value) ? [...value] : value)
    if (isOnRaw) raw.setHeader(name, value)
  }
}
