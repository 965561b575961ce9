package library

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
)

// seedBuildCache copies an install's compiled packages into the user's own
// build cache, once, which spares each student on a shared machine a slow first
// cell. Go's cache is addressed by content, so its entries merge as files.
func (l *Library) seedBuildCache(from string) error {
	folders, err := os.ReadDir(from)
	if err != nil {
		return err
	}
	out, err := l.Command(context.Background(), l.Dir, "env", "GOCACHE").Output()
	if err != nil {
		return err
	}
	cache := strings.TrimSpace(string(out))
	done := filepath.Join(cache, "rnglab-seeded-"+l.ID)
	if _, err := os.Stat(done); err == nil || !filepath.IsAbs(cache) || cache == from {
		return nil
	}
	for _, folder := range folders {
		if folder.IsDir() {
			if err := copyMissing(filepath.Join(from, folder.Name()), filepath.Join(cache, folder.Name())); err != nil {
				return err
			}
		}
	}
	return os.WriteFile(done, nil, 0o644)
}

// copyMissing lets each file appear whole, as a go tool may be reading the cache.
func copyMissing(from, to string) error {
	entries, err := os.ReadDir(from)
	if err := errors.Join(err, os.MkdirAll(to, 0o755)); err != nil {
		return err
	}
	for _, entry := range entries {
		target := filepath.Join(to, entry.Name())
		if _, err := os.Stat(target); err == nil || entry.IsDir() {
			continue
		}
		content, err := os.ReadFile(filepath.Join(from, entry.Name()))
		if err != nil {
			return err
		}
		partial, err := os.CreateTemp(to, "seeding-*-d") // Go trims names like this when they are old
		if err != nil {
			return err
		}
		_, err = partial.Write(content)
		if err := errors.Join(err, partial.Close()); err != nil {
			return errors.Join(err, os.Remove(partial.Name()))
		}
		if err := os.Rename(partial.Name(), target); err != nil {
			return err
		}
	}
	return nil
}
