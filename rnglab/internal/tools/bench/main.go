// Bench times rnglab beside whichever of its peers are installed, in one run,
// and prints the ratios as a Markdown table. See docs/performance.md.
//
//	go run ./rnglab/internal/tools/bench [-rounds N] [numbers] [cells] [values] [sliders] [course] [release]
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"time"

	"simlab/rnglab/internal/tools/bench/kernelbench"
)

// A row compares median times.
type row struct {
	work, peer   string
	ours, theirs time.Duration
	absent       string // why the peer did not run
}

func (r row) String() string {
	if r.theirs == 0 {
		return fmt.Sprintf("| %s | %s | %.3g s | not run | %s |", r.work, r.peer, r.ours.Seconds(), r.absent)
	}
	return fmt.Sprintf("| %s | %s | %.3g s | %.3g s | %.2f× |", r.work, r.peer, r.ours.Seconds(), r.theirs.Seconds(), float64(r.theirs)/float64(r.ours))
}

type part func(ctx context.Context, rounds int, report func(row)) error

var (
	order = []string{"numbers", "cells", "values", "sliders", "course", "release"}
	parts = map[string]part{
		"numbers": benchNumbers,
		"cells":   onKernels((*kernelbench.Bench).Cells),
		"values":  onKernels((*kernelbench.Bench).Values),
		"sliders": onKernels((*kernelbench.Bench).Sliders),
		"course":  onKernels((*kernelbench.Bench).Course),
		"release": benchRelease,
	}
)

func main() {
	rounds := flag.Int("rounds", 7, "how many times each side runs")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = order
	}
	for _, name := range names {
		if parts[name] == nil || *rounds < 1 {
			fmt.Fprintf(os.Stderr, "usage: bench [-rounds N] [%s]\n", strings.Join(order, "] ["))
			os.Exit(2)
		}
	}
	if err := bench(names, *rounds); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func bench(names []string, rounds int) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	fmt.Printf("%s on %s/%s, %d cores\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0))
	fmt.Println("| Work | Peer | rnglab | Peer's time | Speed-up |\n|---|---|---:|---:|---:|")
	for _, name := range names {
		if err := parts[name](ctx, rounds, func(r row) { fmt.Println(r) }); err != nil {
			return err
		}
	}
	return nil
}
