"""What a study's catalogue says about its zones, worked out once for all branches."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.events import Catalogue
from oq_nwindia.catalogue.prepare import Prepared, prepare_catalogue
from oq_nwindia.catalogue.read import read_catalogue
from oq_nwindia.errors import InputError, counted, log
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.seismicity.counts import ALL_ZONES, count_table, summed
from oq_nwindia.seismicity.estimate import NoEstimate
from oq_nwindia.seismicity.recurrence import Recurrence, with_borrowed_slope
from oq_nwindia.sources.zones.cells import Layers, between_layers, part_by_depth, within
from oq_nwindia.sources.zones.fitting import (
    KIJKO,
    CompletenessRule,
    end_year,
    fit_events,
    picked_rule,
    reported,
    stated_rule,
)
from oq_nwindia.sources.zones.zone import Activity, Zone, belt_of, same_layer
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.settings import CatalogueSettings


@dataclass
class StudyCatalogue:
    """Reads the catalogue only if a source model asks for it."""

    settings: CatalogueSettings
    fits: dict[tuple[str, bytes], Recurrence] = field(default_factory=dict)
    needs_completeness: bool = False
    needs_crustal_depth: bool = False
    _belt_rules: dict[tuple[str, tuple[Zone, ...]], CompletenessRule] = field(default_factory=dict)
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
        """Return the completeness of a zone's belt if that has its own, or else of its layer."""
        if zone.belt in self.settings.belt_completeness:
            return self._belt_rule(zone, zones)
        self.needs_completeness = True
        if self.settings.completeness:
            return self._stated_rule
        return picked_rule(self.events_in(same_layer(zone, zones), zones), self.end)

    def _belt_rule(self, zone: Zone, zones: list[Zone]) -> CompletenessRule:
        group = [other for other in same_layer(zone, zones) if other.belt == zone.belt]
        key = zone.belt, tuple(group)
        if key not in self._belt_rules:
            pairs, events = self.settings.belt_completeness[zone.belt], self.events_in(group, zones)
            try:
                self._belt_rules[key] = (
                    stated_rule(list(pairs), self.prepared.events, self.end)
                    if pairs
                    else picked_rule(events, self.end)
                )
            except InputError as error:
                raise InputError(f"catalogue.belt_completeness, {zone.belt}: {error}") from None
        return self._belt_rules[key]

    @cached_property
    def end(self) -> float:
        """The decimal year at which the record ends."""
        return end_year(self.prepared.events)

    @cached_property
    def _stated_rule(self) -> CompletenessRule:
        return stated_rule(list(self.settings.completeness), self.prepared.events, self.end)

    def activity(self, group: list[Zone], zones: list[Zone]) -> Activity:
        """Return the stated activity of a zone, or else the fitted one of a zone or belt."""
        if group[0].activity:
            return group[0].activity
        fit = self._fit(group, zones)
        return Activity(fit.law, fit.estimate.b_error, fit.mmax_error)

    def _fit(self, group: list[Zone], zones: list[Zone]) -> Recurrence:
        zone, events = group[0], self.events_in(group, zones)
        what = f"zone {zone.label}" if len(group) == 1 else f"belt {zone.belt}"
        key = what, events.index.to_numpy().tobytes()
        if key in self.fits:
            return self.fits[key]
        rule = self.completeness_rule(zone, zones)
        try:
            self.fits[key] = fit_events(events, rule, KIJKO)
        except NoEstimate as failure:
            belt = belt_of(zone, zones)
            if len(group) >= len(belt):
                raise InputError(
                    f"{self.settings.file}, {what}: {failure}. Use a fuller catalogue, a larger "
                    'zone or a belt, a lower completeness magnitude, or recurrence = "table".'
                ) from None
            lender = self._fit(belt, zones)
            self.fits[key] = with_borrowed_slope(reported(events), rule.completeness, lender, KIJKO)
        return self.fits[key]

    def idle_keys(self) -> Idle:
        """Return the keys of [catalogue] that have changed nothing so far."""
        if not self.is_read:
            return dict.fromkeys(
                CatalogueSettings.model_fields, "no source model reads a catalogue"
            )
        idle = {}
        if not self._belt_rules:
            idle["belt_completeness"] = "no rate is fitted in a belt that it names"
        if not self.needs_completeness:
            idle["completeness"] = (
                "every belt has its own"
                if self._belt_rules
                else "no rate is fitted to the catalogue"
            )
        if not self.needs_crustal_depth:
            idle["max_crustal_depth"] = "every zone has a depth layer of its own"
        if self._as_read.is_prepared:
            idle["windows"] = "the catalogue is prepared, and is not declustered again"
        if not (self._as_read.events.mag_type == "").any():
            idle["assume_type"] = "every magnitude has a type"
        if (self._as_read.events.mag_type == "Mw").all():
            idle |= dict.fromkeys(("conversion", "rules"), "every magnitude is Mw already")
        return idle

    def count_table(self) -> pd.DataFrame:
        """Return the large earthquakes that each fit predicts, beside those on record."""
        counts = {what: fit.counts for (what, _), fit in self.fits.items()}
        zones = [own for what, own in counts.items() if what.startswith("zone ")]
        return count_table(counts | ({ALL_ZONES: summed(zones)} if zones else {}))

    def warn_of_fits(self) -> None:
        """Give each remark on the fits once, with the zones that it concerns."""
        if used := {belt for belt, _ in self._belt_rules}:
            warn_of_unused(
                Unused("key", f"catalogue.belt_completeness.{belt}", "no fitted zone has that belt")
                for belt in self.settings.belt_completeness
                if belt not in used
            )
        zones: dict[str, list[str]] = {}
        for (what, _), fit in self.fits.items():
            for remark in fit.remarks:
                zones.setdefault(remark, []).append(what)
        for remark, names in zones.items():
            log.warning(f"In {', '.join(names)}: {remark}.")
        fitted = [fit.counts for (what, _), fit in self.fits.items() if what.startswith("zone ")]
        for count in summed(fitted) if len(fitted) > 1 else ():
            if count.remark:
                log.warning(f"In all zones together: {count.remark}.")
