"""The services of docker-compose.yml, for running their very commands as plain processes."""

import re
import shlex
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_FILE = Path(__file__).resolve().parents[2] / "docker-compose.yml"
_VARIABLE = re.compile(r"\$\$|\$\{(?P<name>\w+)(?::\?|:-(?P<default>[^}]*))\}")


@cache
def services() -> dict[str, dict[str, Any]]:
    return dict(yaml.safe_load(_FILE.read_text())["services"])


def command(service: str, variables: Mapping[str, str]) -> list[str]:
    given = services()[service]["command"]
    return [_filled(word, variables) for word in (shlex.split(given) if isinstance(given, str) else given)]


def environment(service: str, variables: Mapping[str, str]) -> dict[str, str]:
    return {name: _filled(value, variables) for name, value in services()[service]["environment"].items()}


def _filled(text: str, variables: Mapping[str, str]) -> str:
    def value(found: re.Match[str]) -> str:
        if found["name"] is None:
            return "$"
        if found["default"] is None:
            return variables[found["name"]]
        return variables.get(found["name"]) or found["default"]

    return _VARIABLE.sub(value, text)
