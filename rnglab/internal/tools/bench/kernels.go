package main

import (
	"context"
	"errors"

	"simlab/rnglab/internal/tools/bench/kernelbench"
)

// onKernels makes a part of one of package kernelbench's measurements.
func onKernels(measure func(*kernelbench.Bench, context.Context, int, func(kernelbench.Result)) error) part {
	return func(ctx context.Context, rounds int, report func(row)) error {
		kernels, err := kernelbench.New(ctx)
		if err != nil {
			return err
		}
		err = measure(kernels, ctx, rounds, func(result kernelbench.Result) {
			r := row{work: result.Work, peer: result.Peer, ours: median(result.Ours), absent: result.Absent}
			if result.Theirs != nil {
				r.theirs = median(result.Theirs)
			}
			report(r)
		})
		return errors.Join(err, kernels.Close())
	}
}
