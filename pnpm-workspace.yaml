packages:
  - packages/*
  - examples/*
  - bench

# These ship prebuilt binaries or have a pure JavaScript path, so no install script needs to run.
ignoredBuiltDependencies:
  - cbor-extract
  - core-js
  - msgpackr-extract
  - protobufjs
