"""What a study's catalogue says about its zones, worked out once for all branches."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.prepare import Prepared, prepare_catalogue
from oq_nwindia.catalogue.read import read_catalogue
from oq_nwindia.errors import log
from oq_nwindia.sources.cells import Layers, part_by_depth, within
from oq_nwindia.sources.fitting import Record, end_year, fitted_activity, picked_record, stated_record
from oq_nwindia.sources.zones import Activity, Zone
from oq_nwindia.study import CatalogueSettings


@dataclass
class Seismicity:
    """Reads the catalogue only if a source model asks for it."""

    settings: CatalogueSettings
    _fits: dict[tuple[bytes, float], Activity] = field(default_factory=dict)

    @cached_property
    def prepared(self) -> Prepared:
        """The main shocks in Mw."""
        prepared = prepare_catalogue([read_catalogue(self.settings.file)], self.settings)
        log.info(f"Catalogue: {len(prepared.events):,} main shocks")
        return prepared

    @property
    def is_read(self) -> bool:
        """Whether any source model has needed the catalogue."""
        return "prepared" in vars(self)

    def layers(self, zones: list[Zone]) -> Layers:
        """Return the main shocks parted into crustal and deep."""
        return part_by_depth(self.prepared.events, zones, self.settings.max_crustal_depth)

    def events_in(self, group: list[Zone], zones: list[Zone]) -> pd.DataFrame:
        """Return the events of some zones of one layer."""
        events = self.layers(zones).of(group[0])
        return events[np.any([within(zone, events) for zone in group], axis=0)]

    def record(self, zone: Zone, zones: list[Zone]) -> Record:
        """Return the completeness of a zone's whole layer."""
        end = end_year(self.prepared.events)
        if self.settings.completeness:
            return stated_record(list(self.settings.completeness), end)
        layer = [other for other in zones if bool(other.plane) == bool(zone.plane)]
        return picked_record(self.events_in(layer, zones), end)

    def activity(self, group: list[Zone], zones: list[Zone]) -> Activity:
        """Return the stated activity of a zone, or else the fitted one of a zone or belt."""
        if group[0].activity:
            return group[0].activity
        events, record = self.events_in(group, zones), self.record(group[0], zones)
        key = events.index.to_numpy().tobytes(), float(record.completeness.starts.sum())
        if key not in self._fits:
            what = f"Zone {group[0].label}" if len(group) == 1 else f"Belt {group[0].belt}"
            self._fits[key] = fitted_activity(what, events, record)
        return self._fits[key]
