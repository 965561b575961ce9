"""Times a slider's move and an edited cell in turns: sliders.py SLIDER_CODE CODE ROUNDS KERNELS_FOLDER...

The slider is on the first kernel, and CODE runs on each kernel. Prints a list
of nanoseconds for the moves, and then one for each kernel.
"""

import contextlib
import json
import secrets
import subprocess
import sys
import time

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

SLIDER_CODE, CODE, ROUNDS, *FOLDERS = sys.argv[1:]
WARM_UP = 2  # rounds that are not counted
REST = 0.5  # seconds in which a kernel ends its background work


def start(folder, cleanup):
    manager = KernelManager(kernel_name="rnglab", kernel_spec_manager=KernelSpecManager(kernel_dirs=[folder]))
    manager.start_kernel(stdout=subprocess.DEVNULL)
    cleanup.callback(manager.shutdown_kernel)
    client = manager.client()
    client.start_channels()
    cleanup.callback(client.stop_channels)
    client.wait_for_ready(60)
    return client


def plot(client, code):
    messages = []
    client.execute_interactive(code, allow_stdin=False, output_hook=lambda m: messages.append(m["content"]), timeout=600)
    if not any("image/png" in m.get("data", {}) for m in messages):
        sys.exit(f"the cell gave no picture: {messages}")
    return messages


def state(content):
    return content.get("data", {}).get("state", {})


def edit(client, number):
    plot(client, CODE.replace("EDIT", str(number)))


def move(client, number):
    update = {"comm_id": slider, "data": {"method": "update", "state": {"value": number}}}
    client.shell_channel.send(client.session.msg("comm_msg", update))
    while not (outputs := state(client.get_iopub_msg(timeout=600)["content"]).get("outputs")):
        pass
    if "image/png" not in outputs[0].get("data", {}):
        sys.exit(f"the move gave no picture: {outputs}")


def measure(work, client):
    time.sleep(REST)
    began = time.perf_counter_ns()
    work(client, 1 + secrets.randbelow(2**30))
    return time.perf_counter_ns() - began


with contextlib.ExitStack() as stack:
    clients = [start(folder, stack) for folder in FOLDERS]
    slider = next(m["comm_id"] for m in plot(clients[0], SLIDER_CODE) if state(m).get("_model_name") == "IntSliderModel")
    turns = [(move, clients[0])] + [(edit, client) for client in clients]
    rounds = [[measure(*turn) for turn in turns] for _ in range(WARM_UP + int(ROUNDS))]
print(json.dumps(list(zip(*rounds[WARM_UP:]))))
