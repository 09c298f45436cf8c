"""The headings of flatfiles: those that we read, and those that a known layout holds besides."""

import re
from dataclasses import dataclass, replace

from oq_nwindia.files.headings import (
    DEGREES,
    KILOMETRES,
    LATITUDE,
    LONGITUDE,
    MAGNITUDE,
    METRES,
    METRES_A_SECOND,
    Term,
    Units,
    Vocabulary,
    column_key,
)
from oq_nwindia.files.table import Table


@dataclass(frozen=True)
class Quantity:
    """A number in a flatfile: what is possible, its units, and its other headings."""

    low: float
    high: float
    units: Units
    others: str = ""


_HERTZ: Units = {"hz": 1}
_SECONDS: Units = {"s": 1, "sec": 1}
QUANTITIES = {
    "mw": Quantity(1, 9.7, MAGNITUDE, "mag magnitude"),
    "emec_mw": Quantity(1, 9.7, MAGNITUDE),
    "hypo_depth": Quantity(0, 800, KILOMETRES, "ev_depth_km depth focal_depth"),
    "hypo_lon": Quantity(-180, 360, LONGITUDE.units, "ev_longitude"),
    "hypo_lat": Quantity(-90, 90, LATITUDE.units, "ev_latitude"),
    "st_longitude": Quantity(-180, 360, LONGITUDE.units, "station_longitude longitude lon"),
    "st_latitude": Quantity(-90, 90, LATITUDE.units, "station_latitude latitude lat"),
    "strike": Quantity(0, 360, DEGREES, "es_strike"),
    "dip": Quantity(1, 90, DEGREES, "es_dip"),
    "rake": Quantity(-180, 360, DEGREES, "es_rake"),
    "ztor": Quantity(0, 800, KILOMETRES, "z_top es_z_top"),
    "length": Quantity(0.01, 5000, KILOMETRES, "es_length"),
    "width": Quantity(0.01, 500, KILOMETRES, "es_width"),
    "vs30": Quantity(50, 4000, METRES_A_SECOND, "vs30_m_s vs30_m_sec"),
    "vs30_from_slope": Quantity(50, 4000, METRES_A_SECOND, "vs30_m_s_wa vs30_m_sec_wa"),
    "z1pt0": Quantity(0, 10_000, METRES),
    "z2pt5": Quantity(0, 20, KILOMETRES),
    "repi": Quantity(0, 5000, KILOMETRES, "epi_dist epicentral_distance"),
    "azimuth": Quantity(-360, 360, DEGREES, "epi_az"),
    "rhypo": Quantity(0, 5000, KILOMETRES, "rhyp hypocentral_distance"),
    "rrup": Quantity(0, 5000, KILOMETRES, "rup_dist rupture_distance"),
    "rjb": Quantity(0, 5000, KILOMETRES, "jb_dist"),
    "rx": Quantity(-5000, 5000, KILOMETRES, "rx_dist"),
    "ry0": Quantity(0, 5000, KILOMETRES, "ry0_dist"),
    "u_hp": Quantity(0, 50, _HERTZ),
    "v_hp": Quantity(0, 50, _HERTZ),
    "lowest_usable_frequency": Quantity(0, 100, _HERTZ),
    "shortest_usable_period": Quantity(0, 100, _SECONDS),
    "longest_usable_period": Quantity(0, 10_000, _SECONDS),
    "sensor_depth": Quantity(-1000, 10_000, METRES),
    "damping": Quantity(0, 100, {"%": 1}),
    "rotd_percentile": Quantity(0, 100, {}),
}
_TEXTS = {
    "event": "event_id esm_event_id",
    "station": "station_code station_id station_name",
    "station_type": "",
    "fm_type_code": "",
    "late_triggered": "late_triggered_flag_01 late_triggered_event_01",
    "component": "",
    "region": "",
    "geology": "",
    "soil": "",
}
_TERMS = [
    *(
        Term(name, tuple(q.others.split()), q.units, q.units in (LONGITUDE.units, LATITUDE.units))
        for name, q in QUANTITIES.items()
    ),
    *(Term(name, tuple(others.split())) for name, others in _TEXTS.items()),
]
# NGA-West2 has its own vocabulary, as its "Depth" is a soil class and its "Geology" a description.
_NGA_HEADINGS = {
    "event": "EQID",
    "station": "Station Name",
    "mw": "Earthquake Magnitude",
    "hypo_depth": "Hypocenter Depth",
    "hypo_lon": "Hypocenter Longitude",
    "hypo_lat": "Hypocenter Latitude",
    "st_longitude": "Station Longitude",
    "st_latitude": "Station Latitude",
    "strike": "Strike",
    "dip": "Dip",
    "rake": "Rake Angle",
    "ztor": "Depth to Top Of Fault Rupture Model",
    "length": "Fault Rupture Length for Calculation of Ry",
    "width": "Fault Rupture Width",
    "vs30": "Vs30 (m/s) selected for analysis",
    "z1pt0": "Northern CA/Southern CA - S4 Z1",
    "z2pt5": "Northern CA/Southern CA - S4 Z2.5",
    "repi": "EpiD",
    "rhypo": "HypD",
    "rrup": "ClstD",
    "rjb": "Joyner-Boore Dist.",
    "rx": "Rx",
    "lowest_usable_frequency": "Lowest Usable Freq - Ave. Component",
    "late_triggered": "Late S-trigger",
    "damping": "Damping",
    "rotd_percentile": "RotD percentile",
}


