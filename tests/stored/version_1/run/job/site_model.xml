<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <siteModel>
    <site vs30Type="inferred" backarc="0" lon="77.2" lat="31.1" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="77.6" lat="30.9" vs30="400" z1pt0="289.16996" z2pt5="1.55857"/>
  </siteModel>
</nrml>
