"""A joblib back end for a Dask cluster. joblib's own waits for ever on a lost task or a lost last worker."""

import asyncio
import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from importlib.metadata import version
from typing import Any

from joblib import ParallelBackendBase

from ..model.errors import InputError
from .errors import BuildError
from .version import installed_version

CONNECT_SECONDS = 4
"""Enough for a distant scheduler to answer. Longer, and a mistyped address looks like a hang."""
WORKER_SECONDS = 10
"""How long a cluster may be without a worker, at the start or later: enough for Dask to restart one."""
_MOST_IN_FLIGHT = 512
"""Each task on the cluster has a thread here that waits for it. Fewer would leave a large cluster idle."""

# These log tracebacks for what we report in a line.
_LOGGERS = ("distributed", "distributed.client", "tornado.application", "asyncio")


class Cluster(ParallelBackendBase):  # type: ignore[misc]
    supports_retrieve_callback = True

    def __init__(self, client: Any) -> None:
        super().__init__(nesting_level=0)
        self._client = client
        self._threads = ThreadPoolExecutor(_MOST_IN_FLIGHT)
        self._over = threading.Event()
        self._why_closed = ""
        threading.Thread(target=self._watch, daemon=True).start()

    def stop(self) -> None:
        self._over.set()
        self._threads.shutdown(wait=False, cancel_futures=True)

    def effective_n_jobs(self, n_jobs: int | None) -> int:
        """At least two, or joblib would do the work of a one-thread cluster here instead."""
        with self._reporting_loss():
            return max(2, sum(self._client.nthreads().values()))

    def submit(self, func: Any, callback: Callable[[Future[Any]], None]) -> Future[Any]:
        future = self._threads.submit(self._delegate, func)
        future.add_done_callback(callback)
        return future

    def retrieve_result_callback(self, out: Future[Any]) -> Any:
        return out.result()

    def _delegate(self, batch: Any) -> Any:
        with self._reporting_loss():
            return self._client.submit(batch, pure=False).result()

    @contextmanager
    def _reporting_loss(self) -> Iterator[None]:
        try:
            yield
        except (InputError, BuildError):  # a task raises no others, so the rest are Dask's
            raise
        except (Exception, asyncio.CancelledError) as error:
            reason = self._why_closed or getattr(error, "reason", None) or type(error).__name__
            raise BuildError(
                f"the Dask cluster gave up ({reason}). The document was not written. "
                "See that its scheduler and workers still run, and build again."
            ) from None

    def _watch(self) -> None:
        """Dask waits without end for workers to come back. Closing the client cancels its tasks."""
        last_seen = time.monotonic()
        while not self._over.wait(0.5):
            with suppress(Exception):
                if self._client.nthreads(callback_timeout=WORKER_SECONDS):
                    last_seen = time.monotonic()
            if time.monotonic() - last_seen > WORKER_SECONDS:
                self._why_closed = f"no worker for {WORKER_SECONDS} s"
                _close(self._client)
                return


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    with ExitStack() as stack:
        client = _client(address)
        stack.callback(_close, client)
        _check_workers(client, address)
        backend = Cluster(client)
        stack.callback(backend.stop)
        yield backend


def _close(client: Any) -> None:
    with suppress(Exception):
        client.close(timeout=CONNECT_SECONDS)


def _client(address: str) -> Any:
    if not address.strip():
        raise InputError("scheduler = '': give its address, as tcp://HOST:PORT, or leave --scheduler out.")
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs Dask: install Abaque with its extra, abaque[cluster]") from None
    for name in _LOGGERS:
        logging.getLogger(name).setLevel(logging.CRITICAL)
    client: Any = distributed.Client
    try:
        return client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except Exception as error:  # a bad address raises anything from ValueError to AssertionError
        raise InputError(
            f"scheduler = {address!r}: no Dask scheduler answers there ({str(error) or repr(error)}). "
            "Give the address that `dask scheduler` prints, as tcp://HOST:PORT, or leave --scheduler out."
        ) from None


def _check_workers(client: Any, address: str) -> None:
    ours = installed_version()
    remedy = f"Start `dask worker {address}` where Abaque {ours} is installed."
    try:
        client.wait_for_workers(1, timeout=WORKER_SECONDS)
    except TimeoutError:
        raise InputError(f"scheduler = {address!r}: it has no worker. {remedy}") from None
    for worker, theirs in client.run(partial(version, "abaque"), on_error="return").items():
        if theirs != ours:
            found = f"Abaque {theirs}" if isinstance(theirs, str) else "no Abaque"
            raise InputError(f"scheduler = {address!r}: its worker {worker} has {found}. {remedy}")
