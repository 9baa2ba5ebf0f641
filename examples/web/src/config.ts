import env from '@fastify/env'
import { schema, unfoldSchema, type SchemaType } from '@routewright/compact-schema'
import type { FastifyInstance } from 'fastify'

const settings = schema({
  PORT: 'integer(0..65535)=3000',
  UPLOAD_DIR: 'string(1..)?',
  MAX_FILE_BYTES: 'integer(1..)=1000000',
  MAX_FILES: 'integer(1..100)=5'
})

declare module 'fastify' {
  interface FastifyInstance {
    config: SchemaType<typeof settings>
  }
}

/** Sets `app.config` from `variables`, or stops the start-up and names the bad one. */
export async function addConfig (app: FastifyInstance, variables: NodeJS.ProcessEnv): Promise<void> {
  await app.register(env, { schema: unfoldSchema(settings), data: variables, env: false })
}
