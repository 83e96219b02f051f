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
    - id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        INPUT_PAGE_DIFF: ${{ inputs.page-diff }}
      run: bash "$GITHUB_ACTION_PATH/action/run.sh"
