"""Run tasks on a dask.distributed cluster, under the same limits as here.

Each of the cluster's threads keeps one of our own watched processes and hands its tasks to that.
"""

import logging
import multiprocessing
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from specrun.core.errors import InputError, explain_failure
from specrun.core.text import Text
from specrun.runner.executor import Limits, Outcome, Task, Unfinished
from specrun.runner.pool import DIED, Pool

CONNECT_SECONDS = 10
AHEAD = 500  # tasks sent before their outcomes are needed
DESERTED = Unfinished(Text("the cluster has no workers", "в кластере нет рабочих процессов"))

_local = threading.local()


class Cluster:
    shares_disk = False

    def __init__(self, address: str, limits: Limits) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError(
                'a cluster needs dask.distributed; in the source folder: pip install ".[cluster]"',
                'для кластера нужен dask.distributed; в папке specrun: pip install ".[cluster]"',
            ) from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self.client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError):
            raise InputError(
                f"no scheduler answers at {address}; write an address such as tcp://host:8786",
                f"планировщик по адресу {address} не отвечает; пишите адрес вида tcp://host:8786",
            ) from None
        self.limits = limits

    def map(
        self,
        function: Callable[[Task], Outcome],
        tasks: Sequence[Task],
        tick: Callable[[int], None] | None = None,
    ) -> Iterator[Outcome | Unfinished]:
        # A task, unlike scattered data, is made again if the worker that holds it is lost.
        shared = self.client.submit(_opened, _Sealed(function), pure=False)
        limits = replace(self.limits, jobs=1)
        sent = (
            self.client.submit(_run, shared, _Sealed(task), _Sealed(limits), pure=False)
            for task in tasks
        )
        pending = deque(islice(sent, self.limits.jobs or AHEAD))
        for done in range(len(tasks)):
            yield self._outcome(pending.popleft(), done, tick)
            pending.extend(islice(sent, 1))

    def _outcome(self, future: Any, done: int, tick: Callable[[int], None] | None) -> Any:
        from distributed import KilledWorker

        deserted = 0
        while deserted <= self.limits.timeout:
            try:
                return future.result(timeout=1).value
            except TimeoutError:
                deserted = 0 if self.client.nthreads() else deserted + 1
            except KilledWorker:
                return DIED
            except Exception as error:
                return Unfinished(explain_failure(error))
            finally:
                if tick:
                    tick(done)
        return DESERTED

    def close(self) -> None:
        try:
            self.client.run(_close_pools, on_error="ignore")
        finally:
            self.client.close()


class _Sealed:
    """Keeps dask from looking into a value for tasks of its own."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _opened(function: _Sealed) -> _Sealed:
    return function


_pools: list[tuple[Pool, threading.Lock]] = []


def _run(function: _Sealed, task: _Sealed, limits: _Sealed) -> _Sealed:
    # dask's workers are daemons, which multiprocessing forbids to have children.
    multiprocessing.current_process()._config["daemon"] = False  # type: ignore[attr-defined]
    if not hasattr(_local, "pool"):
        _local.pool = Pool(limits.value, "spawn"), threading.Lock()
        _pools.append(_local.pool)
    pool, busy = _local.pool
    with busy:
        pool.limits = limits.value
        return _Sealed(next(pool.map(function.value, [task.value])))


def _close_pools() -> None:
    """A process that is still at work, for another client perhaps, is left to its limits."""
    for pool, busy in _pools:
        if busy.acquire(blocking=False):
            pool.close()
            busy.release()
