package kernelbench

import (
	"context"
	_ "embed" // for the client
	"encoding/json"
	"fmt"
	"path/filepath"
	"strconv"
	"time"
)

//go:embed client.py
var client string

// Each round puts a new number in place of EDIT, so that no build is found in a cache.
var cells = []struct{ work, code, shows string }{
	{"An edited plain cell", "%%\nfmt.Println(EDIT)", "stream"},
	{"An edited plotting cell", `import (
	"simlab/rnglab"
	"simlab/rnglab/chart"
	"simlab/rnglab/prng"
)

%%
g := rnglab.Must(prng.NewLCG(prng.Minstd(EDIT)))
rnglab.Show(chart.Histogram("Minimal standard", "R", prng.Sample(g, 1000), 10))`, "image/png"},
}

// Cells times edited cells through Python's jupyter_client, from the request until the kernel is idle.
func (b *Bench) Cells(ctx context.Context, rounds int, report func(Result)) error {
	for _, c := range cells {
		args := []string{"-c", client, c.code, c.shows, strconv.Itoa(rounds)}
		for _, engine := range b.engines {
			args = append(args, filepath.Join(b.dataDir(engine), "kernels"))
		}
		cmd := b.command(ctx, b.engines[0], "python3", args...)
		cmd.Dir = b.dir
		out, err := output(cmd)
		if err != nil {
			return fmt.Errorf("timing cells, which needs Python with jupyter_client: %w", err)
		}
		var times [2][]time.Duration
		if err := json.Unmarshal(out, &times); err != nil {
			return fmt.Errorf("the client printed %q: %w", out, err)
		}
		report(Result{c.work, "GoNB", times[0], times[1], b.absent})
	}
	return nil
}
