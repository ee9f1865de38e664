"""What Docker would do with Dockerfile and docker-compose.yml, done with plain processes on loopback.

It needs root, to give each service its user, and Debian's postgresql, redis-server, nginx and python3-venv.
"""

import os
import re
import secrets
import shutil
import socket
import subprocess
import time
from pathlib import Path

from demo.faults import compose

ROOT = Path(__file__).parents[2]
DOCKERFILE = (ROOT / "Dockerfile").read_text().replace("\\\n", "")
# This machine has no user 10001, so the house runs as nobody.
IMAGE_USER = 65534


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def wait_until(done, seconds=300):
    deadline = time.monotonic() + seconds
    while not (result := done()):
        assert time.monotonic() < deadline, "Waited in vain."
        time.sleep(1)
    return result


class Machine:
    def __init__(self, folder, variables):
        self.folder, self.running = folder, {}
        folder.chmod(0o755)
        self.ports = {usual: free_port() for usual in ("5432", "6379", "8000", "443")}
        passwords = {name: secrets.token_hex(24) for name in ("POSTGRES_PASSWORD", "REDIS_PASSWORD")}
        self.variables = variables | passwords
        self._image = Path(os.environ.get("CLEARHOUSE_REHEARSAL_IMAGE") or folder / "image")
        self._tools = sorted(Path("/usr/lib/postgresql").glob("*/bin"))[-1]
        self.data = self._owned("data", IMAGE_USER)

    def build(self):
        """The Dockerfile's first stage, on what .dockerignore lets through."""
        (source := self.folder / "source").mkdir()
        for name in re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.MULTILINE):
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
        step = re.search(r"^RUN python(.+)", DOCKERFILE, re.MULTILINE)[1]
        step = step.replace("/opt/clearhouse", str(self._image)).replace("/source", str(source))
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        subprocess.run(
            f"/usr/bin/python3{step}", shell=True, check=True, env=environment, stdout=subprocess.DEVNULL
        )

    def create_database(self):
        """What PostgreSQL's image does on its first start."""
        given = compose.environment("postgres", self.variables)
        (password := self.folder / "password").write_text(given["POSTGRES_PASSWORD"])
        options = [f"--username={given['POSTGRES_USER']}", f"--pwfile={password}", "--auth=scram-sha-256"]
        self.run("postgres", ["initdb", *options, "--encoding=UTF8", given["POSTGRES_INITDB_ARGS"]])
        self.start("postgres")
        wait_until(lambda: self.is_healthy("postgres"))
        self.run("backup", ["createdb"])

    def start(self, service):
        places = {
            "postgres": ["-h", "127.0.0.1", "-k", ""],
            "redis": ["--bind", "127.0.0.1", "--port", str(self.ports["6379"])],
        }
        command = [*compose.command(service, self.variables), *places.get(service, [])]
        with self.log(service).open("ab") as log:
            self.running[service] = subprocess.Popen(
                **self._in(service, command), stdout=subprocess.DEVNULL, stderr=log
            )

    def start_proxy(self):
        """The proxy of docs/deployment.md, with a certificate of its own making."""
        key, self.certificate = self.folder / "key.pem", self.folder / "certificate.pem"
        subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"]
        request = ["openssl", "req", "-x509", "-nodes", *subject, "-keyout", key, "-out", self.certificate]
        subprocess.run(request, check=True, capture_output=True)
        server = re.search(r"```nginx\n(.*?)```", (ROOT / "docs" / "deployment.md").read_text(), re.DOTALL)[1]
        server = server.replace("/etc/clearhouse", str(self.folder)).replace(
            " 443", f" 127.0.0.1:{self.ports['443']}"
        )
        own = f"access_log off; client_body_temp_path {self.folder}/in; proxy_temp_path {self.folder}/out;"
        (settings := self.folder / "nginx.conf").write_text(
            f"daemon off; pid {self.folder}/nginx.pid; events {{}} http {{ {own} {self._here(server, '')} }}"
        )
        self.running["proxy"] = subprocess.Popen(["/usr/sbin/nginx", "-e", "stderr", "-c", settings])

    def run(self, service, command=None, *, content=b"", check=True):
        options = self._in(service, command or compose.command(service, self.variables))
        done = subprocess.run(**options, input=content, capture_output=True, timeout=600)
        assert not (check and done.returncode), done.stderr.decode()
        return done

    def is_healthy(self, service):
        kind, *test = compose.services()[service]["healthcheck"]["test"]
        return (
            self.run(service, ["sh", "-c", *test] if kind == "CMD-SHELL" else test, check=False).returncode
            == 0
        )

    def stop(self, *services):
        """The exit code of each."""
        processes = [self.running.pop(service) for service in services]
        for process in processes:
            process.terminate()
        return [process.wait(timeout=120) for process in processes]

    def log(self, service):
        return self.folder / f"{service}.log"

    def _in(self, service, command):
        described = compose.services()[service]
        environment = {"PATH": f"{self._tools}:/usr/bin:/bin", "PGPORT": "5432", "PGDATA": "/tmp/database"}
        if "build" in described:
            image = re.search(r"^ENV (.+)", DOCKERFILE, re.MULTILINE)[1].replace("$PATH", "/usr/bin:/bin")
            environment = dict(each.split("=") for each in image.split()) | self.variables
        environment |= compose.environment(service, self.variables)
        user = described.get("user", IMAGE_USER)
        self._owned(service, user)
        return {
            "args": [self._here(word, service) for word in command],
            "env": {name: self._here(value, service) for name, value in environment.items()},
            "cwd": self.data if "build" in described else self.folder / service,
            "user": user,
            "group": user,
            "extra_groups": [],
        }

    def _here(self, text, service):
        """A container's addresses and folders, as they are on this machine."""
        if service:
            text = (
                re.sub(r"/tmp\b", str(self.folder / service), text) if str(self.folder) not in text else text
            )
        text = text.replace("/opt/clearhouse", str(self._image)).replace(
            "/var/lib/clearhouse", str(self.data)
        )
        text = re.sub(r"(?<=@)(postgres|redis)(?=:)|0\.0\.0\.0", "127.0.0.1", text)
        if text == "postgres" and service != "postgres":
            return "127.0.0.1"
        return re.sub(r"\b(5432|6379|8000)\b", lambda found: str(self.ports[found[1]]), text)

    def _owned(self, name, user):
        (folder := self.folder / name).mkdir(exist_ok=True)
        shutil.chown(folder, user, user)
        return folder
