import { ndjson } from '@routewright/accepts-serializer/ndjson'
import { sse } from '@routewright/accepts-serializer/sse'
import compactSchema, { array, ref, type CompactJsonSchemaProvider } from '@routewright/compact-schema'
import type { FastifyInstance } from 'fastify'
import { Book, BookDraft, NoSuchBook } from './schemas'
import { Shelf, type StoredBook } from './shelf'

const params = { id: 'integer(1..)' } as const
const findsBook = { problems: [NoSuchBook] }

/** Handlers return whole stored books. The response schemas decide what a client sees of them, in every format. */
export async function books (fastify: FastifyInstance): Promise<void> {
  await fastify.register(compactSchema, { defaults: { tags: ['books'] } })
  const app = fastify.withTypeProvider<CompactJsonSchemaProvider>()
  const shelf = new Shelf()

  function bookWithId (id: number): StoredBook {
    const book = shelf.find(id)
    if (book === undefined) throw new NoSuchBook({ id }, { detail: `There is no book ${id}` })
    return book
  }

  app.get('/books', {
    schema: {
      summary: 'List books',
      description: 'The `X-Total-Count` header has the number of books on all pages.',
      querystring: { offset: 'integer(0..)=0', limit: 'integer(1..100)=20' },
      response: { 200: { type: 'array', description: 'A page of books', items: ref(Book) } }
    }
  }, async ({ query }, reply) => {
    reply.header('x-total-count', shelf.size)
    return shelf.list(query.offset, query.limit)
  })

  app.get('/books/export', {
    schema: { summary: 'Export all books', response: { 200: { type: 'array', description: 'Every book, written as it is read', items: ref(Book) } } },
    config: { serializers: [ndjson()] }
  }, async () => shelf.everyBook())

  app.get('/books/feed', {
    schema: {
      summary: 'Follow new books',
      description: 'The response never ends, so read it with `EventSource` or `curl -N`. Swagger UI would wait for ever.',
      headers: { 'last-event-id': { type: 'integer(0..)?', description: 'Start with the books that were added after this one.' } },
      response: { 200: { description: 'A `book` event for each new book', content: { 'text/event-stream': { schema: array(ref(Book)) } } } }
    },
    config: { serializers: [sse({ event: 'book', id: 'id' })] }
  }, async ({ headers }, reply) => {
    // The feed may be waiting for a book when its client leaves, and only a signal can end that wait.
    const reader = new AbortController()
    reply.raw.once('close', () => reader.abort())
    return shelf.newBooks(headers['last-event-id'], reader.signal)
  })

  app.post('/books', {
    schema: { summary: 'Add a book', body: ref(BookDraft), response: { 201: ref(Book) } }
  }, async ({ body }, reply) => {
    const book = shelf.add(body)
    reply.code(201).header('location', `/books/${book.id}`)
    return book
  })

  app.get('/books/:id', {
    schema: { summary: 'Read a book', params, response: { 200: ref(Book) } },
    config: findsBook
  }, async ({ params }) => bookWithId(params.id))

  app.put('/books/:id', {
    schema: { summary: 'Replace a book', params, body: ref(BookDraft), response: { 200: ref(Book) } },
    config: findsBook
  }, async ({ params, body }) => shelf.replace(bookWithId(params.id), body))

  app.delete('/books/:id', {
    schema: { summary: 'Delete a book', params, response: { 204: { type: 'null', description: 'The book is gone' } } },
    config: findsBook
  }, async ({ params }, reply) => {
    shelf.remove(bookWithId(params.id))
    return reply.code(204).send()
  })
}
