"""Times a cell on kernels that take turns: client.py CODE SHOWS ROUNDS KERNELS_FOLDER...

Prints a list of nanoseconds for each kernel. SHOWS is a type of message or of
data that the cell must give.
"""

import contextlib
import json
import secrets
import subprocess
import sys
import time

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

CODE, SHOWS, ROUNDS, *FOLDERS = sys.argv[1:]
WARM_UP = 2  # rounds that are not counted
REST = 0.5  # seconds in which a kernel ends its background work, before the other is timed


def start(folder, cleanup):
    manager = KernelManager(kernel_name="rnglab", kernel_spec_manager=KernelSpecManager(kernel_dirs=[folder]))
    manager.start_kernel(stdout=subprocess.DEVNULL)
    cleanup.callback(manager.shutdown_kernel)
    client = manager.client()
    client.start_channels()
    cleanup.callback(client.stop_channels)
    client.wait_for_ready(60)
    return client


def measure(client):
    code, messages = CODE.replace("EDIT", str(1 + secrets.randbelow(2**30))), []
    time.sleep(REST)
    began = time.perf_counter_ns()
    reply = client.execute_interactive(code, allow_stdin=False, output_hook=messages.append, timeout=600)
    taken = time.perf_counter_ns() - began
    shown = any(SHOWS == m["msg_type"] or SHOWS in m["content"].get("data", {}) for m in messages)
    if reply["content"]["status"] != "ok" or not shown:
        sys.exit(f"the cell gave no {SHOWS}: {[m['content'] for m in messages]}")
    return taken


with contextlib.ExitStack() as stack:
    clients = [start(folder, stack) for folder in FOLDERS]
    rounds = [[measure(client) for client in clients] for _ in range(WARM_UP + int(ROUNDS))]
print(json.dumps(list(zip(*rounds[WARM_UP:]))))
