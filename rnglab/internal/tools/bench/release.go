package main

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// maxWarmRounds keeps the comparison with the release under eight minutes on two cores.
const maxWarmRounds = 2

// benchRelease times the README's first command in this checkout and in one of
// the released commit, on the released notebooks named by path. Each side has
// caches of its own, which its first run finds empty; only modules are already downloaded.
func benchRelease(ctx context.Context, rounds int, report func(row)) error {
	dir, err := os.MkdirTemp("", "rnglab-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a temporary folder that stays behind does not undo the figures
	released := filepath.Join(dir, "released")
	ours, commit, err := unpackRelease(ctx, released)
	if err != nil {
		return err
	}
	notebooks, err := filepath.Glob(filepath.Join(released, "notebooks", "*.ipynb"))
	if err != nil {
		return err
	}
	var times [2][]time.Duration
	for range 1 + min(rounds, maxWarmRounds) {
		for side, checkout := range []string{ours, released} {
			taken, err := timeRun(ctx, checkout, filepath.Join(dir, fmt.Sprint(side)), notebooks)
			if err != nil {
				return err
			}
			times[side] = append(times[side], taken)
		}
	}
	peer := "rnglab " + commit[:min(len(commit), 7)]
	report(row{work: "The released notebooks, with empty caches", peer: peer, ours: times[0][0], theirs: times[1][0]})
	report(row{work: "The released notebooks, warm", peer: peer, ours: mean(times[0][1:]), theirs: mean(times[1][1:])})
	return nil
}

// unpackRelease writes the released commit into dir, with its modules downloaded, and returns this checkout's folder.
func unpackRelease(ctx context.Context, dir string) (checkout, commit string, err error) {
	if checkout, err = output(ctx, []string{"git", "rev-parse", "--show-toplevel"}); err != nil {
		return "", "", err
	}
	checkout = strings.TrimSpace(checkout)
	text, err := os.ReadFile(filepath.Join(checkout, ".ci", "released-commit"))
	if err != nil {
		return "", "", err
	}
	commit = strings.TrimSpace(string(text))
	archive, err := output(ctx, []string{"git", "-C", checkout, "archive", "--format=zip", commit})
	if err != nil {
		return "", "", err
	}
	files, err := zip.NewReader(strings.NewReader(archive), int64(len(archive)))
	if err != nil {
		return "", "", err
	}
	if err := os.CopyFS(dir, files); err != nil {
		return "", "", err
	}
	_, err = output(ctx, []string{"go", "-C", dir, "list", "-deps", "tool"})
	return checkout, commit, err
}

// timeRun keeps a side's caches and pages in dir.
func timeRun(ctx context.Context, checkout, dir string, notebooks []string) (time.Duration, error) {
	cmd := exec.CommandContext(ctx, "go", append([]string{"tool", "rnglab", "run", "--out", filepath.Join(dir, "out")}, notebooks...)...)
	cmd.Dir = checkout
	cmd.Env = append(cmd.Environ(), "GOCACHE="+filepath.Join(dir, "go"), "RNGLAB_CACHE="+filepath.Join(dir, "rnglab"), "GOPROXY=off")
	start := time.Now()
	if out, err := cmd.CombinedOutput(); err != nil {
		return 0, fmt.Errorf("rnglab run in %s: %w\n%s", checkout, err, bytes.TrimSpace(out))
	}
	return time.Since(start), nil
}

func mean(times []time.Duration) time.Duration {
	var sum time.Duration
	for _, t := range times {
		sum += t
	}
	return sum / time.Duration(len(times))
}
