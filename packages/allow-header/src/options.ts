import { inspect } from 'node:util'
import type { FastifyInstance, FastifyPluginOptions, preHandlerHookHandler } from 'fastify'
import { InvalidOptionError } from './errors'
import type { Hook } from './pre-handler'

type PreHandler = (this: FastifyInstance, ...args: Parameters<preHandlerHookHandler>) => unknown

export interface AllowOptions extends FastifyPluginOptions {
  /** Answer 405 instead of 404 when the URL has routes for other methods. Default: `true`. */
  send405?: boolean
  /** Count a URL as known even if only wildcard routes match it. Default: `false`. */
  send405ForWildcard?: boolean
  /** Answer OPTIONS with 204 and `Allow` where no route does, and list OPTIONS. Default: `false`. */
  autoOptions?: boolean
  /** Send `Allow` on the responses of matched routes too, not only on 405 and OPTIONS. Default: `true`. */
  onSuccess?: boolean
  /** A hook or a list of hooks, such as a rate limit, to run before a 405 or an automatic OPTIONS. Default: none. */
  preHandler?: PreHandler | readonly PreHandler[]
}

export type Settings = ReturnType<typeof readOptions>

export function readOptions (options: AllowOptions) {
  return {
    send405: readFlag('send405', options.send405) ?? true,
    send405ForWildcard: readFlag('send405ForWildcard', options.send405ForWildcard) ?? false,
    autoOptions: readFlag('autoOptions', options.autoOptions) ?? false,
    onSuccess: readFlag('onSuccess', options.onSuccess) ?? true,
    preHandlers: options.preHandler === undefined ? [] : [options.preHandler].flat().map(readHook)
  }
}

export function readFlag (name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value
  throw new InvalidOptionError(name, 'true or false', inspect(value))
}

function readHook (hook: unknown): Hook {
  if (typeof hook !== 'function') throw new InvalidOptionError('preHandler', 'a function or a list of functions', inspect(hook))
  // Fastify refuses such a hook too, since it could go on twice: by its promise and by its callback.
  if (hook.constructor.name === 'AsyncFunction' && hook.length === 3) {
    throw new InvalidOptionError('preHandler', 'async or take a callback, not both', inspect(hook))
  }
  return hook as Hook
}
