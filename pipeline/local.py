"""A joblib back end for this machine.

joblib's default starts each worker afresh, so that each imports everything again, and its forking
back end hangs when a worker is killed. Here workers are forked where that is safe, and each has a
pipe of its own, which tells either side at once when the other has died.
"""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Any

from joblib import ParallelBackendBase

from .errors import BuildError
from .signals import STOPS, uninterrupted


class LocalPool(ParallelBackendBase):  # type: ignore[misc]
    """`names` are those of the batches, which joblib submits one at a time and in order.

    Each batch has a thread here, which sends it to an idle worker and waits for the answer.
    """

    supports_retrieve_callback = True

    def __init__(self, size: int, names: Iterable[str]) -> None:
        super().__init__(nesting_level=0)
        self._size, self._names = size, iter(names)
        self._workers: list[tuple[BaseProcess, Connection]] = []
        self._idle: SimpleQueue[tuple[BaseProcess, Connection]] = SimpleQueue()
        self._threads = ThreadPoolExecutor(size)

    def start(self) -> None:
        forking = sys.platform == "linux" and threading.active_count() == 1
        context: Any = multiprocessing.get_context("fork" if forking else "spawn")
        for _ in range(self._size):
            ours, theirs = context.Pipe()
            inherited = [ours, *(pipe for _, pipe in self._workers)] if forking else []
            process = context.Process(target=_serve, args=(theirs, inherited), daemon=True)
            with uninterrupted():
                process.start()
                self._workers.append((process, ours))
            theirs.close()
            self._idle.put((process, ours))

    def stop(self) -> None:
        with uninterrupted():
            for process, _ in self._workers:
                process.kill()
            self._threads.shutdown(cancel_futures=True)
            for process, pipe in self._workers:
                process.join()
                pipe.close()

    def effective_n_jobs(self, n_jobs: int | None) -> int:
        return self._size

    def submit(self, func: Any, callback: Callable[[Future[Any]], None]) -> Future[Any]:
        future = self._threads.submit(self._delegate, func, next(self._names))
        future.add_done_callback(callback)
        return future

    def retrieve_result_callback(self, out: Future[Any]) -> Any:
        return out.result()

    def _delegate(self, batch: Any, name: str) -> Any:
        process, pipe = self._idle.get()
        try:
            pipe.send(batch)
            result = pipe.recv()
        except (EOFError, OSError):
            raise BuildError(
                f"a worker process was killed while it made {name}. The document was not written. "
                "If the machine ran out of memory, run again with fewer workers (-j 1)."
            ) from None
        finally:
            self._idle.put((process, pipe))
        if isinstance(result, Exception):
            raise result
        return result


def _serve(pipe: Connection, inherited: Sequence[Connection]) -> None:
    for number in STOPS:  # what a terminal sends reaches the whole group; the parent answers it
        signal.signal(number, signal.SIG_DFL if number == signal.SIGTERM else signal.SIG_IGN)
    for other in inherited:
        other.close()
    try:
        while True:
            pipe.send(_result(pipe.recv()))
    except (EOFError, OSError):
        return


def _result(batch: Callable[[], Any]) -> Any:
    try:
        return batch()
    except Exception as error:
        return error
