packages:
  - packages/protocol
  - packages/core
  - packages/all
  - packages/validators/*
  - packages/combinators/*
  - packages/transforms/*
  - packages/reports/*
  - packages/tools/*
  - packages/internal/*

onlyBuiltDependencies:
  - esbuild
