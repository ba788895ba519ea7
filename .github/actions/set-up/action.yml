name: Set up
description: Installs Node, selects Rust and restores the tool cache. The scripts install the rest.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 22
    - run: rustup toolchain install 1.96.0 --profile minimal && rustup default 1.96.0
      shell: bash
    - uses: actions/cache@v6
      with:
        path: ~/.cache/award-tracker
        key: tools-${{ runner.os }}-${{ hashFiles('scripts/toolchain.sh', 'Cargo.lock') }}
        restore-keys: tools-${{ runner.os }}-
