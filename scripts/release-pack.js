'use strict'

// Builds and packs each version that is not yet published, into tarballs/: `pnpm release:pack`.

const { mkdirSync, rmSync } = require('node:fs')
const { join } = require('node:path')
const { listUnpublished, TARBALLS } = require('./lib/release')
const { run, runScript } = require('./lib/run')

runScript(async () => {
  const unpublished = await listUnpublished()
  mkdirSync(TARBALLS, { recursive: true })
  // tsc never deletes the types of a source file that is gone.
  for (const { directory } of unpublished) rmSync(join(directory, 'dist'), { recursive: true, force: true })
  for (const { directory, tarball } of unpublished) {
    // Unlike npm, pnpm replaces `workspace:` ranges with versions.
    await run('pnpm', ['pack', '--out', tarball], { cwd: directory })
    console.log(`packed ${tarball}`)
  }
})
