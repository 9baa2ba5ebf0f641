// Each line that ends in a comment must have an error whose message contains that comment, and no other line may.
import { array, omit, pick, sc, schema, unfoldSchema, type CompactJsonSchemaProvider, type SchemaItem } from '@routewright/compact-schema'
import fastify from 'fastify'

const app = fastify().withTypeProvider<CompactJsonSchemaProvider>()

schema({ user: { age: 'intger' } }) // intger
schema({ a: 'strng[]?' }) // strng
schema({ a: 'string[' }) // string[
schema({ a: 'string[]x' }) // string[]x
schema({ a: 'string???' }) // string???
schema({ a: 'string(2-4)' }) // bad bounds (2-4)
schema({ a: 'integer(a..b)' }) // bad bounds (a..b)
schema({ a: 'integer=many' }) // is not a number
schema({ a: 'boolean=yes' }) // is not a boolean
schema({ a: [] }) // an empty list
schema({ type: 'string', name: 'strng' }) // strng
schema({ type: 'array', items: 'strng' }) // strng
schema({ type: 'object', properties: { a: 'strng' } }) // strng
schema({ type: 'string', minLenght: 3 }) // minLenght
schema([{ a: 'string' }, { b: 'nubmer' }]) // nubmer
array('strng') // strng
unfoldSchema({ a: 'emial' }) // emial
pick({ name: 'string' }, 'nmae') // nmae
omit({ name: 'string' }, ['nmae']) // nmae
sc({ id: 'intger' }) // intger
sc(null, { id: 'intger' }) // intger
sc({ body: { id: 'intger' } }) // intger
sc({ response: { 200: { id: 'intger' } } }) // intger
sc({ body: { content: { 'text/plain': { schema: 'strng' } } } }) // strng
export const item: SchemaItem = 'intger' // intger

app.post('/', { schema: { body: { name: 'string', age: 'intger' } } }, async (request) => request.body.name) // intger
app.get('/', { schema: { response: { 200: { age: 'intger' } } } }, async () => ({ age: 1 })) // intger
app.get('/', { schema: { querystring: { q: 'string?' } } }, async (request) => request.query.q.length) // possibly 'undefined'
app.get('/', { schema: { params: { id: 'integer' } } }, async (request) => request.params.name) // 'name' does not exist
