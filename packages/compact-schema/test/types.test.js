'use strict'

const path = require('node:path')
const t = require('tap')
const ts = require('typescript')

const options = { strict: true, noEmit: true, skipLibCheck: true, esModuleInterop: true, types: [], lib: ['lib.es2023.d.ts'], module: ts.ModuleKind.Node16 }
const fixture = (name) => path.join(__dirname, 'types', name)

// The programs share their parsed files, since parsing the libraries takes most of the time.
const host = ts.createCompilerHost(options)
const parse = host.getSourceFile
const parsed = new Map()
host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file)

const compile = (names, extra) => ts.createProgram(names.map(fixture), { ...options, ...extra }, host)

function errorsIn (program, name) {
  const file = program.getSourceFile(fixture(name))
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
    line: file.getLineAndCharacterOfPosition(error.start).line + 1,
    message: ts.flattenDiagnosticMessageText(error.messageText, '\n')
  }))
}

const program = compile(['exact.ts', 'shorthand.ts', 'routes.ts', 'mistakes.ts'])

t.test('every form of the shorthand has its exact type', async (t) => {
  t.same(errorsIn(program, 'exact.ts'), [])
  t.same(errorsIn(program, 'shorthand.ts'), [])
})

t.test('the provider types params, query, headers, body and replies', async (t) => {
  t.same(errorsIn(program, 'routes.ts'), [])
})

t.test('SchemaTypesMap and SchemaAnnotations can be augmented, and an alias wins over a format', async (t) => {
  t.same(errorsIn(compile(['aliases.ts'], { exactOptionalPropertyTypes: true }), 'aliases.ts'), [])
})

t.test('a project that emits declarations can export its schemas', async (t) => {
  const emitting = compile(['exported.mts'], { declaration: true, noEmit: false })
  t.same(errorsIn(emitting, 'exported.mts'), [])
  let text
  const { diagnostics } = emitting.emit(emitting.getSourceFile(fixture('exported.mts')), (_, output) => { text = output }, undefined, true)
  t.same(diagnostics.map(({ messageText }) => messageText), [])
  t.match(text, 'export declare const book')
  t.notMatch(text, 'dist/types', 'only public names are used')
})

t.test('a mistake is a compile error that names it', async (t) => {
  const errors = errorsIn(program, 'mistakes.ts')
  const lines = program.getSourceFile(fixture('mistakes.ts')).text.split('\n')
  for (const [index, text] of lines.entries()) {
    const [code, expected] = text.split(' // ')
    const found = errors.filter(({ line }) => line === index + 1).map(({ message }) => message).join('\n')
    if (expected !== undefined) t.match(found, expected, code)
    else if (found !== '') t.fail(`unexpected error in ${code}`, { found })
  }
})

t.test('a hover shows a plain object type', async (t) => {
  const checker = program.getTypeChecker()
  const find = (node) => ts.isVariableDeclaration(node) && node.name.getText() === 'hover' ? node : ts.forEachChild(node, find)
  const type = checker.getTypeAtLocation(find(program.getSourceFile(fixture('routes.ts'))))
  t.equal(
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation),
    '{ title: string; tags: { name: string; }[]; address?: { city: string; } | null | undefined; }'
  )
})
