<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.4" xmlns:gml="http://www.opengis.net/gml"><sourceModel name="old"><characteristicFaultSource id="b2-whole:1" name="The whole:1" tectonicRegion="Active Shallow Crust">
<incrementalMFD minMag="6.4" binWidth="0.2"><occurRates>0.004 0.002</occurRates></incrementalMFD><rake>0</rake><surface><planarSurface><topLeft lon="-70.8" lat="-33.6" depth="1"/>
<topRight lon="-70.8" lat="-33.4" depth="1"/><bottomLeft lon="-70.8" lat="-33.6" depth="14"/>
<bottomRight lon="-70.8" lat="-33.4" depth="14"/></planarSurface></surface></characteristicFaultSource></sourceModel></nrml>