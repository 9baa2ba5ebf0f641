'use strict'

// In each README, a code block that is followed by a `text` block is a whole program and its output.

const { execFile } = require('node:child_process')
const fs = require('node:fs')
const { join, relative } = require('node:path')
const { promisify } = require('node:util')
const t = require('tap')
const ts = require('typescript')
const { listPackages, ROOT } = require('../scripts/lib/workspace')

const EXAMPLE = /```(js|ts)\n((?:(?!```)[^])*)```\n\n```text\n([^]*?)```/g

// Inside the checkout, where the examples' imports resolve.
const folder = fs.mkdtempSync(join(__dirname, '.readmes-'))
t.teardown(() => fs.rmSync(folder, { recursive: true }))

const readmes = [ROOT, ...listPackages().map(({ directory }) => directory)].map((directory) => join(directory, 'README.md'))
const examples = readmes.flatMap((readme) => [...fs.readFileSync(readme, 'utf8').matchAll(EXAMPLE)].map(([, language, code, output]) => {
  const cwd = fs.mkdtempSync(join(folder, 'example-'))
  const file = join(cwd, `app.${/^import /m.test(code) ? 'm' : 'c'}${language}`)
  fs.writeFileSync(file, code)
  return { readme, cwd, file, output }
}))

t.test('every README has an example with its output', async (t) => {
  t.strictSame([...new Set(examples.map(({ readme }) => readme))], readmes)
})

t.test('the TypeScript examples compile', async (t) => {
  const files = examples.map(({ file }) => file).filter((file) => file.endsWith('ts'))
  const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: ['node'], skipLibCheck: true })
  t.not(files.length, 0)
  t.strictSame(ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')), [])
  program.emit()
})

for (const { readme, cwd, file, output } of examples) {
  t.test(`the example in ${relative(ROOT, readme)} prints what it says`, async (t) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [file.replace(/ts$/, 'js')], { cwd, env: { NODE_OPTIONS: '' } })
    t.strictSame([stdout.trimEnd(), stderr], [output.trimEnd(), ''])
  })
}
