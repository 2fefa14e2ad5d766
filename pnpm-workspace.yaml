packages:
  - packages/*
  - tools/*

# Those of tools/toolchain, which every package uses.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - fast-check
  - vitest
