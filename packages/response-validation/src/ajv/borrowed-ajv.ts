// An Ajv instance that the app passes in must stay as it is, yet responses need it to be more lenient, and Ajv cannot
// copy an instance. So this makes an object that inherits from it and shadows three of its properties. That assumes
// that Ajv reads them while it compiles. If it did not, it would refuse some schemas, and the default Ajv would check
// those after a warning.

import type AjvCore from 'ajv/dist/core'
import type { Extensions } from './extensions'
import { responseFormats } from './formats'
import { lenientOptions } from './settings'

const SILENT = { log () {}, warn () {}, error () {} }

export function borrowAjv (ajv: AjvCore, extensions: Extensions, ownProperties: boolean): AjvCore {
  return Object.assign(Object.create(ajv) as AjvCore, {
    opts: lenientOptions(ajv.opts, ownProperties),
    formats: responseFormats({ ...extensions.formats, ...ajv.formats }),
    logger: SILENT
  })
}
