#!/usr/bin/env python3
"""Plants bugs in a temporary copy of the billing rules, and sees that the simulator catches each.

One build holds them all; the variable PLANTED picks the one that is awake. With arguments, only
the bugs whose story has one of them in it are woken.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = ROOT / "target" / "planted"
CHECK = ["check", "--commands=250", "--accounts=3", "--years=1", "--threads=1"]
MOST_HISTORIES = 300
SWITCH = """
fn planted(bug: usize) -> bool {
    static AWAKE: std::sync::LazyLock<Option<usize>> =
        std::sync::LazyLock::new(|| std::env::var("PLANTED").ok()?.parse().ok());
    *AWAKE == Some(bug)
}
"""


class Bug(NamedTuple):
    story: str
    file: str
    right: str
    wrong: str


def plant(bugs: list[Bug], source: Path) -> None:
    for number, bug in enumerate(bugs):
        path = source / bug.file
        text = path.read_text()
        found = re.findall(r"\s*".join(map(re.escape, bug.right.split())), text)
        if len(found) != 1:
            sys.exit(f"{bug.file} has `{bug.right}` {len(found)} times; update planted_bugs.toml")
        either = f"(if crate::planted({number}) {{ {bug.wrong} }} else {{ {bug.right} }})"
        path.write_text(text.replace(found[0], either))
    with (source / "lib.rs").open("a") as library:
        library.write(SWITCH)


def build(bugs: list[Bug]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        shutil.copytree(ROOT / "crates", copy / "crates", copy_function=shutil.copy)
        for name in ["Cargo.toml", "Cargo.lock"]:
            shutil.copy(ROOT / name, copy)
        plant(bugs, copy / "crates" / "domain" / "src")
        command = ["cargo", "build", "-q", "-p", "subledger-simulator", f"--target-dir={TARGET}"]
        built = subprocess.run(command, cwd=copy, capture_output=True, text=True, check=False)
        if built.returncode != 0:
            sys.exit(built.stderr)


def hunt(awake: str, histories: int) -> re.Match[str] | None:
    """The simulator's first failure, with its seed and its property."""
    command = [str(TARGET / "debug" / "subledger-simulator"), *CHECK, f"--histories={histories}"]
    environment = {**os.environ, "PLANTED": awake}
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    return re.search(r"seed (\d+) breaks `([^`]+)`", run.stdout)


def main() -> int:
    listed = tomllib.loads((HERE / "planted_bugs.toml").read_text())
    bugs = [Bug(**bug) for bug in listed["bug"]]
    build(bugs)
    words = sys.argv[1:] or [""]
    chosen = [(n, bug) for n, bug in enumerate(bugs) if any(word in bug.story for word in words)]
    if not chosen:
        sys.exit("no bug's story has any of those words")
    seeds = []
    for number, bug in chosen:
        failure = hunt(str(number), MOST_HISTORIES)
        verdict = f"caught by {failure[2]}, seed {failure[1]}" if failure else "MISSED"
        print(f"{verdict:32}{bug.story}", flush=True)
        seeds += [int(failure[1])] if failure else []
    # A history that fails by itself would prove nothing about a planted bug.
    if failure := hunt("none", max(seeds, default=1)):
        sys.exit(f"with no bug awake, {failure[0]}")
    print(f"{len(seeds)} of {len(chosen)} caught; with no bug awake, the same histories pass")
    return 0 if len(seeds) == len(chosen) else 1


if __name__ == "__main__":
    sys.exit(main())
