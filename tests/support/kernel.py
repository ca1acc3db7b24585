"""Drives a real kernel through jupyter_client."""

import os
import time
from dataclasses import dataclass, field

from jupyter_client.manager import start_new_kernel

PATIENCE = 60  # seconds; only a hung kernel comes near it


@dataclass
class Outcome:
    outputs: list = field(default_factory=list)  # (message type, content)
    reply: dict = field(default_factory=dict)

    @property
    def kinds(self):
        return [kind for kind, _ in self.outputs]

    @property
    def printed(self):
        return "".join(content["text"] for kind, content in self.outputs if kind == "stream")

    @property
    def result(self):
        kind, content = self.outputs[-1]
        assert kind == "execute_result", self.outputs[-1]
        return content["data"]


class RunningKernel:
    def __init__(self, name="formalisp", **environment):
        self.manager, self.client = start_new_kernel(kernel_name=name, env=os.environ | environment)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def run(self, code, **options):
        return self.finish(self.start(code, **options))

    def start(self, code, allow_stdin=False, **options):
        return self.client.execute(code, allow_stdin=allow_stdin, stop_on_error=False, **options)

    def next_message(self, request):
        while True:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                return message["msg_type"], message["content"]

    def wait_for(self, request, wanted):
        while True:
            kind, content = self.next_message(request)
            if kind == wanted:
                return content

    def finish(self, request):
        outcome = Outcome()
        while (message := self.next_message(request)) != ("status", {"execution_state": "idle"}):
            if message[0] not in ("status", "execute_input"):
                outcome.outputs.append(message)
        outcome.reply = self.reply_to(request)
        return outcome

    def interrupt(self, code, after=0.05, **options):
        request = self.start(code, **options)
        self.wait_for(request, "status")
        time.sleep(after)
        self.manager.interrupt_kernel()
        return self.finish(request)

    def reply_to(self, request):
        while True:
            message = self.client.get_shell_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                return message["content"]
