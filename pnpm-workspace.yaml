packages:
  - packages/*
  - conformance

engineStrict: true

# These ship their binaries in optional packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
  - sharp
  - workerd
