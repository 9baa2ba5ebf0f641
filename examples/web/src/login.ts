import { randomBytes } from 'node:crypto'
import cookie from '@fastify/cookie'
import oauth2, { type OAuth2Namespace } from '@fastify/oauth2'
import session from '@fastify/session'
import type { CompactJsonSchemaProvider } from '@routewright/compact-schema'
import type { FastifyInstance } from 'fastify'
import { HttpError } from './http-error'
import { startProvider, type Profile } from './provider'

declare module 'fastify' {
  interface FastifyInstance {
    oauth2Local: OAuth2Namespace
  }
  interface Session {
    user?: Profile
  }
}

const CALLBACK = '/login/callback'

/** Sessions, and the OAuth2 code flow with PKCE. Secrets are made anew at each start, as sessions are kept in memory. */
export async function addLogin (fastify: FastifyInstance): Promise<void> {
  const app = fastify.withTypeProvider<CompactJsonSchemaProvider>()
  const client = { id: 'file-drop', secret: randomBytes(32).toString('hex') }
  const provider = await startProvider({ ...client, callbackPath: CALLBACK }, app.log)
  app.addHook('onClose', async () => provider.close())

  await app.register(cookie)
  await app.register(session, { secret: randomBytes(32).toString('hex'), saveUninitialized: false, cookie: { secure: 'auto', sameSite: 'lax' } })
  await app.register(oauth2, {
    name: 'oauth2Local',
    scope: ['profile', 'email'],
    credentials: { client },
    discovery: { issuer: provider.listeningOrigin },
    startRedirectPath: '/login',
    // The cookie with the state belongs to the name that the browser used, be it localhost or 127.0.0.1.
    callbackUri: (request) => `${request.protocol}://${request.host}${CALLBACK}`
  })

  app.get(CALLBACK, { schema: { querystring: { code: 'string?', state: 'string', error: 'string?' } } }, async (request, reply) => {
    if (request.query.error !== undefined) throw new HttpError(403, 'The login was cancelled.')
    const { token } = await app.oauth2Local.getAccessTokenFromAuthorizationCodeFlow(request, reply).catch((cause: unknown) => {
      throw new HttpError(400, 'This login has expired, or began in another browser. Please log in again.', { cause })
    })
    const user = await app.oauth2Local.userinfo(token) as Profile
    await request.session.regenerate()
    request.session.user = user
    return reply.redirect('/profile')
  })

  app.get('/profile', async ({ session: { user } }, reply) => {
    return user === undefined ? reply.redirect('/login') : reply.header('cache-control', 'no-store').view('profile', { user })
  })

  app.post('/logout', { config: { negotiate: false } }, async (request, reply) => {
    await request.session.destroy()
    return reply.redirect('/', 303)
  })
}
