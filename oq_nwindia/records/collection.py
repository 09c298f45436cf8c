"""Measured accelerograms, and the tables that are made of them."""

import math
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import at_period
from oq_nwindia.records import intensity
from oq_nwindia.records.accelerogram import Accelerogram
from oq_nwindia.records.gather import Skipped
from oq_nwindia.records.intensity import Intensity
from oq_nwindia.records.metadata import NUMBERS, Facts, lacking

_ALWAYS = ["mag", "hypo_depth", "hypo_lon", "hypo_lat", "lon", "lat", "vs30", "rake", "repi"]


@dataclass(frozen=True)
class MeasuredAccelerogram:
    """A record, what is known of its earthquake and station, and its measures."""

    record: Accelerogram
    facts: Facts
    components: list[Intensity]  # one for each channel
    mean: Intensity | None
    rotd50: Intensity | None

    @classmethod
    def of(cls, record: Accelerogram, facts: Facts, periods: FloatArray) -> "MeasuredAccelerogram":
        """Measure a record at periods that start with 0."""
        if "high_pass" in facts:
            record = record.filtered_at(facts["high_pass"])
        each = {channel: intensity.of_channel(channel, periods) for channel in record.channels}
        mean = rotated = None
        if pair := record.pair:
            mean = intensity.geometric_mean(each[pair[0]], each[pair[1]])
            rotated = intensity.rotd50(pair, periods, mean)
        return cls(record, facts, list(each.values()), mean, rotated)

    @property
    def intensities(self) -> list[Intensity]:
        """The components, then what is made of the horizontals."""
        return [*self.components, *filter(None, (self.mean, self.rotd50))]

    @property
    def lacks(self) -> list[str]:
        """What keeps the record out of the flatfile."""
        return ([] if self.mean else ["two horizontals at a right angle"]) + lacking(self.facts)


@dataclass(frozen=True)
class AccelerogramSet:
    """What `read_accelerograms` returns."""

    records: list[MeasuredAccelerogram]
    periods: FloatArray
    skipped: list[Skipped]

    @cached_property
    def spectra(self) -> pd.DataFrame:
        """Pseudo-spectral acceleration in g at 5 % damping; period 0 is PGA."""
        return self._long(
            [(m.record.name, i.component, i.spectrum) for m in self.records for i in m.intensities]
        )

    @cached_property
    def absolute_spectra(self) -> pd.DataFrame:
        """Each component's absolute acceleration, which ESM and CSMIP publish."""
        pairs = ((m.record.name, each) for m in self.records for each in m.components)
        return self._long(
            [(n, i.component, i.absolute) for n, i in pairs if i.absolute is not None]
        )

    def _long(self, spectra: list[tuple[str, str, FloatArray]]) -> pd.DataFrame:
        rows = [
            (record, component, period, value)
            for record, component, values in spectra
            for period, value in zip(self.periods, values, strict=True)
        ]
        return pd.DataFrame(rows, columns=["record", "component", "period", "value"])

    @cached_property
    def measures(self) -> pd.DataFrame:
        """Peaks, Arias intensity and duration, with each component's origin and processing."""
        rows = []
        for measured in self.records:
            channels = {channel.component: channel for channel in measured.record.channels}
            for each in measured.intensities:
                channel, usable = channels.get(each.component), each.usable_period
                rows.append(
                    {
                        "record": measured.record.name,
                        "component": each.component,
                        "PGA (g)": each.spectrum[0],
                        "PGV (cm/s)": each.pgv,
                        "PGD (cm)": each.pgd,
                        "Arias (m/s)": each.arias,
                        "D5-95 (s)": each.duration,
                        "usable_period (s)": usable if math.isfinite(usable) else math.nan,
                        "processing": channel.processing if channel else "",
                        "step (s)": channel.step if channel else math.nan,
                        "format": channel.form if channel else "",
                        "file": str(channel.path) if channel else "",
                    }
                )
        return pd.DataFrame(rows)

    @cached_property
    def metadata(self) -> pd.DataFrame:
        """What is known of each record, as a table that can be filled in and given back."""
        table = pd.DataFrame([{"record": m.record.name} | m.facts for m in self.records])
        numbers = [name for name in NUMBERS if name in _ALWAYS or name in table]
        return table.reindex(columns=["record", "event", "station", *numbers, "other_mag"])

    @cached_property
    def flatfile(self) -> pd.DataFrame:
        """The geometric mean of each record whose metadata suffice. It may have no rows."""
        headings = [f"{at_period(period)} (g)" for period in self.periods]
        motions = {
            index: [m.mean.pgv, m.mean.pgd, *m.mean.spectrum]
            for index, m in enumerate(self.records)
            if m.mean and not m.lacks
        }
        columns = ["PGV (cm/s)", "PGD (cm)", *headings]
        values = pd.DataFrame.from_dict(motions, orient="index", columns=columns)
        known = self.metadata.drop(columns=["other_mag", "high_pass"], errors="ignore")
        return known.join(values, how="inner").reset_index(drop=True)
