# Without language_version, pre-commit takes the system's Node, however old.
- id: javadoc-check
  name: javadoc-check
  description: Checks Java doc comments as javadoc would resolve them.
  entry: javadoc-check
  language: node
  language_version: 22.24.0
  files: (\.java|(^|/)(package|overview)\.html|/doc-files/.*\.html?)$
  require_serial: true

- id: javadoc-check-fix
  name: javadoc-check --fix
  description: Applies the safe fixes to Java doc comments, and reports what is left.
  entry: javadoc-check --fix
  language: node
  language_version: 22.24.0
  files: (\.java|(^|/)(package|overview)\.html|/doc-files/.*\.html?)$
  require_serial: true
