import { STATUS_CODES } from 'node:http'
import fastifyStatic from '@fastify/static'
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify'
import { addLogin } from './login'
import { receiveFiles } from './receive'
import { labelOf, type FileStore } from './store'

/** What a browser sees. A GET that answers with a page or a redirect needs no option to keep the plugins out of its way. */
export async function pages (app: FastifyInstance, { store }: { store: FileStore }): Promise<void> {
  app.setErrorHandler<FastifyError>(async (error, request, reply) => {
    const { statusCode = 500 } = error
    if (statusCode >= 500) request.log.error(error)
    return showProblem(reply, statusCode, statusCode < 500 ? error.message : 'Something went wrong on our side.')
  })
  app.setNotFoundHandler(async (_request, reply) => showProblem(reply, 404, 'There is nothing at this address.'))
  await addLogin(app)

  app.get('/', async (request, reply) => {
    const files = (await store.list()).map((file) => ({ ...file, label: labelOf(file.name) }))
    return reply.view('home', { user: request.session.user, files: files.sort((a, b) => a.label.localeCompare(b.label)), limits: app.config })
  })

  // A POST is refused before it runs unless the client accepts JSON or MessagePack, and this one answers with neither.
  app.post('/upload', { config: { negotiate: false } }, async (request, reply) => {
    await receiveFiles(request, store, app.config.MAX_FILES)
    return reply.redirect('/', 303)
  })

  await app.register(fastifyStatic, {
    root: store.folder,
    prefix: '/files/',
    decorateReply: false,
    dotfiles: 'ignore',
    index: false,
    // As a download of no particular type, an uploaded page or script cannot run as part of this site.
    contentType: false,
    setHeaders: (reply) => { reply.headers({ 'content-type': 'application/octet-stream', 'content-disposition': 'attachment' }) }
  })
}

function showProblem (reply: FastifyReply, statusCode: number, message: string): FastifyReply {
  return reply.code(statusCode).view('problem', { user: reply.request.session?.user, title: STATUS_CODES[statusCode], message })
}
