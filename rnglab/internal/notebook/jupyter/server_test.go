package jupyter

import (
	"net"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/go-zeromq/zmq4"
)

func TestExecutePublishesInOrder(t *testing.T) {
	r := newRig(t)
	id := r.start("show")
	var kinds string
	for statuses := 0; statuses < 2; {
		m := must(r.next(r.ctx))
		r.early = append(r.early, m)
		if m.parent.ID == id && m.Type != "execute_reply" {
			kinds += m.Type + " "
			if m.Type == "status" {
				statuses++
			}
		}
	}
	if want := "status execute_input display_data update_display_data execute_result status "; kinds != want {
		t.Errorf("published %s\nwant %s", kinds, want)
	}
	wantFields(t, r.await(id, "status"), `{"execution_state": "busy"}`)
	wantFields(t, r.await(id, "update_display_data"), `{"data": {"text/plain": "100%"}, "metadata": {}, "transient": {"display_id": "bar"}}`)
	wantFields(t, r.await(id, "execute_result"), `{"execution_count": 1}`)
	wantFields(t, r.await(id, "status"), `{"execution_state": "idle"}`)
	wantFields(t, r.await(id, "execute_reply"), `{"status": "ok", "execution_count": 1, "user_expressions": {}}`)
}

func TestSilentAndUnstoredCellsAreNotCounted(t *testing.T) {
	r := newRig(t)
	wantFields(t, r.call("execute_request", object{"code": "a"}), `{"execution_count": 1}`)
	wantFields(t, r.call("execute_request", object{"code": "b", "store_history": false}), `{"execution_count": 1}`)
	silent := r.send(r.shell, "execute_request", object{"code": "c", "silent": true})
	r.await(silent, "status")
	r.await(silent, "status")
	for _, m := range r.early {
		if m.parent.ID == silent && m.Type != "execute_reply" {
			t.Errorf("a silent cell published %s", m.Type)
		}
	}
	wantFields(t, r.call("execute_request", object{"code": "d"}), `{"execution_count": 2}`)
	wantFields(t, r.call("history_request", object{"hist_access_type": "tail", "n": 9}), `{"history": [[1,1,"a"], [1,2,"d"]]}`)
}

func TestAnErrorAbortsTheQueue(t *testing.T) {
	r := newRig(t)
	failing, queued := r.start("wait"), r.start("queued")
	question := r.send(r.shell, "is_complete_request", object{"code": "{"})
	r.await(failing, "stream")
	wantFields(t, r.await(r.send(r.control, "interrupt_request", object{}), "interrupt_reply"), `{"status": "ok"}`)
	wantFields(t, r.await(failing, "error"), `{"ename": "Interrupted", "traceback": []}`)
	wantFields(t, r.await(failing, "execute_reply"), `{"status": "error", "execution_count": 1}`)
	wantFields(t, r.await(queued, "execute_reply"), `{"status": "aborted", "execution_count": 1}`)
	wantFields(t, r.await(question, "is_complete_reply"), `{"status": "incomplete", "indent": "\t"}`)
	r.wantRan("wait")
}

func TestCellsThatAnErrorDoesNotAbort(t *testing.T) {
	r := newRig(t)
	r.send(r.shell, "execute_request", object{"code": "fail", "stop_on_error": false})
	r.start("queued")
	wantFields(t, r.await(r.start("fail"), "execute_reply"), `{"ename": "Failed", "evalue": "as asked", "traceback": ["line 1"]}`)
	wantFields(t, r.await(r.start("panic"), "execute_reply"), `{"status": "error", "ename": "KernelError"}`)
	r.wantRan("fail", "queued", "fail", "panic")
}

func TestInput(t *testing.T) {
	r := newRig(t)
	stdin := r.join(r.connection.StdinPort)
	ask := func() string {
		id := r.send(r.shell, "execute_request", object{"code": "ask", "allow_stdin": true})
		wantFields(t, r.await(id, "input_request"), `{"password": false}`)
		return id
	}
	id := ask()
	r.send(stdin, "input_reply", object{"value": "π"})
	wantFields(t, r.await(id, "stream"), `{"text": "got π"}`)

	id = ask()
	r.send(stdin, "input_reply", object{"value": endOfInput})
	wantFields(t, r.await(id, "execute_reply"), `{"evalue": "EOF"}`)

	id = ask()
	r.send(r.control, "interrupt_request", object{})
	wantFields(t, r.await(id, "execute_reply"), `{"evalue": "context canceled"}`)

	wantFields(t, r.call("execute_request", object{"code": "ask", "allow_stdin": false}), `{"evalue": "EOF"}`)
}

