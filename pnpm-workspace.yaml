packages:
  - apps/*
  - benchmarks
  - packages/*

lockfileIncludeTarballUrl: false

# These ship their binaries as optional dependencies, or work without them.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - sharp
