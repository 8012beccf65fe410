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

# The plugin only bundles declarations here, for which it never loads the compiler.
peerDependencyRules:
  allowedVersions:
    rolldown-plugin-dts>typescript: "7"
