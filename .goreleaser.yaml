# The release archives. .ci/release runs GoReleaser on this file.
version: 2
project_name: rnglab

builds:
  - main: ./rnglab/cmd/rnglab
    env: [CGO_ENABLED=0, GOWORK=off]
    targets: [linux_amd64, linux_arm64, darwin_amd64, darwin_arm64, windows_amd64, windows_arm64]
    flags: [-trimpath, -mod=readonly]
    ldflags: ["-s -w -X main.release={{ .Version }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - name_template: "rnglab_{{ .Version }}_{{ .Os }}_{{ .Arch }}"
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    wrap_in_directory: true
    files: [README.md, docs/*]

checksum:
  name_template: checksums.txt

snapshot:
  version_template: "{{ .Env.RNGLAB_VERSION }}"

release:
  disable: true
