import { registerAlias, schema, type SchemaType } from '@routewright/compact-schema'
import { exact, some } from './exact'

declare module '@routewright/compact-schema' {
  interface SchemaTypesMap {
    file: { src: string }
    date: number
  }
  interface SchemaAnnotations {
    description?: string
    widget?: string
  }
}

registerAlias('file', { src: 'string' })

export const post = schema({
  cover: 'file??',
  files: 'file[]',
  on: 'date',
  kind: ['file', 'link'],
  either: ['file', { url: 'string' }],
  text: { type: 'string', widget: 'textarea', description: 'The text' }
})

exact<{
  cover?: { src: string } | null
  files: Array<{ src: string }>
  on: number
  kind: 'file' | 'link'
  either: { src: string } | { url: string }
  text: string
}>()(some<SchemaType<typeof post>>())
