"""A full disk, an unwritable folder and a PostGIS server: real ones, for root and for others."""

import contextlib
import ctypes
import os
import resource
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

IS_ROOT = os.geteuid() == 0


@pytest.fixture
def files_limited_to():
    """Within the block, the kernel refuses every write past a size, as it does on a full disk."""

    @contextlib.contextmanager
    def limited(size):
        before = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, before)

    return limited


@pytest.fixture
def small_disk(tmp_path):
    """A file system of 2 MB."""
    command = ["mount", "-t", "tmpfs", "-o", "size=2m", "tmpfs", tmp_path]
    if not IS_ROOT or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("Only root can mount a file system")
    yield tmp_path
    subprocess.run(["umount", "--lazy", tmp_path], check=True)


@pytest.fixture
def read_only():
    """Within the block, a folder cannot be written. Root gives up its right to do so anyway."""

    @contextlib.contextmanager
    def locked(folder):
        libc = ctypes.CDLL(None, use_errno=True)
        header = (ctypes.c_uint32 * 2)(0x20080522, 0)  # version 3, this thread
        rights = (ctypes.c_uint32 * 6)()
        assert libc.capget(header, rights) == 0
        effective = rights[0]
        rights[0] &= ~(1 << 1)  # CAP_DAC_OVERRIDE
        assert libc.capset(header, rights) == 0
        folder.chmod(0o555)
        try:
            with pytest.raises(PermissionError):
                (folder / "trial").touch()
            yield
        finally:
            folder.chmod(0o755)
            rights[0] = effective
            libc.capset(header, rights)

    return locked


class Server:
    """It listens only on a socket in its own folder."""

    def __init__(self, folder, programs):
        self.folder, self._programs = folder, programs

    def call(self, program, *arguments):
        # PostgreSQL will not run as root.
        user = {"user": "nobody", "group": "nogroup"} if IS_ROOT else {}
        command = [self._programs / program, *arguments]
        return subprocess.check_output(command, cwd=self.folder, text=True, **user)

    def sql(self, statements):
        options = ["-h", self.folder, "-p", "5432", "-U", "tester", "-d", "postgres", "-qAtX"]
        return self.call("psql", *options, "-v", "ON_ERROR_STOP=1", "-c", statements).splitlines()

    def address(self, table, host=None):
        return f"dbname='postgres' host={host or self.folder} port=5432 user='tester' {table}"


@pytest.fixture(scope="session")
def postgis_server():
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not installed:
        pytest.fail("PostGIS is not installed. Run the tests with make test.")
    # The path of a socket must be short, and pytest's folders are closed to other users.
    with tempfile.TemporaryDirectory(prefix="postgis-") as name:
        if IS_ROOT:
            shutil.chown(name, "nobody")
        server = Server(Path(name), installed[-1].parent)
        server.call(
            "initdb", "data", "-U", "tester", "-A", "trust", "-E", "UTF8", "--locale=C", "-N"
        )
        options = f"-k {name} -p 5432 -c listen_addresses= -c fsync=off"
        server.call("pg_ctl", "start", "-D", "data", "-l", "log", "-o", options)
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            server.call("pg_ctl", "stop", "-D", "data", "-m", "immediate")


@pytest.fixture
def postgis(postgis_server):
    """The server, with an empty schema called "work"."""
    postgis_server.sql("DROP SCHEMA IF EXISTS work CASCADE; CREATE SCHEMA work")
    return postgis_server
