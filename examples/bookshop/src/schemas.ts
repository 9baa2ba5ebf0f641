import { omit, schema, shared } from '@routewright/compact-schema'
import { defineProblem } from '@routewright/problem-details'

const book = schema({
  id: 'integer(1..)',
  title: 'string(1..200)',
  author: 'string(1..100)',
  year: 'integer(1450..2100)',
  priceCents: 'integer(0..1000000)',
  binding: ['hardback', 'paperback'],
  addedAt: 'date-time'
})

export const Book = shared('Book', { type: 'object', description: 'A book', properties: book })
export const BookDraft = shared('BookDraft', omit(book, 'id', 'addedAt'))

export const NoSuchBook = defineProblem({
  type: 'https://bookshop.example/problems/no-such-book',
  title: 'No such book',
  status: 404,
  schema: { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } }
})

/** What the shop knows of a book and no client may. No route uses it, so the API document leaves it out. */
export const Stock = shared('Stock', { wholesaleCents: 'integer(0..)' })

export const sharedSchemas = [Book, BookDraft, Stock]
