<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <siteModel>
    <site vs30Type="inferred" backarc="0" lon="-70.65" lat="-33.45" vs30="760" z1pt0="33.72292" z2pt5="0.64023"/>
  </siteModel>
</nrml>
