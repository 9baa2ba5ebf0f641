import { createHash, timingSafeEqual } from 'node:crypto'
import type { FastifyInstance } from 'fastify'
import type { MercuriusContext } from 'mercurius'
import mercuriusAuth from 'mercurius-auth'

export const accessTypeDefs = `
  "Only organisers may read this field, or find it by introspection."
  directive @auth on FIELD_DEFINITION

  "Only organisers get the whole address."
  directive @masked on FIELD_DEFINITION
`

/** Puts `@auth` and `@masked` to work in the scope's Mercurius. */
export async function addAccessRules (app: FastifyInstance, organiserToken: string | undefined): Promise<void> {
  const authContext = ({ reply }: MercuriusContext): object => ({
    isOrganiser: organiserToken !== undefined && isSameSecret(reply.request.headers.authorization ?? '', `Bearer ${organiserToken}`)
  })

  await app.register(mercuriusAuth, { authDirective: 'auth', authContext, applyPolicy: isOrganiser, filterSchema: true })
  // Not inline, because the types of mercurius-auth lack the `enabled` that it requires.
  const outputPolicyErrors = { enabled: false, valueOverride: maskEmail }
  await app.register(mercuriusAuth, { authDirective: 'masked', applyPolicy: isOrganiser, outputPolicyErrors })
}

async function isOrganiser (_directive: unknown, _parent: unknown, _args: unknown, { auth }: MercuriusContext): Promise<boolean> {
  return auth?.isOrganiser === true
}

function maskEmail (email: string): string {
  return `***${email.slice(email.lastIndexOf('@'))}`
}

function isSameSecret (given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(expected))
}
