"""Jupyter's conformance suite, and what it leaves out, through the real ZeroMQ."""

import unittest

import jupyter_kernel_test as suite
from jupyter_kernel_test.msgspec_v5 import validate_message

PATIENCE = 120  # seconds, for a machine that is compiling other tests
suite.TIMEOUT = PATIENCE


class Rnglab(suite.KernelTests):
    kernel_name = "rnglab"
    language_name = "go"
    file_extension = ".go"

    code_hello_world = 'fmt.Println("hello, world")'
    code_stderr = 'fmt.Fprintln(os.Stderr, "oh")'
    code_generate_error = 'panic("oh")'
    code_execute_result = [{"code": "1+2+3", "result": "6"}, {"code": "6 * 7", "result": "42"}]
    code_display_data = [{"code": '%%\nrnglab.Show(rnglab.KS([]float64{0.2, 0.7}, 0.05))', "mime": "text/plain"}]
    code_inspect_sample = "rnglab.Show"
    code_history_pattern = "1?2*"
    supported_history_operations = ("tail", "range", "search")
    completion_samples = [{"text": "rnglab.Sho", "matches": {"Show", "Showf"}}]
    complete_code_samples = ["1", "x := 1", "func f() {\n}"]
    incomplete_code_samples = ["func f() {", "x := `a", "1 +"]
    invalid_code_samples = ["import = 7q", "x := )", "func f() {}}", "1 2"]

    def execute_helper(self, code, timeout=PATIENCE, **options):
        return super().execute_helper(code, timeout, **options)

    def reply_to(self, request, kind):
        reply = self.get_non_kernel_info_reply(PATIENCE)
        validate_message(reply, kind, request)
        return reply["content"]

    def published(self, request, kind):
        while True:
            message = self.kc.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request and message["msg_type"] == kind:
                validate_message(message, kind, request)
                return message["content"]

    def test_language_has_a_version(self):
        self.flush_channels()
        self.kc.kernel_info()
        self.assertRegex(self.kc.get_shell_msg(timeout=PATIENCE)["content"]["language_info"]["version"], r"^1\.\d+")

    def test_cursors_count_code_points(self):
        code = 'fmt.Println("𝛘²", math.Hyp)'
        found = self.reply_to(self.kc.complete(code, len(code) - 1), "complete_reply")
        self.assertEqual((found["matches"], code[found["cursor_start"] : found["cursor_end"]]), (["Hypot"], "Hyp"))

    def test_input(self):
        request = self.kc.execute("var name string\nfmt.Scan(&name)\nlen(name)", allow_stdin=True)
        asked = self.kc.get_stdin_msg(timeout=PATIENCE)  # the suite's schema has a number where the spec has a boolean
        self.assertEqual((asked["msg_type"], asked["parent_header"]["msg_id"]), ("input_request", request))
        self.assertIs(asked["content"]["password"], False)
        self.kc.input("Zoë")
        self.assertEqual(self.published(request, "execute_result")["data"]["text/plain"], "4")
        self.assertEqual(self.reply_to(request, "execute_reply")["status"], "ok")

    def test_interrupt_aborts_the_queue(self):
        endless, queued = self.kc.execute('println("on")\nfor {}'), self.kc.execute("1")
        self.published(endless, "stream")
        self.km.interrupt_kernel()
        self.assertEqual(self.reply_to(endless, "execute_reply")["status"], "error")
        aborted = self.get_non_kernel_info_reply(PATIENCE)
        self.assertEqual((aborted["parent_header"]["msg_id"], aborted["content"]["status"]), (queued, "aborted"))
        self.assertEqual(self.reply_to(self.kc.execute("1"), "execute_reply")["status"], "ok")

    def test_restart_forgets_and_the_client_reconnects(self):
        self.reply_to(self.kc.execute("const before = 1"), "execute_reply")
        self.km.restart_kernel()
        self.kc.wait_for_ready(PATIENCE)
        request = self.kc.execute("before")
        self.assertIn("undefined: before", self.published(request, "error")["evalue"])
        self.assertEqual(self.reply_to(request, "execute_reply")["execution_count"], 1)


unittest.main(failfast=True)  # a cell left running would hold up every later test
