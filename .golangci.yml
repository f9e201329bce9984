version: "2"

linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - ineffassign
    - nolintlint
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    # Data flows one way. docs/architecture.md has the same table.
    depguard:
      rules:
        model:
          files: ["${base-path}/model/**"]
          deny:
            - { pkg: cutline/algo, desc: model imports nothing of ours }
            - { pkg: cutline/assets, desc: model imports nothing of ours }
            - { pkg: cutline/config, desc: model imports nothing of ours }
            - { pkg: cutline/io, desc: model imports nothing of ours }
        algo:
          files: ["${base-path}/algo/**", "!$test"]
          deny:
            - { pkg: cutline/assets, desc: algo imports only model }
            - { pkg: cutline/config, desc: algo imports only model }
            - { pkg: cutline/io, desc: algo imports only model }
        io:
          files: ["${base-path}/io/**", "!$test"]
          deny:
            - { pkg: cutline/algo, desc: io imports only model }
            - { pkg: cutline/assets, desc: io imports only model }
            - { pkg: cutline/config, desc: io imports only model }
        assets:
          files: ["${base-path}/assets/**", "!$test"]
          deny:
            - { pkg: cutline/algo, desc: assets imports only model and io }
            - { pkg: cutline/config, desc: assets imports only model and io }
        config:
          files: ["${base-path}/config/**", "!$test"]
          deny:
            - { pkg: cutline/algo, desc: config imports only model }
            - { pkg: cutline/assets, desc: config imports only model }
            - { pkg: cutline/io, desc: config imports only model }
        workspace:
          files: ["${base-path}/tui/internal/workspace/**"]
          deny:
            - { pkg: github.com/charmbracelet, desc: the workspace is plain Go }
            - { pkg: cutline/tui/internal/canvas, desc: the workspace does not draw }
            - { pkg: cutline/tui/internal/keys, desc: the workspace knows no keys }
        parts:
          files: ["${base-path}/tui/internal/**", "!${base-path}/tui/internal/pane/*.go", "!$test"]
          deny:
            - { pkg: cutline/tui/internal/pane, desc: only the root and the table of views know the parts }
            - { pkg: cutline/tui/internal/mode, desc: only the root knows the modes }
            - { pkg: cutline/tui/internal/overlay, desc: only the root knows the overlays }
        terminal:
          files: ["$all", "!${base-path}/tui/**", "!${base-path}/*.go"]
          deny:
            - { pkg: cutline/tui, desc: only main.go imports tui }
            - { pkg: github.com/charmbracelet, desc: the screen's libraries stay inside tui }

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
