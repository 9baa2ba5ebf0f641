import { recordNewApps } from '@routewright/route-schema/internal'
import { tellCompilerTheScope } from '../fastify/compiler-scope'

export { serializerCompiler } from './compiler'

// The compiler works without the plugin, so it has to learn of each app's routes by itself.
recordNewApps(({ options, scope }) => { tellCompilerTheScope(options, scope) })
