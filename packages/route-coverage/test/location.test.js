'use strict'

const { join } = require('node:path')
const t = require('tap')
const { createProject, lines } = require('./project')

/** Its types move the methods to other lines than they have once a test runner has compiled the file. */
const CONTROLLER = `interface Book {
  title: string
}

export class Books {
  list (): Book[] { return [] }

  find (): Book { return { title: '' } }
}
`

const NEST = `import 'reflect-metadata'
import { Controller, Get, Module, Scope } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { test } from 'vitest'
import { Books } from './books'

class Scoped extends Books {}
for (const name of ['list', 'find']) Get(name)(Books.prototype, name, Object.getOwnPropertyDescriptor(Books.prototype, name))
Controller('books')(Books)
Controller({ path: 'scoped', scope: Scope.REQUEST })(Scoped)
class App {}
Module({ controllers: [Books, Scoped] })(App)

test.for([1, 2])('app %i', async () => {
  const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false })
  await app.init()
  await app.inject('/books/list')
})
`

const locations = ({ records }) => records.map(({ route }) => `${route.url} ${route.location}`)

t.test("a NestJS route is located at its controller's method", async (t) => {
  const project = createProject(t, { 'books.ts': CONTROLLER, 'a.test.ts': NEST })
  for (const name of ['@nestjs', 'reflect-metadata']) project.link(name, join(__dirname, '../../../node_modules', name))
  const { report } = await project.cover(['node', 'node_modules/vitest/vitest.mjs', 'run', '--testTimeout=60000'])
  t.strictSame(locations(report), ['/books/find books.ts:8', '/books/list books.ts:6', '/scoped/find books.ts:8', '/scoped/list books.ts:6'])
  t.strictSame(lines(report.drafts), ['GET /books/list 200'])
})

t.test('a route of fastify-openapi-glue is located at its handler', async (t) => {
  const project = createProject(t, {
    'handlers.js': 'module.exports = {\n  async listBooks () { return [] }\n}',
    'test.js': async (Fastify) => {
      const paths = { '/books': { get: { operationId: 'listBooks', responses: { 200: { description: 'Books' } } } } }
      const specification = { openapi: '3.0.3', info: { title: 'API', version: '1' }, paths }
      await Fastify().register(import('fastify-openapi-glue'), { specification, serviceHandlers: require('./handlers') }).ready()
    }
  })
  project.link('fastify-openapi-glue', join(__dirname, '../../route-check/node_modules/fastify-openapi-glue'))
  t.strictSame(locations((await project.cover(['node', 'test.js'])).report), ['/books handlers.js:2'])
})
