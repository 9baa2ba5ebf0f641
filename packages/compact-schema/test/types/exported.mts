import { array, omit, partial, raw, ref, sc, schema, shared, unfoldSchema } from '@routewright/compact-schema'

export const fields = schema({ id: 'integer', 'sequel?': ref('Book') })
export const full = schema({ type: 'object', properties: fields })
export const book = shared('Book', fields)
export const derived = [array(ref(book)), partial(book), omit(book, 'id'), omit(fields, 'id'), raw({ type: 'string' }), unfoldSchema(fields)] as const
export const keyed = sc({ query: fields, response: { 200: book } })
export const positional = sc(fields, null, fields)

declare module '@routewright/compact-schema' {
  interface SharedSchemas { Book: typeof book }
}
