'use strict'

const { cpSync, existsSync, readdirSync, readFileSync } = require('node:fs')
const { join } = require('node:path')
const { run } = require('./run')

const ROOT = join(__dirname, '..', '..')

/** Holds the other Node and Fastify versions between runs. Git ignores it. */
const VERSIONS_FOLDER = join(ROOT, '.versions')

/** The published packages of this checkout, or of a copy. */
function listPackages (root = ROOT) {
  return readdirSync(join(root, 'packages')).map((folder) => {
    const directory = join(root, 'packages', folder)
    return { folder, directory, manifest: JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) }
  })
}

/** The folders of the other packages that a package depends on. */
function siblingsOf ({ manifest }) {
  return Object.keys(manifest.dependencies ?? {}).flatMap((name) => /^@routewright\/(.+)/.exec(name)?.[1] ?? [])
}

/** Makes `target` a new repository of the working tree, uncommitted changes included. Resolves to its one commit. */
async function copyRepository (target) {
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT })
  for (const file of files.split('\0')) {
    if (file !== '' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(target, file))
  }
  const git = (...args) => run('git', args, { cwd: target })
  await git('init', '--initial-branch=main')
  for (const [key, value] of [['user.name', 'rehearsal'], ['user.email', 'rehearsal@localhost'], ['commit.gpgsign', 'false'], ['tag.gpgsign', 'false']]) {
    await git('config', key, value)
  }
  await git('add', '--all')
  await git('commit', '--message', 'Copy the working tree')
  return (await git('rev-parse', 'HEAD')).trim()
}

module.exports = { ROOT, VERSIONS_FOLDER, listPackages, siblingsOf, copyRepository }
