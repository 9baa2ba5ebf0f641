import { inspect } from 'node:util'
import type { FastifyPluginOptions } from 'fastify'
import { InvalidOptionError } from './errors'

export interface AllowOptions extends FastifyPluginOptions {
  /** Answer 405 instead of 404 when the URL has routes for other methods. Default: `true`. */
  send405?: boolean
  /** Count a URL as known even if only wildcard routes match it. Default: `false`. */
  send405ForWildcard?: boolean
  /** Answer OPTIONS with 204 and `Allow` where no route does, and list OPTIONS. Default: `false`. */
  autoOptions?: boolean
  /** Send `Allow` on the responses of matched routes too, not only on 405 and OPTIONS. Default: `true`. */
  onSuccess?: boolean
}

export interface Settings {
  send405: boolean
  send405ForWildcard: boolean
  autoOptions: boolean
  onSuccess: boolean
}

export function readOptions (options: AllowOptions): Settings {
  return {
    send405: readFlag('send405', options.send405) ?? true,
    send405ForWildcard: readFlag('send405ForWildcard', options.send405ForWildcard) ?? false,
    autoOptions: readFlag('autoOptions', options.autoOptions) ?? false,
    onSuccess: readFlag('onSuccess', options.onSuccess) ?? true
  }
}

export function readFlag (name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value
  throw new InvalidOptionError(name, inspect(value))
}
