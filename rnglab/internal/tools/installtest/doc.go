// Package installtest holds only tests. They install the command in each of the
// ways that users do, delete the checkout, and use what is left.
package installtest
