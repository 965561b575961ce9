// Package jupyter speaks version 5.3 of Jupyter's messaging protocol. It knows
// no language: a [Server] passes requests to a [Kernel], and shares each
// [Widget] with the front ends. A [Client] is the other end, enough of one to
// prove that an installed kernel works.
//
// ZeroMQ's wire format comes from zmq4's Conn, but zmq4's sockets are not
// used, since one peer could stop them for all: they shake hands inside the
// accept loop, panic on some malformed handshakes, allocate whatever length a
// frame claims, write to subscribers in turn from a queue that either grows
// without bound or drops messages, and discard that queue on closing.
package jupyter

const protocolVersion = "5.3"
