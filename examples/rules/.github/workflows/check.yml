name: Check the treebank

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4

      # This step also turns MSBuild's errors and warnings into annotations.
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      # The folder `packages` holds Udq.Build.0.1.0.nupkg.
      - run: dotnet build --source packages
