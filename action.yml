name: javadoc-check
description: Checks Java doc comments as javadoc would resolve them, and writes SARIF for code scanning.
branding:
  icon: book-open
  color: blue

inputs:
  paths:
    description: Files, folders or globs to check, one on each line. The default is the working directory.
    default: ""
  args:
    description: Further flags, separated by white space, such as `--max-warnings 0`.
    default: ""
  sarif-file:
    description: Where to write the SARIF report, relative to the working directory. Leave it empty for annotations instead.
    default: javadoc-check.sarif
  page-diff:
    description: A git revision, such as the pull request's base. What changed on the published pages since then goes into the job summary.
    default: ""
  cache:
    description: Whether to keep the built checker and its findings between runs.
    default: "true"
  working-directory:
    description: The folder to run in.
    default: "."

outputs:
  sarif-file:
    description: The absolute path of the SARIF report, if one was written.
    value: ${{ steps.check.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - id: key
      if: inputs.cache == 'true'
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/cache-key.js" >>"$GITHUB_OUTPUT"
    - id: restore
      if: inputs.cache == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/javadoc-check
        key: ${{ steps.key.outputs.prefix }}-${{ github.job }}-${{ github.sha }}
        restore-keys: |
          ${{ steps.key.outputs.prefix }}-${{ github.job }}-
          ${{ steps.key.outputs.prefix }}-
    - id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        INPUT_PAGE_DIFF: ${{ inputs.page-diff }}
        KEPT_FOLDER: ${{ runner.temp }}/javadoc-check
      run: bash "$GITHUB_ACTION_PATH/action/run.sh"
    # A check that fails has filled the cache too.
    - if: ${{ !cancelled() && inputs.cache == 'true' && steps.restore.outputs.cache-hit != 'true' }}
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/javadoc-check
        key: ${{ steps.restore.outputs.cache-primary-key }}
