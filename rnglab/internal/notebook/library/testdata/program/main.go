package main

import "simlab/rnglab"

func main() { rnglab.Show("text") }
