packages:
  - packages/*
  - mappers
  - test

# Drivers and test tools live in test/package.json, so that installing tybatis from git does not fetch or compile them.
# Hoisting lets the root's scripts and the built package find them.
shamefullyHoist: true

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
