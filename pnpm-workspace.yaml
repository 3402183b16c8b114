packages:
  - packages/*
  - apps/*
  - bench
  - tests
ignoredBuiltDependencies:
  - esbuild
