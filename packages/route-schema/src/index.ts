// TypeScript compiles a named re-export in a way that makes V8 look up every export of that module by hash, on each
// use. The plugins use these for each request, so both entries hold nothing but `export *`.

export * from './public'
