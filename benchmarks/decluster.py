"""Time of declustering 100,000 simulated events, and ten times as many in the same region."""

import timeit
from functools import partial

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.decluster import main_shocks


def simulated(count: int) -> pd.DataFrame:
    """Return 60 years of events from M 3 with b = 1, half of them in 200 tight nests."""
    random = np.random.default_rng(1)
    nests = random.uniform((60, 20), (105, 45), (200, 2))
    places = random.uniform((60, 20), (105, 45), (count, 2))
    places[::2] = nests[random.integers(200, size=count // 2)] + random.normal(
        0, 0.15, (count // 2, 2)
    )
    milliseconds = random.uniform(0, 60 * 365.25 * 86_400_000, count).astype("datetime64[ms]")
    magnitudes = 3 - np.log10(random.uniform(10**-5.3, 1, count))
    return pd.DataFrame(
        {
            "time": milliseconds,
            "lon": places[:, 0],
            "lat": places[:, 1],
            "depth": 10.0,
            "mag": magnitudes,
        }
    )


if __name__ == "__main__":
    for windows in ("uhrhammer", "gardner-knopoff"):
        seconds = []
        for count in (100_000, 1_000_000):
            work = partial(main_shocks, simulated(count), windows)
            kept = work().mean()
            seconds.append(min(timeit.repeat(work, number=1, repeat=5)))
            print(f"{windows:16}{count:10,} events{seconds[-1]:7.2f} s, {kept:.0%} kept")
        print(f"{windows:16}ten times the events take {seconds[1] / seconds[0]:.1f} times as long")
