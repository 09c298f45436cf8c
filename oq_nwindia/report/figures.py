"""The look that all figures share."""

import warnings
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

# Okabe and Ito's colours, which colour-blind readers can tell apart
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#888888"]
HAZARD_COLOURS = "magma_r"


def new_figure(
    rows: int = 1, columns: int = 1, size: tuple[float, float] = (6.4, 4.4), **shared: Any
) -> tuple[Figure, list[Any]]:
    """Return a figure and its axes in a flat list, without touching pyplot's state."""
    figure = Figure(figsize=size, layout="constrained")
    panels = list(figure.subplots(rows, columns, squeeze=False, **shared).flat)
    for axes in panels:
        axes.set_prop_cycle(cycler(linestyle=["-", "--", ":"]) * cycler(color=COLOURS))
        axes.grid(color="0.9", linewidth=0.6)
        axes.set_axisbelow(True)
        axes.tick_params(labelsize=9)
    return figure, panels


def panel_grid(
    count: int, columns: int = 3, size: tuple[float, float] = (3.5, 3.0), **shared: Any
) -> tuple[Figure, list[Any]]:
    """Return a figure with just so many panels."""
    columns = min(columns, count)
    rows = -(-count // columns)
    figure, panels = new_figure(
        rows, columns, (max(size[0] * columns, 5.5), size[1] * rows + 0.8), **shared
    )
    for spare in panels[count:]:
        spare.remove()
    return figure, panels[:count]


def shared_legend(figure: Figure, columns: int = 4) -> None:
    """Put one legend, of every label in the panels, under them."""
    pairs = (zip(*axes.get_legend_handles_labels(), strict=True) for axes in figure.axes)
    handles = {label: handle for pair in pairs for handle, label in pair}
    style: dict[str, Any] = {"loc": "outside lower center", "frameon": False, "fontsize": 9}
    for count in range(columns, 0, -1):  # long labels get fewer columns
        legend = figure.legend(handles.values(), handles, ncols=count, **style)
        if count == 1 or legend.get_window_extent().width <= figure.bbox.width:
            return
        legend.remove()


class _RoundTicks(LogLocator):
    """Powers of ten and, on a short axis, twice and five times them."""

    def tick_values(self, vmin: float, vmax: float) -> Any:
        self.set_params(subs=(1.0,) if vmax > 200 * vmin else (1.0, 2.0, 5.0))
        return super().tick_values(vmin, vmax)


def log_axis(axes: Any, which: str) -> None:
    """Make "x" or "y" logarithmic, labelled with plain numbers."""
    getattr(axes, f"set_{which}scale")("log")
    axis = getattr(axes, f"{which}axis")
    axis.set_major_locator(_RoundTicks())
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_locator(NullLocator())  # hundreds of ticks are most of a figure's cost


def plain(text: str) -> str:
    """Return a user's text so that it is not read as mathematics, nor hidden from a legend."""
    return text.replace("$", r"\$").lstrip("_")[:60]


def save(figure: Figure, path: Path) -> Path:
    """Write a PNG. A script that the font lacks shows as boxes here, and properly in the page."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with warnings.catch_warnings(action="ignore"):
        figure.savefig(path, dpi=140, metadata={"Software": None}, pil_kwargs={"compress_level": 3})
    return path
