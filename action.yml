name: EasyAudit
description: Reviews Magento 2 code and tells a pull request what it broke. No PHP or Composer needed.
branding:
  icon: check-circle
  color: orange

inputs:
  path:
    description: What to scan, from the workspace. A store, app/code, a module, a folder of modules, a theme or one file.
    default: .
  exclude:
    description: Folder names, paths or globs not to report on, separated by commas or new lines.
  rules:
    description: Run only these rules or subjects, separated by commas or new lines.
  skip-rules:
    description: Leave out these rules or subjects, separated by commas or new lines.
  config:
    description: A JSON file with extensions and settings. Under pull_request_target it must lie outside the scanned checkout.
  settings-from:
    description: '`head`, or `base` to let the settings and the baseline of the base decide a pull request.'
    default: head
  preset:
    description: '`recommended`, or `all` to add the opt-in rules. By default that of .easyaudit.json, else `recommended`.'
  magento-version:
    description: Magento versions to check against, separated by commas. By default that of .easyaudit.json, composer.lock, composer.json or config.php, else the newest.
  fail-on:
    description: The lowest level of new finding that fails the step. `error`, `warning`, `note` or `never`.
    default: error
  upload-sarif:
    description: 'Upload all findings to code scanning. Needs `security-events: write`.'
    default: 'true'
  category:
    description: Keeps the alerts, comment and check of several steps apart. By default `easyaudit`, followed by the path if that is below the root.
  annotations:
    description: 'Annotate new findings: `true`, `false`, or `auto` for those that code scanning does not annotate. More than ten of a level need `checks: write`.'
    default: auto
  comment:
    description: 'Keep one summary comment on the pull request. Needs `pull-requests: write`.'
    default: 'true'
  fix:
    description: How to deliver fixes. `off`, `suggest`, `commit` or `pull-request`.
    default: 'off'
  fix-rules:
    description: Fix only these rules, separated by commas or new lines.
  fixer:
    description: '`local`, or `remote` to send files to the service at `fixer-url`. By default that of `config`, else `local`.'
  fixer-url:
    description: The address of the remote fixer. Its credentials come from the EASYAUDIT_AUTH variable.
  cache-dir:
    description: A folder outside the checkout that keeps parsed files and findings between runs. No cache by default.
  token:
    description: The token for GitHub's API.
    default: ${{ github.token }}

outputs:
  errors:
    description: The number of errors, old and new.
  warnings:
    description: The number of warnings, old and new.
  notes:
    description: The number of notes, old and new.
  new-findings:
    description: The number of findings that the base does not have. All findings where there is no base.
  fixed-findings:
    description: The number of the base's findings that are gone.
  hidden-findings:
    description: The number of findings that the change hides, by a comment, the settings or the baseline.
  sarif-file:
    description: The path of the SARIF report.
  json-file:
    description: The path of the JSON report.
  html-file:
    description: The path of the HTML report.
  report-file:
    description: The path of the report in the `defaultFormat` of `config`. HTML by default.
  report-dir:
    description: The folder with all reports, those of custom reporters included.
  sarif-id:
    description: The id of the upload to code scanning, if GitHub accepted one.
  patch-file:
    description: The path of a patch with the fixes, if `fix` is on and there are any.
  fix-commit:
    description: The commit with the fixes, if one was pushed.
  fix-pull-request:
    description: The number of the pull request with the fixes, if one is open.

runs:
  using: node24
  main: dist/action.js