func TestCursorsCountCodePoints(t *testing.T) {
	r := newRig(t)
	const code = "𝛘² éa rest" // 𝛘 is four bytes, two UTF-16 units and one code point
	wantFields(t, r.call("complete_request", object{"code": code, "cursor_pos": 5}), `{"matches": ["ÉA"], "cursor_start": 3, "cursor_end": 5}`)
	wantFields(t, r.call("complete_request", object{"code": code, "cursor_pos": 99}), `{"matches": ["REST"], "cursor_end": 10}`)
	wantFields(t, r.call("complete_request", object{"code": code, "cursor_pos": -1}), `{"cursor_end": 0}`)
}

func TestRequestsWithLittleToSay(t *testing.T) {
	r := newRig(t)
	wantFields(t, r.call("comm_info_request", object{}), `{"status": "ok", "comms": {}}`)
	wantFields(t, r.call("inspect_request", object{"code": "x"}), `{"found": false, "data": {}}`)
	wantFields(t, r.call("debug_request", object{}), `{"status": "error"}`)
	wantFields(t, r.await(r.send(r.shell, "comm_open", object{"comm_id": "w"}), "comm_close"), `{"comm_id": "w"}`)
}

func TestControlAndHeartbeatAnswerDuringACell(t *testing.T) {
	r := newRig(t)
	r.await(r.start("wait"), "stream")
	wantFields(t, r.await(r.send(r.control, "kernel_info_request", object{}), "kernel_info_reply"), `{"implementation": "toy"}`)
	wantFields(t, r.await(r.send(r.control, "debug_request", object{}), "debug_reply"), `{"status": "error"}`)

	heart := zmq4.NewReq(r.ctx)
	defer heart.Close() //nolint:errcheck // the test is over
	_, address := r.connection.endpoint(r.connection.HeartbeatPort)
	if err := heart.Dial("tcp://" + address); err != nil {
		t.Fatal(err)
	}
	if err := heart.Send(zmq4.NewMsgString("beat")); err != nil {
		t.Fatal(err)
	}
	if echo := string(must(heart.Recv()).Bytes()); echo != "beat" {
		t.Errorf("the heartbeat echoed %q", echo)
	}
}

func TestShutdownStopsTheCellAndFreesThePorts(t *testing.T) {
	r := newRig(t)
	r.await(r.start("wait"), "stream")
	r.start("queued")
	wantFields(t, r.await(r.send(r.control, "shutdown_request", object{"restart": true}), "shutdown_reply"), `{"status": "ok", "restart": true}`)
	<-r.stopped
	if len(r.kernel.ran) != 1 {
		t.Errorf("the kernel ran %q", r.kernel.ran)
	}
	rigAt(t, r.connection).wantRan()
}

func TestAReplyFollowsAReconnectedFrontEnd(t *testing.T) {
	r := newRig(t)
	old := must(shakeHands(newWire(r.dial(r.connection.ShellPort)), zmq4.Dealer, r.codec.session))
	id := r.send(old, "execute_request", object{"code": "wait"})
	r.await(id, "stream")
	old.wire.abandon()
	r.send(r.control, "interrupt_request", object{})
	wantFields(t, r.await(id, "execute_reply"), `{"ename": "Interrupted"}`)
}

func TestIPCAfterAKilledKernel(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Jupyter has no ipc transport on Windows")
	}
	dir := must(os.MkdirTemp("", "ipc")) // the path of a socket must be short
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	c := Connection{"ipc", filepath.Join(dir, "k"), 1, 2, 3, 4, 5, "key", "hmac-sha512"}
	stale := must(net.Listen(c.endpoint(1))).(*net.UnixListener)
	stale.SetUnlinkOnClose(false)
	if err := stale.Close(); err != nil {
		t.Fatal(err)
	}
	r := rigAt(t, c)
	r.wantRan()
	r.Shutdown()
	<-r.stopped
	if left := must(os.ReadDir(dir)); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}
