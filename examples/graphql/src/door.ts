import { array, record, schema, type CompactJsonSchemaProvider } from '@routewright/compact-schema'
import type { FastifyError, FastifyInstance } from 'fastify'
import mercurius from 'mercurius'
import mercuriusLogging from 'mercurius-logging'
import mercuriusValidation from 'mercurius-validation'

const typeDefs = `
  type Query {
    headcount: Int!
  }

  type Mutation {
    "Whether this is the ticket's first use."
    checkIn(ticket: String! @constraint(pattern: "^T-[0-9]{4}$")): Boolean
  }
`

const result = schema({ 'data??': record('any'), 'errors?': array('any') })

/** The schema of the ticket scanners at the door. No answer of it may be cached, so its one route is a POST. */
export async function door (fastify: FastifyInstance): Promise<void> {
  const app = fastify.withTypeProvider<CompactJsonSchemaProvider>()
  const admitted = new Set<string>()

  function checkIn (ticket: string): boolean {
    const isFirstUse = !admitted.has(ticket)
    admitted.add(ticket)
    return isFirstUse
  }

  await app.register(mercurius, {
    schema: [mercuriusValidation.graphQLTypeDefs, typeDefs],
    resolvers: {
      Query: { headcount: () => admitted.size },
      Mutation: { checkIn: (_root, args: { ticket: string }) => checkIn(args.ticket) }
    },
    routes: false
  })
  await app.register(mercuriusValidation, {})
  await app.register(mercuriusLogging)

  // Without Mercurius' routes there is none of its error handling either, and GraphQL clients expect `errors`.
  app.setErrorHandler<FastifyError & { errors?: Error[] }>(async (error, _request, reply) => {
    if (error.statusCode === undefined || error.statusCode >= 500) throw error
    return reply.code(error.statusCode).send({ errors: (error.errors ?? [error]).map(({ message }) => ({ message })) })
  })

  app.post('/graphql', {
    constraints: { schema: 'door' },
    schema: {
      body: { query: 'string(1..)', variables: 'object??', operationName: 'string??' },
      response: { 200: result, '4xx': result }
    }
  }, async ({ body }, reply) => reply.graphql(body.query, {}, body.variables ?? undefined, body.operationName ?? undefined))
}
