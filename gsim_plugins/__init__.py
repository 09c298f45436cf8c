"""Ground-motion models for the OpenQuake engine. Importing this package registers them."""

from gsim_plugins.bajaj_anbazhagan_2019 import BajajAnbazhagan2019
from gsim_plugins.fitted import FittedAdjustment, FittedBajaj, FittedGuptaTrifunac
from gsim_plugins.fixed_hanging_wall import FixedHangingWall
from gsim_plugins.gupta_trifunac import (
    GuptaTrifunacHKS,
    GuptaTrifunacIBS,
    GuptaTrifunacNCR,
    GuptaTrifunacNEI,
    GuptaTrifunacNWH,
)
from gsim_plugins.lin_lee_2008_hindukush import LinLee2008Hindukush

__all__ = [
    "BajajAnbazhagan2019",
    "FittedAdjustment",
    "FittedBajaj",
    "FittedGuptaTrifunac",
    "FixedHangingWall",
    "GuptaTrifunacHKS",
    "GuptaTrifunacIBS",
    "GuptaTrifunacNCR",
    "GuptaTrifunacNEI",
    "GuptaTrifunacNWH",
    "LinLee2008Hindukush",
]
