import { schema, unfoldSchema, type SchemaType } from '@routewright/compact-schema'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import S from 'fluent-json-schema'
import { errorBody, HttpError } from './http-error'
import type { FileStore } from './store'

const entry = schema({ name: 'string(1..)', caption: 'string(1..140)' })
// Unfolded once, because Fastify remembers a compiled validator by its schema object.
const entrySchema = unfoldSchema(entry)

const refusal = S.object().prop('entry', S.integer().minimum(1)).prop('reason', S.string()).required(['entry', 'reason'])
const report = S.object().prop('saved', S.integer().minimum(0)).prop('refused', S.array().items(refusal)).required(['saved', 'refused'])

/** Sets many captions at once. The route's schema checks the list, and the handler each entry, so a bad one spoils no other. */
export async function captions (app: FastifyInstance, { store }: { store: FileStore }): Promise<void> {
  app.addContentTypeParser('application/x-ndjson', { parseAs: 'string' }, async (_request: FastifyRequest, text: string) => parseLines(text))

  app.post<{ Body: unknown[] }>('/captions', {
    schema: { body: S.array().minItems(1).maxItems(100), response: { 200: report, 400: errorBody } }
  }, async (request) => {
    const names = new Set((await store.list()).map(({ name }) => name))

    /** Returns why the entry was not saved, if it was not. */
    function save (input: unknown): string | undefined {
      if (!request.validateInput(input, entrySchema)) {
        const [error] = request.getValidationFunction(entrySchema)?.errors ?? []
        return `${error?.instancePath.slice(1) || 'entry'} ${error?.message}`
      }
      const { name, caption } = input as SchemaType<typeof entry>
      if (!names.has(name)) return 'no file has this name'
      store.captions.set(name, caption)
    }

    const refused = request.body.map((input, index) => ({ entry: index + 1, reason: save(input) })).filter(({ reason }) => reason !== undefined)
    return { saved: request.body.length - refused.length, refused }
  })
}

/** One JSON value a line. Trimming also takes care of CRLF and a byte order mark. */
function parseLines (text: string): unknown[] {
  return text.split('\n').map((line) => line.trim()).flatMap((line, index) => {
    try {
      return line === '' ? [] : [JSON.parse(line) as unknown]
    } catch (error) {
      throw new HttpError(400, `Line ${index + 1} is not JSON.`, { cause: error })
    }
  })
}
