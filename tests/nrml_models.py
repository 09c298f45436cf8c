"""Small source models and trees in NRML, around a site in Chile."""

import re

POINT_LIKE = """<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio>{law}
<nodalPlaneDist><nodalPlane probability="1" strike="10" dip="50" rake="90"/></nodalPlaneDist>
<hypoDepthDist><hypoDepth probability="1" depth="{depth}"/></hypoDepthDist>"""
LAW = '<truncGutenbergRichterMFD aValue="3.2" bValue="1" minMag="5" maxMag="6.6"/>'
BINS = '<incrementalMFD minMag="6.4" binWidth="0.2"><occurRates>0.004 0.002</occurRates></incrementalMFD>'
FLOATING = (
    f"<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>2</ruptAspectRatio>{BINS}<rake>90</rake>"
)
CRUST, SLAB = "Active Shallow Crust", "Deep slab"


def depths(top, bottom):
    return (
        f"<upperSeismoDepth>{top}</upperSeismoDepth><lowerSeismoDepth>{bottom}</lowerSeismoDepth>"
    )


def line(places):
    return f"<gml:LineString><gml:posList>{places}</gml:posList></gml:LineString>"


def source(tag, name, body, region=CRUST):
    return f'<{tag} id="{name}" name="The {name}" tectonicRegion="{region}">\n{body}</{tag}>'


PLANE = """<planarSurface><topLeft lon="-70.8" lat="-33.6" depth="1"/>
<topRight lon="-70.8" lat="-33.4" depth="1"/><bottomLeft lon="-70.8" lat="-33.6" depth="14"/>
<bottomRight lon="-70.8" lat="-33.4" depth="14"/></planarSurface>"""
AREA = source(
    "areaSource",
    "z1",
    "<areaGeometry><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>"
    "-71 -33.8 -70.3 -33.8 -70.3 -33.2 -71 -33.2</gml:posList></gml:LinearRing></gml:exterior>"
    f"</gml:Polygon>{depths(0, 20)}</areaGeometry>" + POINT_LIKE.format(law=LAW, depth=10),
)
DEEP = source(
    "pointSource",
    "deep",
    f"<pointGeometry><gml:Point><gml:pos>-70.6 -33.5</gml:pos></gml:Point>{depths(60, 120)}"
    "</pointGeometry>" + POINT_LIKE.format(law=BINS, depth=80),
    SLAB,
)
SIMPLE = source(
    "simpleFaultSource",
    "simple",
    f"<simpleFaultGeometry>{line('-70.55 -33.7 -70.5 -33.3')}<dip>45</dip>{depths(0, 15)}"
    f"</simpleFaultGeometry>{FLOATING}",
)
COMPLEX = source(
    "complexFaultSource",
    "complex",
    f"<complexFaultGeometry><faultTopEdge>{line('-70.9 -33.7 2 -70.9 -33.3 2')}</faultTopEdge>"
    f"<faultBottomEdge>{line('-70.75 -33.7 16 -70.75 -33.3 18')}</faultBottomEdge>"
    f"</complexFaultGeometry>{FLOATING}",
)
WHOLE = source(
    "characteristicFaultSource", "whole:1", f"{BINS}<rake>0</rake><surface>{PLANE}</surface>"
)
GRID = source(
    "multiPointSource",
    "grid",
    f"<multiPointGeometry><gml:posList>-70.6 -33.4 -70.7 -33.5</gml:posList>{depths(0, 20)}"
    "</multiPointGeometry>"
    + POINT_LIKE.format(
        depth=8,
        law='<multiMFD kind="truncGutenbergRichterMFD" size="2"><min_mag>5</min_mag>'
        "<max_mag>6</max_mag><a_val>2 2.2</a_val><b_val>1</b_val></multiMFD>",
    ),
)
CHANCE = source(
    "nonParametricSeismicSource",
    "chance",
    '<singlePlaneRupture probs_occur="0.8 0.2"><magnitude>6.7</magnitude><rake>0</rake>'
    f'<hypocenter lon="-70.8" lat="-33.5" depth="8"/>{PLANE}</singlePlaneRupture>',
)
MULTI = source(
    "multiFaultSource",
    "multi",
    '<multiPlanesRupture probs_occur="0.9 0.1"><magnitude>6.9</magnitude>'
    '<sectionIndexes indexes="0,1"/><rake>90</rake></multiPlanesRupture>',
    "Faulted",  # engine 3.25 fails on other surfaces that follow it in one task
)


def document(body, version="0.5"):
    return (
        f'<nrml xmlns="http://openquake.org/xmlns/nrml/{version}" '
        f'xmlns:gml="http://www.opengis.net/gml">{body}</nrml>'
    )


def old_model(*sources):
    return document(f'<sourceModel name="old">{"".join(sources)}</sourceModel>', "0.4")


def model_of_50_years(*sources):
    regions = [re.search('tectonicRegion="[^"]*"', s)[0] for s in sources]
    groups = "".join(
        f"<sourceGroup {r}>{s}</sourceGroup>" for r, s in zip(regions, sources, strict=True)
    )
    return document(f'<sourceModel name="new" investigation_time="50">{groups}</sourceModel>')


def section(number, south, north):
    profiles = (f"<profile>{line(f'-70.5 {y} 0 -70.4 {y} 14')}</profile>" for y in (south, north))
    return (
        f'<section name="s" id="{number}"><kiteSurface>{"".join(profiles)}</kiteSurface></section>'
    )


SECTIONS = document(
    f'<geometryModel name="g">{section(0, -33.7, -33.5)}{section(1, -33.5, -33.3)}</geometryModel>'
)


def tree(kind, sets):
    """Return a logic tree, given the weight of each branch by tectonic region."""
    text = ""
    for number, (region, weights) in enumerate(sets.items()):
        applies = f'applyToTectonicRegionType="{region}"' if region else ""
        text += f'<logicTreeBranchSet uncertaintyType="{kind}" branchSetID="s{number}" {applies}>'
        for index, (name, weight) in enumerate(weights.items()):
            text += (
                f'<logicTreeBranch branchID="b{number}{index}"><uncertaintyModel>{name}'
                f"</uncertaintyModel><uncertaintyWeight>{weight}</uncertaintyWeight></logicTreeBranch>"
            )
        text += "</logicTreeBranchSet>"
    return document(f'<logicTree logicTreeID="t">{text}</logicTree>')


WRAPPED = (
    "[ModifiableGMPE]\ngmpe.ChiouYoungs2008 = {}\nset_scale_median_scalar.scaling_factor = 1.3"
)
GSIMS = tree(
    "gmpeModel",
    {
        CRUST: {"BooreAtkinson2008": 0.7, WRAPPED: 0.3},
        SLAB: {"ZhaoEtAl2006SSlab": 1},
        "Faulted": {"ChiouYoungs2008": 1},
    },
)
