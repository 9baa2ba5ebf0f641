import { createHash, randomBytes } from 'node:crypto'
import { array, schema, type CompactJsonSchemaProvider, type SchemaType } from '@routewright/compact-schema'
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify'
import { addHtml } from './html'
import { HttpError } from './http-error'
import { addPlugins } from './plugins'

interface Client {
  id: string
  secret: string
  callbackPath: string
}

const profile = schema({ sub: 'string', name: 'string', email: 'email' })
const problem = schema({ error: 'string' })
const authorization = schema({
  response_type: ['code'],
  client_id: 'string',
  redirect_uri: 'uri',
  state: 'string',
  code_challenge: 'string(43..43)',
  code_challenge_method: ['S256']
})
const discovery = schema({
  issuer: 'string',
  authorization_endpoint: 'string',
  token_endpoint: 'string',
  userinfo_endpoint: 'string',
  code_challenge_methods_supported: array('string')
})

export type Profile = SchemaType<typeof profile>
type Authorization = SchemaType<typeof authorization>

const ACCOUNT: Profile = { sub: 'demo-1', name: 'Demo User', email: 'demo@example.com' }

/** An OAuth2 provider on a free loopback port, in place of a real one. It has one client, one account and no password. */
export async function startProvider (client: Client, log: FastifyBaseLogger): Promise<FastifyInstance> {
  const app = Fastify({ loggerInstance: log, forceCloseConnections: true }).withTypeProvider<CompactJsonSchemaProvider>()
  const codes = new Map<string, Authorization>()
  const tokens = new Set<string>()
  await addPlugins(app)
  await addHtml(app)

  app.get('/.well-known/openid-configuration', { schema: { response: { 200: discovery } } }, async () => ({
    issuer: app.listeningOrigin,
    authorization_endpoint: `${app.listeningOrigin}/authorize`,
    token_endpoint: `${app.listeningOrigin}/token`,
    userinfo_endpoint: `${app.listeningOrigin}/userinfo`,
    code_challenge_methods_supported: ['S256']
  }))

  app.get('/authorize', { schema: { querystring: authorization } }, async ({ query }, reply) => {
    callbackOf(client, query)
    return reply.view('consent', { account: ACCOUNT })
  })

  app.post('/authorize', {
    schema: { querystring: authorization, body: { decision: ['allow', 'deny'] } },
    config: { negotiate: false }
  }, async ({ query, body }, reply) => {
    const callback = callbackOf(client, query)
    callback.searchParams.set('state', query.state)
    if (body.decision === 'allow') {
      const code = randomBytes(24).toString('hex')
      codes.set(code, query)
      callback.searchParams.set('code', code)
    } else {
      callback.searchParams.set('error', 'access_denied')
    }
    return reply.redirect(callback.href, 303)
  })

  app.post('/token', {
    schema: {
      body: { grant_type: ['authorization_code'], code: 'string', redirect_uri: 'uri', code_verifier: 'string' },
      response: { 200: { access_token: 'string', token_type: ['Bearer'] }, '4xx': problem }
    }
  }, async ({ body, headers }, reply) => {
    if (headers.authorization !== `Basic ${btoa(`${client.id}:${client.secret}`)}`) return reply.code(401).send({ error: 'invalid_client' })
    const granted = codes.get(body.code)
    codes.delete(body.code)
    const challenge = createHash('sha256').update(body.code_verifier).digest('base64url')
    if (granted?.code_challenge !== challenge || granted.redirect_uri !== body.redirect_uri) return reply.code(400).send({ error: 'invalid_grant' })

    const token = randomBytes(24).toString('hex')
    tokens.add(`Bearer ${token}`)
    return reply.code(200).header('cache-control', 'no-store').send({ access_token: token, token_type: 'Bearer' })
  })

  app.get('/userinfo', { schema: { response: { 200: profile, 401: problem } } }, async ({ headers }, reply) => {
    return tokens.has(headers.authorization ?? '') ? ACCOUNT : reply.code(401).send({ error: 'invalid_token' })
  })

  await app.listen({ host: '127.0.0.1', port: 0 })
  return app
}

/** Where to send the browser back to. As RFC 8252 §7.3 has it for loopback clients, any port will do. */
function callbackOf (client: Client, request: Authorization): URL {
  const callbacks = ['127.0.0.1', 'localhost'].map((host) => `http://${host}${client.callbackPath}`)
  const isKnown = request.client_id === client.id && callbacks.includes(request.redirect_uri.replace(/:\d+\//, '/')) && URL.canParse(request.redirect_uri)
  if (!isKnown) throw new HttpError(400, 'Unknown client_id or redirect_uri.')
  return new URL(request.redirect_uri)
}
