packages:
  - packages/*

# Packages name each other by plain version, so `npm pack` gives a tarball that installs.
linkWorkspacePackages: true
preferWorkspacePackages: true

# esbuild's binary arrives as an optional dependency; its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
