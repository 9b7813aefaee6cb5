"""What the classic scanners of the benchmark cost to compile, over flex's."""

import resource
import subprocess
import tempfile
from pathlib import Path

SPECS = ("json", "python", "c", "1000", "3000", "10000")


def compile_cost(generator: str, compiler: str, spec: Path) -> tuple[float, int]:
    """The best of three processor times at -O2, and the bytes of code and data."""
    def seconds() -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([compiler, "-O2", "-c", "lex.yy.c"], cwd=folder, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([generator, "-w", spec.resolve()], cwd=folder, check=True)
        best = min(seconds() for _ in range(3))
        sizes = subprocess.check_output(["size", "lex.yy.o"], cwd=folder, text=True)
    code, data = sizes.splitlines()[1].split()[:2]
    return best, int(code) + int(data)


def print_classic_costs(build: Path, lexgen: str, compiler: str) -> None:
    print("\n## Compiling a classic spec, over flex's default\n", flush=True)
    for name in SPECS:
        spec = build / f"bench/classic_{name}.l"
        if spec.exists():
            seconds, size = compile_cost(str(Path(lexgen).resolve()), compiler, spec)
            flex_seconds, flex_size = compile_cost("flex", compiler, spec)
            print(f"{name}: {seconds:.2f} s, {seconds / flex_seconds:.1f} times as long; "
                  f"{size / 1000:.0f} KB, {size / flex_size:.1f} times as large")
