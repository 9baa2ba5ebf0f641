import { inspect } from 'node:util'
import { InvalidOptionError } from './errors'
import { isNode } from './walk'

/** `$id`s, or a function that is asked about each schema of the document. */
export type SchemaSelector = readonly string[] | ((id: string, schema: Readonly<Record<string, unknown>>) => boolean)

export interface PruneOptions {
  /** Schemas to take out of the document's list and inline where they are used. Default: none. */
  hide?: SchemaSelector
  /** Schemas that stay even if no operation uses them. Default: none. */
  keep?: SchemaSelector
}

export function readOptions (options: unknown): Required<PruneOptions> {
  if (!isNode(options)) throw new InvalidOptionError(`expected an options object, received ${inspect(options)}`)
  if ('openapiObject' in options || 'swaggerObject' in options) {
    throw new InvalidOptionError('received a document as options: write transformObject: pruneSchemas(), with the call')
  }
  const stray = Object.keys(options).find((name) => name !== 'hide' && name !== 'keep')
  if (stray !== undefined) throw new InvalidOptionError(`expected the options hide and keep, received ${stray}`)

  const hide = readSelector('hide', options.hide)
  const keep = readSelector('keep', options.keep)
  const both = typeof hide === 'function' || typeof keep === 'function' ? undefined : hide.find((id) => keep.includes(id))
  if (both !== undefined) throw new InvalidOptionError(`"${both}" is in both hide and keep`)
  return { hide, keep }
}

function readSelector (name: string, value: unknown = []): SchemaSelector {
  if (typeof value === 'function') return value as SchemaSelector
  if (Array.isArray(value) && value.every((id) => typeof id === 'string')) return [...value]
  throw new InvalidOptionError(`${name} must be an array of $ids or a function, received ${inspect(value)}`)
}
