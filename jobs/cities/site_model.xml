<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <siteModel>
    <site vs30Type="inferred" backarc="0" lon="79.32" lat="30.4" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="78.034" lat="30.324" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="74.862" lat="32.735" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="76.263" lat="32.091" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="76.126" lat="34.558" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="77.108" lat="31.958" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="77.584" lat="34.165" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="77.167" lat="31.104" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="74.806" lat="34.086" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
    <site vs30Type="inferred" backarc="0" lon="78.443" lat="30.73" vs30="1500" z1pt0="1.60355" z2pt5="0.52476"/>
  </siteModel>
</nrml>
