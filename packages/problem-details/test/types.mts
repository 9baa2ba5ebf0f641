// Compiled by types.test.js, and never run.

import swagger from '@fastify/swagger'
import problemDetails, { defineProblem, frameworkErrors, sendProblem, toProblem, type Problem } from '@routewright/problem-details'
import { describeProblems } from '@routewright/problem-details/openapi'
import { Type } from '@sinclair/typebox'
import Fastify from 'fastify'
import { jsonSchemaTransform } from 'fastify-type-provider-zod'
import { Type as Type1 } from 'typebox'
import { z } from 'zod'

const kind = { type: 'https://shop.example/kind', title: 'Kind', status: 409 }

const Bare = defineProblem(kind)
const Optional = problemDetails.defineProblem({ ...kind, schema: { type: 'object', properties: { left: { type: 'integer' } } } })
const Nested = defineProblem({
  ...kind,
  schema: {
    type: 'object',
    required: ['items'],
    properties: {
      items: { type: 'array', items: { type: 'object', required: ['size'], properties: { size: { enum: ['S', 'L'] }, note: { type: ['string', 'null'] } } } },
      until: { type: 'string', format: 'date-time' },
      owner: { $ref: 'User#' }
    }
  }
})
const FromZod = defineProblem({ ...kind, schema: z.object({ left: z.number() }) })
const FromTypeBox = defineProblem({ ...kind, schema: Type.Object({ left: Type.Number() }) })
const FromTypeBox1 = defineProblem({ ...kind, schema: Type1.Object({ left: Type1.Number(), note: Type1.Optional(Type1.String()) }) })

export const errors: Error[] = [
  new Bare(),
  new Bare({ detail: 'No' }),
  new Optional(),
  new Optional({ left: 2, detail: 'No' }),
  new Optional({ left: 2 }, { detail: 'No', instance: '/1', headers: { 'retry-after': 5 }, cause: 1 }),
  new Nested({ items: [{ size: 'S', note: null }], until: new Date(), owner: 1 }),
  new FromZod({ left: 1 }),
  new FromTypeBox({ left: 1 }),
  new FromTypeBox1({ left: 1 }),
  // @ts-expect-error: a field without a schema
  new Bare({ left: 2 }),
  // @ts-expect-error: a wrong type
  new Optional({ left: '2' }),
  // @ts-expect-error: an undeclared field
  new Optional({ lfet: 2 }),
  // @ts-expect-error: a missing field
  new Nested(),
  // @ts-expect-error: a value that is not listed
  new Nested({ items: [{ size: 'M' }] }),
  // @ts-expect-error: a wrong type
  new FromZod({ left: '1' }),
  // @ts-expect-error: a missing field
  new FromTypeBox({}),
  // @ts-expect-error: a missing field
  new FromTypeBox1({ note: '' })
]

export const leftOf = (error: unknown): number | undefined => error instanceof Optional ? error.fields.left : undefined
export const problem: Problem = toProblem(new Error())

const app = Fastify({ frameworkErrors })
await app.register(problemDetails, { errorHandler: false })
await app.register(swagger, { transform: describeProblems() })
await app.register(swagger, { transform: describeProblems(jsonSchemaTransform) })
app.setErrorHandler(sendProblem)
app.get('/', { config: { problems: [Bare, Optional, Nested, FromZod] } }, async () => 'ok')
// @ts-expect-error: not a declared problem
app.get('/', { config: { problems: [Error] } }, async () => 'ok')
