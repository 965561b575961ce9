package ipynb

import "maps"

// stampKey is the key of a [Stamp] in a notebook's metadata.
const stampKey = "rnglab"

// A Stamp is what rnglab records in the metadata of a hand-in or of a student's
// sheet. Any field may be empty: the first release recorded nothing.
type Stamp struct {
	Library  string // the version of the library that made the outputs
	Platform string // where they were made, such as "darwin/arm64"

	Name, ID, Course string // of the author, as the title block gave them

	Sheet string // the name of the master that "rnglab assign" made it from
	Sum   string // a hash of the cells as they were assigned
}

func (s *Stamp) fields() map[string]*string {
	return map[string]*string{
		"library": &s.Library, "platform": &s.Platform, "name": &s.Name, "id": &s.ID, "course": &s.Course,
		"sheet": &s.Sheet, "sum": &s.Sum,
	}
}

// Stamp returns what the notebook records.
func (nb *Notebook) Stamp() Stamp {
	var s Stamp
	for key, field := range s.fields() {
		*field = LookupText(nb.Metadata, stampKey, key)
	}
	return s
}

// SetStamp replaces the record. A copy of the notebook that shares its metadata keeps its own.
func (nb *Notebook) SetStamp(s Stamp) {
	record, metadata := Object{}, Object{}
	for key, field := range s.fields() {
		if *field != "" {
			record[key] = *field
		}
	}
	maps.Copy(metadata, nb.Metadata)
	metadata[stampKey] = record
	nb.Metadata = metadata
}
