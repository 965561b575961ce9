package jupyter

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"slices"
	"sync"
	"time"
)

const (
	delimiter     = "<IDS|MSG>"
	defaultScheme = "hmac-sha256"
	// rememberedSignatures bounds the memory spent on recognising replays.
	rememberedSignatures = 1 << 16
)

var schemes = map[string]func() hash.Hash{
	defaultScheme: sha256.New, "hmac-sha384": sha512.New384, "hmac-sha512": sha512.New,
}

// An object is the content of a message on its way out.
type object = map[string]any

type header struct {
	ID   string `json:"msg_id"`
	Type string `json:"msg_type"`
}

// A message has arrived with a good signature.
type message struct {
	header
	parent    header
	route     [][]byte // the frames before the delimiter, which a reply repeats
	rawHeader []byte   // which a reply repeats as its parent
	metadata  []byte
	content   []byte
}

// A codec turns messages into signed frames and back.
type codec struct {
	session string
	key     []byte
	hash    func() hash.Hash

	mu          sync.Mutex
	seen, older map[string]bool // signatures, in two generations
}

func newCodec(c Connection) (*codec, error) {
	newHash, ok := schemes[c.SignatureScheme]
	if !ok {
		return nil, fmt.Errorf("the signature scheme is %q, and must be hmac-sha256, hmac-sha384 or hmac-sha512", c.SignatureScheme)
	}
	return &codec{session: rand.Text(), key: []byte(c.Key), hash: newHash, seen: map[string]bool{}}, nil
}

func (c *codec) sign(parts [][]byte) []byte {
	if len(c.key) == 0 {
		return nil
	}
	mac := hmac.New(c.hash, c.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

// encode returns a new message's ID and its frames from the delimiter on. The parent and metadata may be nil.
func (c *codec) encode(kind string, parent *message, metadata, content object) (id string, frames [][]byte) {
	id = rand.Text()
	head := object{
		"msg_id": id, "msg_type": kind, "session": c.session, "username": "kernel",
		"date": time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"), "version": protocolVersion,
	}
	parts := [][]byte{marshal(head), []byte("{}"), marshal(orEmpty(metadata)), marshal(content)}
	if parent != nil {
		parts[1] = parent.rawHeader
	}
	return id, append([][]byte{[]byte(delimiter), c.sign(parts)}, parts...)
}

func marshal(content object) []byte {
	text, err := json.Marshal(content)
	if err != nil {
		panic(err) // contents hold only strings, finite numbers and collections of them
	}
	return text
}

// decode checks the signature before it parses anything.
func (c *codec) decode(frames [][]byte) (*message, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return string(frame) == delimiter })
	if at < 0 || len(frames) < at+6 {
		return nil, errors.New("frames are missing")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if len(c.key) > 0 {
		if !hmac.Equal(signature, c.sign(parts)) {
			return nil, errors.New("the signature is wrong")
		}
		if c.replayed(string(signature)) {
			return nil, errors.New("it has been received before")
		}
	}
	if slices.ContainsFunc(parts, notObject) {
		return nil, errors.New("a part is not a JSON object")
	}
	m := &message{route: frames[:at], rawHeader: parts[0], metadata: parts[2], content: parts[3]}
	if err := errors.Join(json.Unmarshal(parts[0], &m.header), json.Unmarshal(parts[1], &m.parent)); err != nil {
		return nil, err
	}
	if m.ID == "" || m.Type == "" {
		return nil, errors.New("the header lacks msg_id or msg_type")
	}
	return m, nil
}

// notObject lets null pass, which is how Go programs write an empty map.
func notObject(text []byte) bool {
	text = bytes.TrimSpace(text)
	return !json.Valid(text) || text[0] != '{' && string(text) != "null"
}

func (c *codec) replayed(signature string) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.seen[signature] || c.older[signature] {
		return true
	}
	if len(c.seen) == rememberedSignatures {
		c.seen, c.older = map[string]bool{}, c.seen
	}
	c.seen[signature] = true
	return false
}
