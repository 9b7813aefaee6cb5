"""The speeds of one task, and their ratios as a Markdown table."""

from dataclasses import dataclass, field
from statistics import geometric_mean

Rows = dict[str, dict[str, float]]  # by contestant, then by input


@dataclass
class Table:
    """The best speeds of one task, in bytes per second."""

    speeds: Rows = field(default_factory=dict)
    baselines: dict[str, float] = field(default_factory=dict)

    def add(self, contestant: str, column: str, speed: float, is_baseline: bool) -> None:
        row = self.speeds.setdefault(contestant, {})
        row[column] = max(speed, row.get(column, 0))
        self.baselines[column] = max(speed * is_baseline, self.baselines.get(column, 0))

    def columns(self) -> list[str]:
        return sorted(column for column, speed in self.baselines.items() if speed)

    def ratios(self) -> Rows:
        """With a geometric mean for each full row."""
        rows: Rows = {}
        for contestant, speeds in sorted(self.speeds.items()):
            row = {name: speeds[name] / self.baselines[name]
                   for name in self.columns() if name in speeds}
            if row and len(row) == len(self.columns()):
                row["mean"] = geometric_mean(row.values())
            rows[contestant] = row
        return rows

    def mean(self, contestant: str, inputs: list[str]) -> float | None:
        """There is none unless all the inputs were measured."""
        row = self.ratios().get(contestant, {})
        return geometric_mean(row[name] for name in inputs) if {*inputs} <= {*row} else None


def print_table(title: str, table: Table) -> None:
    columns = [*table.columns(), "mean"]
    lines = [["", *columns],
             ["baseline, MB/s", *(f"{table.baselines[c] / 1e6:.0f}" for c in columns[:-1]), ""]]
    for contestant, row in table.ratios().items():
        lines.append([contestant, *(f"{row[c]:.2f}" if c in row else "" for c in columns)])
    print_markdown(title, lines)


def print_markdown(title: str, lines: list[list[str]]) -> None:
    widths = [max(4, *map(len, cells)) for cells in zip(*lines)]
    lines.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    print(f"\n## {title}\n")
    for name, *cells in lines:
        print("|", " | ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]), "|")