@dataclass(frozen=True)
class Layout:
    """A kind of flatfile. `passed_over` holds patterns of whole keys, apart by white space."""

    vocabulary: Vocabulary
    marks: tuple[str, ...] = ()  # headings, any of which tells the layout
    passed_over: str = ""
    is_rotated: bool = False  # whether a motion with no component in its heading is RotD50

    def passes_over(self, table: Table) -> set[int]:
        """Return the columns that belong to the layout and that nothing here needs."""
        pattern = re.compile("|".join(self.passed_over.split()))
        return {
            column
            for column, key in enumerate(table.keys)
            if pattern.fullmatch(key) or (self.marks and not key)
        }


_PLAIN = Layout(Vocabulary(_TERMS), passed_over="record")  # which `records read` writes
_ESM = Layout(
    _PLAIN.vocabulary,
    ("ev_nation_code", "epi_dist", "esm_event_id"),
    r"""eventtime (isc|usgs|ingv|emsc)(ev|event)id (ev|st)nationcode .*ref ml ms emecmwtype
    (strike|dip|rake)[12] mt(agency|identifier) eventsourceid (network|location|instrument)code
    (proximity|houn?sing|installation)(code)? stelevation ec8code.* vs30(calcmethod|meastype)
    slopedeg instrumenttypecode [uvw](channelcode|azimuthdeg|lp) w(hp|pg[avd]|t\d+)
    rotd(100|00)(pg[avd]|t\d+) ([uvw]|rotd\d+)(t90|housner|cav|ia) providedimcs origdb.* .*infoup.*
    .*homogflag distancesrecomputedflag eventtrt.* .*original geometry trt stbackarc""",
)
_STATION_LIST = Layout(
    _PLAIN.vocabulary,
    ("PGA_VALUE", "PGA_VALUE_1", "PGV_VALUE", "PGA_LN_SIGMA"),
    r".*lnsigma .*valuev mmi(value|stddev) references soiltype vs30type",
)
_NGA_WEST2 = Layout(
    Vocabulary(
        replace(term, others=(_NGA_HEADINGS[term.name],))
        for term in _TERMS
        if term.name in _NGA_HEADINGS
    ),
    ("Record Sequence Number", "ClstD"),
    r"""recordsequencenumber earthquake(name|inext.*) year mody hrmn station(sequencenumber|idno)
    magnitude.+ mo mechanism.* [pt](plunge|trend) coseismic.* basis.* finiterupture.* faultname
    faultrupturearea avg.* risetime static.* preferred.* averagevrvs percentof.* existenceof.*
    depthto(topofshallow|basement|franciscan).* sliprate campbell.* rmsd fwhw.* sourcetosite.*
    [xysdtuh] (theta|phi)d ssga ctildepr unusedcolumn\d* rf[np]hyp gmx.* brayand.* depth
    columnnotused measuredinferred.* sigmaof.* nehrp.* geolog.* owner stories instloc sitevisited
    ngatype age grainsize depositional.* .*h11z\d+ .*s4z15 basin hnorm r(s|ce|e)be1? filename
    h[12]azim.* typeof.* instrument.* peaprocessingflag npass nroll [hl]ph[12] factor
    lowestusablefreqh[12] avestrike type(crjb\d+)? crjb\d* idpv4 xci1? .*qualityflag lateptrigger
    idirectivity tp ry2""",
    is_rotated=True,
)
HEADINGS = ["mag", "depth", "vs30", *_PLAIN.vocabulary.names, *_NGA_HEADINGS.values()]


def layout_of(table: Table) -> Layout:
    """Return the known layout that a table has, or else the plain one."""
    known = (_NGA_WEST2, _ESM, _STATION_LIST)
    marked = (one for one in known if any(column_key(mark) in table.keys for mark in one.marks))
    return next(marked, _PLAIN)
