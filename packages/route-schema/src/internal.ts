// What the Routewright plugins share beyond the main entry. It is not public: any release may change it, which is why
// the plugins depend on this package's exact version. Use only `export *` here: index.ts says why.

export * from './baseline/baseline'
export * from './baseline/files'
export * from './edit-distance'
export * from './fastify/gate/one-reply'
export * from './fastify/index'
export * from './lists/index'
export * from './location/index'
export * from './schema/index'
export * from './openapi/response'
export * from './openapi/transform'
export * from './shorten'
export * from './terminal/terminal'
export * from './wire/index'
