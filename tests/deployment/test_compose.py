import re
import tomllib
from pathlib import Path

from backoffice.celery import app
from demo.faults import compose

ROOT = Path(__file__).parents[2]


def test_each_queue_has_a_worker_to_itself():
    app.loader.import_default_modules()
    used = {app.amqp.router.route({}, name)["queue"].name for name in app.tasks}
    words = [
        word for name in ("timetable-worker", "worker", "upload-worker") for word in compose.command(name, {})
    ]
    assert sorted(word.partition("=")[2] for word in words if word.startswith("--queues=")) == sorted(used)


def test_no_service_runs_as_root_and_each_that_stays_up_has_a_health_check():
    image_user = re.search(r"^USER (\d+)", (ROOT / "Dockerfile").read_text(), re.MULTILINE)[1]
    for name, service in compose.services().items():
        assert (image_user if "build" in service else service["user"]) not in ("0", "root"), name
        assert service.get("restart", "no") == "no" or service["healthcheck"]["test"], name


def test_the_image_is_built_from_all_that_the_wheel_holds():
    wheel = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]["targets"]["wheel"]
    assert {f"!{name}" for name in wheel["only-include"]} <= set((ROOT / ".dockerignore").read_text().split())


def test_every_variable_is_in_the_manual():
    sources = [*(ROOT / "backoffice" / "settings").glob("*.py"), ROOT / "docker-compose.yml"]
    used = {name for path in sources for name in re.findall(r"\bCLEARHOUSE_[A-Z_]*[A-Z]\b", path.read_text())}
    assert used - set(re.findall(r"\w+", (ROOT / "docs" / "configuration.md").read_text())) == set()
