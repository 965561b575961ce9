package main

import (
	"slices"

	"github.com/spf13/cobra"
)

// commands lists the subcommands in the order that --help shows them.
func commands() []*cobra.Command {
	return slices.Concat(
		[]*cobra.Command{runCommand()},
		courseworkCommands(),
		[]*cobra.Command{tableCommand(), genCommand(), variateCommand(), periodCommand(), spectralCommand(), testCommand(), batteryCommand()},
		kernelCommands(),
	)
}
