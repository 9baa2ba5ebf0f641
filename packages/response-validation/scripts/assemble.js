'use strict'

// Writes `scan.wat` out as a module of the package, so that a build needs only `tsc`, and a bundler has no file to copy.

const { readFileSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')

const FOLDER = join(__dirname, '../src/urls')

/** The bytes of `scan.wat`, in base64. */
async function assemble () {
  const { compile } = await import('watr')
  return Buffer.from(compile(readFileSync(join(FOLDER, 'scan.wat'), 'utf8'))).toString('base64')
}

async function write () {
  const code = await assemble()
  writeFileSync(join(FOLDER, 'scan-code.ts'), `// Made from \`scan.wat\` by \`pnpm assemble\`. Do not edit.\n\nexport const SCAN_CODE: string = '${code}'\n`)
}

if (require.main === module) write()

module.exports = { assemble }
