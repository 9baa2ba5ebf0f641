'use strict'

// A NestJS app's contract is in its DTO classes. Its routes have no schema, so only its OpenAPI document can check them.

const t = require('tap')
const responseValidation = require('@routewright/response-validation')

/** Applies decorators as TypeScript would. */
function decorate (Class, members) {
  for (const [name, decorators] of Object.entries(members)) {
    Reflect.decorate(decorators, Class.prototype, name, Object.getOwnPropertyDescriptor(Class.prototype, name))
  }
}

async function start (t, options) {
  const { Controller, Get, Module, NotFoundException, Param, Post } = await import('@nestjs/common')
  const { NestFactory } = await import('@nestjs/core')
  const { FastifyAdapter } = await import('@nestjs/platform-fastify')
  const { ApiCreatedResponse, ApiNotFoundResponse, ApiOkResponse, ApiProperty, DocumentBuilder, SwaggerModule } = await import('@nestjs/swagger')

  class UserDto {}
  decorate(UserDto, {
    id: [ApiProperty({ type: 'integer', minimum: 0, exclusiveMinimum: true })],
    role: [ApiProperty({ enum: ['reader', 'admin'], enumName: 'Role' })],
    createdAt: [ApiProperty({ type: Date })],
    boss: [ApiProperty({ type: () => UserDto, nullable: true })]
  })
  class ErrorDto {}
  decorate(ErrorDto, { statusCode: [ApiProperty({ type: Number })], message: [ApiProperty({ type: String })] })

  const user = (fields) => Object.assign(new UserDto(), { id: 1, role: 'reader', createdAt: new Date(0), boss: null, ...fields })
  const USERS = { good: user({ boss: user() }), zero: user({ id: 0 }), role: user({ boss: user({ role: 'root' }) }), leak: user({ boss: user({ password: 'secret' }) }) }
  class Users {
    async find (name) {
      if (!(name in USERS)) throw new NotFoundException()
      return USERS[name]
    }

    create () { return [user(), user({ createdAt: 'today' })] }
  }
  Param('name')(Users.prototype, 'find', 0)
  Reflect.defineMetadata('design:paramtypes', [String], Users.prototype, 'find')
  decorate(Users, {
    find: [Get(':name'), ApiOkResponse({ type: UserDto }), ApiNotFoundResponse({ type: ErrorDto })],
    create: [Post(), ApiCreatedResponse({ type: [UserDto] })]
  })
  Controller('users')(Users)
  class App {}
  Module({ controllers: [Users] })(App)

  const seen = []
  const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false })
  t.teardown(() => app.close())
  app.setGlobalPrefix('api')
  const document = () => SwaggerModule.createDocument(app, new DocumentBuilder().build())
  const onViolation = ({ errors }) => seen.push(`${errors[0].instancePath} ${errors[0].message}`)
  if (options !== undefined) await app.register(responseValidation, { document, onViolation, ...options })
  await app.init()

  const answers = []
  for (const request of [...[...Object.keys(USERS), 'nobody'].map((name) => `/api/users/${name}`), { method: 'POST', url: '/api/users' }]) {
    const { statusCode, body } = await app.inject(request)
    answers.push({ statusCode, body })
  }
  return { answers, seen }
}

t.test('a response that breaks its DTO is refused, and the others are as without the plugin', async (t) => {
  const [plain, checked] = [await start(t), await start(t, { strict: true })]
  t.strictSame(checked.answers.map(({ statusCode }) => statusCode), [200, 500, 500, 200, 404, 500])
  for (const index of [0, 3, 4]) t.strictSame(checked.answers[index], plain.answers[index])
})

t.test('report mode changes no answer, and names the leaked password', async (t) => {
  const [plain, reported] = [await start(t), await start(t, { mode: 'report', extraProperties: 'violation' })]
  t.strictSame(reported.answers, plain.answers)
  t.match(reported.seen, [/^\/id must be > 0/, /^\/boss\/role must be equal/, "/boss must NOT have additional property 'password'", /^\/1\/createdAt must match format/])
  t.equal(reported.seen.length, 4)
})
