// Node loads this into every process and thread of the test command. Most of them never create an app, so it loads
// nothing more until one does.

import { subscribe } from 'node:diagnostics_channel'
import { join } from 'node:path'
import type { FastifyInstance } from 'fastify'
import { RecordWriter } from '../records/writer'
import type * as Observer from './observer'
import { loadPrivately } from './private-copy'
import { FOLDER_VARIABLE } from './settings'

function observeApps (folder: string): void {
  const writer = new RecordWriter(folder)
  /** By the `Function` of each realm. Jest has one realm for each test file. */
  const observers = new WeakMap<object, Observer.Observer>()
  writer.milestone('process')

  subscribe('fastify.initialization', (message) => {
    const app = (message as { fastify: FastifyInstance }).fastify
    if (Number.parseInt(app.version) < 5) return writer.milestone('oldFastify')
    writer.guard(() => {
      const realm = app.addHook.constructor as FunctionConstructor
      const observer = observers.get(realm) ?? new (loadPrivately(join(__dirname, 'observer.js'), realm, folder) as typeof Observer).Observer(writer, folder)
      observers.set(realm, observer)
      observer.observe(app)
      writer.milestone('app')
    })
  })
}

const folder = process.env[FOLDER_VARIABLE]
if (folder !== undefined) observeApps(folder)
