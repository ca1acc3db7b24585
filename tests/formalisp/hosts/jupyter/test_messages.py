"""The parts of Jupyter's messaging specification that jupyter_kernel_test does not reach."""

import os
import subprocess
import sys

import psutil
import pytest
import zmq
from jupyter_client.manager import KernelManager

from support.kernel import PATIENCE, RunningKernel


@pytest.fixture(scope="module")
def kernel():
    with RunningKernel() as running:
        yield running


def send(kernel, channel, kind, header=(), **content):
    message = kernel.client.session.msg(kind, content)
    message["header"].update(header)
    getattr(kernel.client, f"{channel}_channel").send(message)
    return message["header"]["msg_id"]


def on_control(kernel, kind, **content):
    send(kernel, "control", kind, **content)
    reply = kernel.client.get_control_msg(timeout=PATIENCE)
    assert reply["msg_type"] == kind.replace("request", "reply")
    return reply["content"]


def test_only_a_stored_cell_is_counted(kernel):
    first = kernel.run("1").reply["execution_count"]
    others = [kernel.run("1", **how) for how in ({"store_history": False}, {"silent": True}, {})]
    assert [each.reply["execution_count"] - first for each in others] == [0, 0, 1]


def test_a_comm_is_closed_at_once(kernel):
    request = send(kernel, "shell", "comm_open", comm_id="one", target_name="unknown", data={})
    assert kernel.wait_for(request, "comm_close")["comm_id"] == "one"


def test_a_debug_request_is_answered(kernel):
    reply = on_control(kernel, "debug_request", type="request", seq=7, command="debugInfo")
    assert (reply["request_seq"], reply["success"]) == (7, False)


def test_no_subshell_is_granted_or_served(kernel):
    assert on_control(kernel, "create_subshell_request")["status"] == "error"
    request = send(kernel, "shell", "execute_request", {"subshell_id": "a"}, code="(DO () (NIL))")
    assert kernel.reply_to(request)["status"] == "error"


@pytest.mark.parametrize(
    ("pattern", "found"), [("*car[(A B)]", 1), ("*ca?[(A*", 1), ("*[a-z]ar*", 0)]
)
def test_in_a_search_only_star_and_query_are_wild(kernel, pattern, found):
    kernel.run("%%mexpr\ncar[(A B)]")
    request = kernel.client.history(hist_access_type="search", pattern=pattern, unique=True)
    assert len(kernel.reply_to(request)["history"]) == found


def test_a_failure_aborts_the_cells_behind_it_and_no_later_one(kernel):
    slow_failure = "(DO ((I 0 (1+ I))) ((= I 3000000) (CAR 'A)))"
    requests = [kernel.client.execute(code) for code in (slow_failure, "1", "2")]
    assert [kernel.reply_to(each)["status"] for each in requests] == ["error", "aborted", "aborted"]
    assert kernel.run("3").reply["status"] == "ok"


def test_an_interrupt_can_come_as_a_message(kernel):
    request = kernel.start("(PROGN (PRINC 'GOING) (DO () (NIL)))")
    kernel.wait_for(request, "stream")
    assert on_control(kernel, "interrupt_request") == {"status": "ok"}
    assert kernel.finish(request).reply["ename"] == "Interrupted"


def test_a_request_that_lacks_a_field_is_refused_and_the_kernel_lives(kernel):
    assert kernel.reply_to(send(kernel, "shell", "execute_request"))["status"] == "error"
    assert kernel.run("1").reply["status"] == "ok"


@pytest.mark.parametrize("cell", ["1", "(DO () (NIL) (PRINT 'A))"])
def test_a_shutdown_is_answered_and_ends_the_process(cell):
    with RunningKernel() as kernel:
        kernel.wait_for(kernel.start(cell), "execute_input")
        assert on_control(kernel, "shutdown_request", restart=True)["restart"] is True
        assert kernel.manager.provisioner.process.wait(PATIENCE) == 0


@pytest.mark.skipif(os.name != "posix", reason="Windows is left to ipykernel's poller")
def test_the_kernel_ends_when_its_server_dies():
    server = """if True:
        import os, jupyter_client.manager as m
        manager, _ = m.start_new_kernel(kernel_name="formalisp")
        manager.cleanup_connection_file()
        print(manager.provisioner.pid, flush=True)
        input()
        os._exit(0)"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", server], **pipes) as process:
        orphan = psutil.Process(int(process.stdout.readline()))
        try:
            process.communicate(b"\n", PATIENCE)  # The pipe stays open as long as the kernel lives.
        except subprocess.TimeoutExpired:
            orphan.kill()
            raise


@pytest.mark.skipif(
    not hasattr(KernelManager, "transport_encryption"), reason="this jupyter_client cannot encrypt"
)
def test_a_server_can_require_encryption():
    manager = KernelManager(kernel_name="formalisp", transport_encryption="required")
    manager.start_kernel()
    client = manager.client()
    client.start_channels()
    try:
        client.wait_for_ready(PATIENCE)
        assert client.shell_channel.socket.mechanism == zmq.CURVE
        assert client.execute("1", reply=True, timeout=PATIENCE)["content"]["status"] == "ok"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
