package build

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"sync"
	"time"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/notebook/library"
)

// keepCatalog is how long a catalog stays on disk. Go trims packages that it
// has not used for five days, so an older one would be of little use.
const keepCatalog = 7 * 24 * time.Hour

// A catalog holds the go tool's answers for one toolchain. Sessions share it through a file.
type catalog struct {
	file string // or "" to keep it to this session
	turns

	mu      sync.Mutex
	known   answers
	symbols map[string]map[string]bool // exported names, by folder
}

// turns are held while the go tool is being asked.
type turns struct {
	asking  lock // to compile packages
	listing lock // for what can be imported
}

// turnsByFile makes the sessions of a process wait for each other's answers.
// Two go tools that run at once would each compile all that they need.
var turnsByFile sync.Map

// The maps and slices of answers are replaced, never changed.
type answers struct {
	Compiled   map[string]Compiled
	Importable []Package
}

func (c *catalog) open(key string, shared bool) {
	c.turns, c.symbols = turns{newLock(), newLock()}, map[string]map[string]bool{}
	if dir, err := library.CacheDir(); err == nil && shared {
		c.file = filepath.Join(dir, "packages", key+".json")
		common, _ := turnsByFile.LoadOrStore(c.file, c.turns)
		c.turns = common.(turns)
	}
}

func (c *catalog) get() answers {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.known
}

func (c *catalog) add(more answers) {
	c.mu.Lock()
	defer c.mu.Unlock()
	compiled := map[string]Compiled{}
	maps.Copy(compiled, c.known.Compiled)
	maps.Copy(compiled, more.Compiled)
	c.known.Compiled = compiled
	if more.Importable != nil {
		c.known.Importable = more.Importable
	}
}

// read adds what other sessions have learnt. A missing or damaged file adds nothing.
func (c *catalog) read() {
	var saved answers
	if text, err := os.ReadFile(c.file); err == nil && json.Unmarshal(text, &saved) == nil {
		c.add(saved)
	}
}

// share adds answers and saves the catalog if it can: without the file, sessions only start more slowly.
func (c *catalog) share(more answers) {
	c.read()
	c.add(more)
	text, err := json.Marshal(c.get())
	dir := filepath.Dir(c.file)
	if err != nil || c.file == "" || os.MkdirAll(dir, 0o755) != nil {
		return
	}
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > keepCatalog {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
	_ = atomicfile.Write(c.file, text)
}
