packages:
  - packages/*
  - examples/*
  - bench

# These ship prebuilt binaries or have a pure JavaScript path, so no install script needs to run.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@scarf/scarf'
  - cbor-extract
  - core-js
  - esbuild
  - msgpackr-extract
  - protobufjs

# NestJS pins a Fastify of its own, and the types of two copies do not mix. `pnpm versions:check` covers that version.
overrides:
  '@nestjs/platform-fastify>fastify': $fastify

# It would suggest pnpm 11 or later, which does not run on Node 20.
updateNotifier: false

# Without a terminal to ask on, pnpm would give up on a node_modules that came from another store.
confirmModulesPurge: false
