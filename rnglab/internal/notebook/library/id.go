package library

// ID returns the version of the library that this program carries: the same
// hash as [Library.ID], found without Go and without unpacking anything.
func ID() string {
	src, err := carriedSource()
	if err != nil {
		panic(err) // the files are embedded, so every run of this build would fail alike
	}
	return src.id()
}
