import { ref, type CompactJsonSchemaProvider } from '@routewright/compact-schema'
import type { FastifyInstance } from 'fastify'
import { Book, BookDraft, Problem } from './schemas'
import { Shelf, type StoredBook } from './shelf'

const openApi = { tags: ['books'], produces: ['application/json', 'application/yaml', 'application/vnd.msgpack', 'text/csv'] }
const params = { id: 'integer(1..)' } as const

/** Handlers return whole stored books. The response schemas decide what a client sees of them, in every format. */
export async function books (fastify: FastifyInstance): Promise<void> {
  const app = fastify.withTypeProvider<CompactJsonSchemaProvider>()
  const shelf = new Shelf()

  function bookWithId (id: number): StoredBook {
    const book = shelf.find(id)
    if (book === undefined) throw Object.assign(new Error(`There is no book ${id}`), { statusCode: 404 })
    return book
  }

  app.get('/books', {
    schema: {
      summary: 'List books',
      description: 'The `X-Total-Count` header has the number of books on all pages.',
      ...openApi,
      querystring: { offset: 'integer(0..)=0', limit: 'integer(1..100)=20' },
      response: { 200: { type: 'array', description: 'A page of books', items: ref(Book) }, 400: ref(Problem) }
    }
  }, async ({ query }, reply) => {
    reply.header('x-total-count', shelf.size)
    return shelf.list(query.offset, query.limit)
  })

  app.post('/books', {
    schema: { summary: 'Add a book', ...openApi, body: ref(BookDraft), response: { 201: ref(Book), 400: ref(Problem) } }
  }, async ({ body }, reply) => {
    const book = shelf.add(body)
    reply.code(201).header('location', `/books/${book.id}`)
    return book
  })

  app.get('/books/:id', {
    schema: { summary: 'Read a book', ...openApi, params, response: { 200: ref(Book), '4xx': ref(Problem) } }
  }, async ({ params }) => bookWithId(params.id))

  app.put('/books/:id', {
    schema: { summary: 'Replace a book', ...openApi, params, body: ref(BookDraft), response: { 200: ref(Book), '4xx': ref(Problem) } }
  }, async ({ params, body }) => shelf.replace(bookWithId(params.id), body))

  app.delete('/books/:id', {
    schema: { summary: 'Delete a book', ...openApi, params, response: { 204: { type: 'null', description: 'The book is gone' }, '4xx': ref(Problem) } }
  }, async ({ params }, reply) => {
    shelf.remove(bookWithId(params.id))
    return reply.code(204).send()
  })
}
