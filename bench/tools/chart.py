"""Draws ratios in SVG: as groups of bars, or as curves over a logarithmic axis."""

from collections.abc import Callable
from html import escape
from math import ceil, log10

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ["#0072b2", "#e69f00", "#009e73", "#999999"]
BAR, GAP, LEFT, TOP, WIDTH = 15, 14, 90, 62, 560
PANEL_WIDTH, PANEL_HEIGHT, PANEL_GAP = 260, 170, 56
Curves = dict[str, dict[int, float]]  # by series, then by the place on the axis


def text(x: float, y: float, content: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(content)}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{height}" fill="{colour}"/>'


def picture(title: str, width: int, height: int, parts: list[str]) -> str:
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
                      'font-family="sans-serif" font-size="12">',
                      box(0, 0, width, height, "white"), text(LEFT, 20, title, 'font-size="15"'),
                      *parts, "</svg>", ""])


def legend(colours: dict[str, str]) -> list[str]:
    return [part for place, (series, colour) in enumerate(colours.items())
            for part in (box(LEFT + place * 130, 32, 11, 11, colour),
                         text(LEFT + place * 130 + 16, 42, series))]


def bar_chart(title: str, ratios: dict[str, dict[str, float]]) -> str:
    """`ratios` is by series, then by group."""
    groups = list(next(iter(ratios.values())))
    group_height = BAR * len(ratios) + GAP
    bottom = TOP + group_height * len(groups)
    largest = ceil(max(max(row.values()) for row in ratios.values()))
    scale = WIDTH / largest
    parts = legend(dict(zip(ratios, COLOURS)))
    for tick in range(largest + 1):
        parts += [box(LEFT + tick * scale, TOP - 6, 1, bottom - TOP + 6, "#dddddd"),
                  text(LEFT + tick * scale, bottom + 16, f"{tick}×", 'text-anchor="middle"')]
    for index, group in enumerate(groups):
        middle = TOP + index * group_height + BAR * len(ratios) / 2
        parts.append(text(LEFT - 8, middle + 4, group, 'text-anchor="end"'))
    for place, (row, colour) in enumerate(zip(ratios.values(), COLOURS)):
        for index, group in enumerate(groups):
            y = TOP + index * group_height + place * BAR
            parts += [box(LEFT, y, row[group] * scale, BAR - 2, colour),
                      text(LEFT + row[group] * scale + 4, y + 11, f"{row[group]:.2f}")]
    return picture(title, LEFT + WIDTH + 50, bottom + 26, parts)


def panel(curves: Curves, colours: dict[str, str], largest: float,
          label: Callable[[int], str]) -> list[str]:
    """Its corner is at the origin. The line of a tie is dark, and the first series lies on top."""
    places = sorted({place for curve in curves.values() for place in curve})
    decades = max(1, log10(places[-1] / places[0]))
    xs = {place: PANEL_WIDTH * log10(place / places[0]) / decades for place in places}

    def y_of(ratio: float) -> float:
        return PANEL_HEIGHT * (1 - ratio / largest)

    parts = []
    for place, x in xs.items():
        if log10(place).is_integer():
            parts += [box(x, 0, 1, PANEL_HEIGHT, "#eeeeee"),
                      text(x, PANEL_HEIGHT + 16, label(place), 'text-anchor="middle"')]
    for tick in (half / 2 for half in range(int(2 * largest) + 1)):
        parts += [box(0, y_of(tick), PANEL_WIDTH, 1, "#555555" if tick == 1 else "#dddddd"),
                  text(-6, y_of(tick) + 4, f"{tick:g}×", 'text-anchor="end"')]
    for series, curve in reversed(curves.items()):
        points = " ".join(f"{xs[place]:.0f},{y_of(curve[place]):.0f}" for place in sorted(curve))
        parts.append(f'<polyline points="{points}" fill="none" stroke="{colours[series]}" '
                     'stroke-width="2"/>')
    return parts


def line_charts(title: str, grid: dict[str, dict[str, Curves]], label: Callable[[int], str]) -> str:
    """`grid` is by row, then by column. All its panels have the same scale."""
    panels = [curves for row in grid.values() for curves in row.values()]
    colours = dict(zip(dict.fromkeys(series for curves in panels for series in curves), COLOURS))
    highest = max(max(curve.values()) for curves in panels for curve in curves.values())
    largest = ceil(2 * max(1, highest)) / 2
    across, down = PANEL_WIDTH + PANEL_GAP, PANEL_HEIGHT + PANEL_GAP + GAP
    parts = legend(colours)
    for row, (row_name, columns) in enumerate(grid.items()):
        for column, (column_name, curves) in enumerate(columns.items()):
            x, y = LEFT + column * across, TOP + 2 * GAP + row * down
            parts += [f'<g transform="translate({x} {y})">', text(0, -10, column_name),
                      *panel(curves, colours, largest, label), "</g>"]
        middle = TOP + 2 * GAP + row * down + PANEL_HEIGHT // 2
        parts.append(text(0, 0, row_name, f'transform="translate(30 {middle}) rotate(-90)" '
                                          'text-anchor="middle" font-weight="bold"'))
    width = LEFT + max(2, *map(len, grid.values())) * across
    return picture(title, width, TOP + len(grid) * down, parts)
