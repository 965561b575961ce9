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

//go:embed sliders.py
var slidersClient string

// The two cells draw the same picture. One gets a new seed from a slider, and the other in place of EDIT.
const (
	seedImports = "import (\n\"simlab/rnglab\"\n\"simlab/rnglab/chart\"\n\"simlab/rnglab/prng\"\n)\n\n%%\n"
	seedPicture = `rnglab.Show(chart.Histogram("Minimal standard", "R", prng.Sample(rnglab.Must(prng.NewLCG(prng.Minstd(seed))), 1000), 10))`
	seedMoved   = seedImports + "seed := uint64(1)\nrnglab.Interact(func() { " + seedPicture + ` }, rnglab.Slider("seed", &seed, 1, 1<<30, 1))`
	seedEdited  = seedImports + "seed := uint64(EDIT)\n" + seedPicture
)

// Sliders times a slider's move, from its message until the picture arrives, beside an edited cell on each engine.
func (b *Bench) Sliders(ctx context.Context, rounds int, report func(Result)) error {
	args := []string{"-c", slidersClient, seedMoved, seedEdited, strconv.Itoa(rounds)}
	for _, engine := range b.engines {
		args = append(args, filepath.Join(b.dataDir(engine), "kernels"))
	}
	cmd := b.command(ctx, b.engines[0], "python3", args...)
	cmd.Dir = b.dir
	out, err := output(cmd)
	if err != nil {
		return fmt.Errorf("timing sliders, which needs Python with jupyter_client: %w", err)
	}
	var times [3][]time.Duration
	if err := json.Unmarshal(out, &times); err != nil {
		return fmt.Errorf("the client printed %q: %w", out, err)
	}
	report(Result{"A slider's move", "an edited plotting cell on GoNB", times[0], times[2], b.absent})
	report(Result{"A slider's move", "that cell on the built-in engine", times[0], times[1], ""})
	return nil
}
