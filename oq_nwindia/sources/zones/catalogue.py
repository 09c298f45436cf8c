"""What a study's catalogue says about its zones, worked out once for all branches."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.events import Catalogue
from oq_nwindia.catalogue.prepare import Prepared, prepare_catalogue
from oq_nwindia.catalogue.read import read_catalogue
from oq_nwindia.errors import InputError, counted, log
from oq_nwindia.seismicity.estimate import NoEstimate
from oq_nwindia.seismicity.recurrence import Recurrence
from oq_nwindia.sources.zones.cells import Layers, between_layers, part_by_depth, within
from oq_nwindia.sources.zones.fitting import (
    KIJKO,
    CompletenessRule,
    end_year,
    fit_events,
    picked_rule,
    stated_rule,
)
from oq_nwindia.sources.zones.zone import Activity, Zone, same_layer
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.settings import CatalogueSettings


@dataclass
class StudyCatalogue:
    """Reads the catalogue only if a source model asks for it."""

    settings: CatalogueSettings
    fits: dict[tuple[str, bytes], Recurrence] = field(default_factory=dict)
    needs_completeness: bool = False
    needs_crustal_depth: bool = False
    _stacks_seen: set[tuple[Zone, ...]] = field(default_factory=set)

    @cached_property
    def _as_read(self) -> Catalogue:
        return read_catalogue(self.settings.file)

    @cached_property
    def prepared(self) -> Prepared:
        """The main shocks in Mw."""
        prepared = prepare_catalogue([self._as_read], self.settings)
        log.info(f"Catalogue: {len(prepared.events):,} main shocks")
        return prepared

    @property
    def is_read(self) -> bool:
        """Whether any source model has needed the catalogue."""
        return "prepared" in vars(self)

    def layers(self, zones: list[Zone]) -> Layers:
        """Return the main shocks parted into crustal and deep."""
        layers = part_by_depth(self.prepared.events, zones, self.settings.max_crustal_depth)
        stack = tuple(zone for zone in zones if zone.layer)
        self.needs_crustal_depth |= len(stack) < len(zones)
        if stack and stack not in self._stacks_seen:
            self._stacks_seen.add(stack)
            if count := between_layers(layers.outside_slabs, zones):
                log.warning(
                    f"The depth layers of the zones leave out {counted(count, 'main shock')} "
                    "within their outlines."
                )
        return layers

    def events_in(self, group: list[Zone], zones: list[Zone]) -> pd.DataFrame:
        """Return the events of some zones, each at its own depths."""
        layers, events = self.layers(zones), self.prepared.events
        held = [
            within(zone, zones, events) & events.index.isin(layers.of(zone).index) for zone in group
        ]
        return events[np.any(held, axis=0)]

    def completeness_rule(self, zone: Zone, zones: list[Zone]) -> CompletenessRule:
        """Return the completeness of a zone's whole layer."""
        self.needs_completeness = True
        end = end_year(self.prepared.events)
        if self.settings.completeness:
            first = float(self.prepared.events.time.dt.year.min())
            return stated_rule(list(self.settings.completeness), first, end)
        return picked_rule(self.events_in(same_layer(zone, zones), zones), end)

    def activity(self, group: list[Zone], zones: list[Zone]) -> Activity:
        """Return the stated activity of a zone, or else the fitted one of a zone or belt."""
        if group[0].activity:
            return group[0].activity
        what = f"zone {group[0].label}" if len(group) == 1 else f"belt {group[0].belt}"
        events = self.events_in(group, zones)
        key = what, events.index.to_numpy().tobytes()
        if key not in self.fits:
            try:
                self.fits[key] = fit_events(events, self.completeness_rule(group[0], zones), KIJKO)
            except NoEstimate as failure:
                raise InputError(
                    f"{self.settings.file}, {what}: {failure}. Use a fuller catalogue, a larger "
                    'zone, a lower completeness magnitude, or recurrence = "table".'
                ) from None
        fit = self.fits[key]
        return Activity(fit.law, fit.estimate.b_error, fit.mmax_error)

    def idle_keys(self) -> Idle:
        """Return the keys of [catalogue] that have changed nothing so far."""
        if not self.is_read:
            return dict.fromkeys(
                CatalogueSettings.model_fields, "no source model reads a catalogue"
            )
        idle = {}
        if not self.needs_completeness:
            idle["completeness"] = "no rate is fitted to the catalogue"
        if not self.needs_crustal_depth:
            idle["max_crustal_depth"] = "every zone has a depth layer of its own"
        if self._as_read.is_prepared:
            idle["windows"] = "the catalogue is prepared, and is not declustered again"
        if not (self._as_read.events.mag_type == "").any():
            idle["assume_type"] = "every magnitude has a type"
        if (self._as_read.events.mag_type == "Mw").all():
            idle["conversion"] = "every magnitude is Mw already"
        return idle

    def warn_of_fits(self) -> None:
        """Give each remark on the fits once, with the zones that it concerns."""
        zones: dict[str, list[str]] = {}
        for (what, _), fit in self.fits.items():
            for remark in fit.remarks:
                zones.setdefault(remark, []).append(what)
        for remark, names in zones.items():
            log.warning(f"In {', '.join(names)}: {remark}.")
