import { schema, unfoldSchema, type SchemaType } from '@routewright/compact-schema'
import type { FastifyInstance } from 'fastify'
import mercurius from 'mercurius'
import mercuriusLogging from 'mercurius-logging'
import mercuriusValidation, { type MercuriusValidationType } from 'mercurius-validation'
import { accessTypeDefs, addAccessRules } from './access'
import { seedTalks, type Talk } from './talks'

const typeDefs = `
  type Speaker {
    name: String!
    email: String! @masked
  }

  type Talk {
    id: Int!
    title: String!
    minutes: Int!
    speaker: Speaker!
    reviewNotes: String @auth
  }

  input Proposal {
    title: String!
    minutes: Int!
    name: String!
    email: String!
  }

  type Query {
    talks(first: Int! = 10 @constraint(minimum: 1, maximum: 50)): [Talk!]
  }

  type Mutation {
    proposeTalk(proposal: Proposal!): Talk
  }
`

/** One shorthand both validates the `Proposal` input and types the resolver. */
const proposal = schema({ title: 'string(5..80)', minutes: [20, 30, 45], name: 'string(1..60)', email: 'email' })

/** The conference's public schema, on Mercurius' own routes: GET, POST and GraphiQL. */
export async function programme (app: FastifyInstance, { organiserToken }: { organiserToken?: string }): Promise<void> {
  const talks = seedTalks()

  function proposeTalk ({ title, minutes, name, email }: SchemaType<typeof proposal>): Talk {
    const talk = { id: talks.length + 1, title, minutes, speaker: { name, email }, reviewNotes: null }
    talks.push(talk)
    return talk
  }

  await app.register(mercurius, {
    schema: [mercuriusValidation.graphQLTypeDefs, accessTypeDefs, typeDefs],
    resolvers: {
      Query: { talks: (_root, args: { first: number }) => talks.slice(0, args.first) },
      Mutation: { proposeTalk: (_root, args: { proposal: SchemaType<typeof proposal> }) => proposeTalk(args.proposal) }
    },
    graphiql: true,
    additionalRouteOptions: { constraints: { schema: 'programme' } }
  })
  await app.register(mercuriusValidation, { schema: { Proposal: unfoldSchema(proposal).properties as MercuriusValidationType } })
  await addAccessRules(app, organiserToken)
  await app.register(mercuriusLogging)
}
