"""Draws a table of ratios as groups of bars, in SVG."""

from html import escape
from math import ceil

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ["#0072b2", "#e69f00", "#009e73", "#999999"]
BAR, GAP, LEFT, TOP, WIDTH = 15, 14, 90, 62, 560


def text(x: float, y: float, content: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(content)}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{height}" fill="{colour}"/>'


def bar_chart(title: str, ratios: dict[str, dict[str, float]]) -> str:
    """`ratios` is by series, then by group."""
    groups = list(next(iter(ratios.values())))
    group_height = BAR * len(ratios) + GAP
    bottom = TOP + group_height * len(groups)
    largest = ceil(max(max(row.values()) for row in ratios.values()))
    scale = WIDTH / largest
    size = (LEFT + WIDTH + 50, bottom + 26)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}" height="{size[1]}" '
             'font-family="sans-serif" font-size="12">',
             box(0, 0, *size, "white"), text(LEFT, 20, title, 'font-size="15"')]
    for tick in range(largest + 1):
        parts += [box(LEFT + tick * scale, TOP - 6, 1, bottom - TOP + 6, "#dddddd"),
                  text(LEFT + tick * scale, bottom + 16, f"{tick}×", 'text-anchor="middle"')]
    for index, group in enumerate(groups):
        middle = TOP + index * group_height + BAR * len(ratios) / 2
        parts.append(text(LEFT - 8, middle + 4, group, 'text-anchor="end"'))
    for place, ((series, row), colour) in enumerate(zip(ratios.items(), COLOURS)):
        parts += [box(LEFT + place * 130, 32, 11, 11, colour),
                  text(LEFT + place * 130 + 16, 42, series)]
        for index, group in enumerate(groups):
            y = TOP + index * group_height + place * BAR
            parts += [box(LEFT, y, row[group] * scale, BAR - 2, colour),
                      text(LEFT + row[group] * scale + 4, y + 11, f"{row[group]:.2f}")]
    return "\n".join([*parts, "</svg>", ""])
