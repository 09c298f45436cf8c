<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <logicTree logicTreeID="ground_motion">
    <logicTreeBranchSet uncertaintyType="gmpeModel" branchSetID="g1" applyToTectonicRegionType="Active Shallow Crust">
      <logicTreeBranch branchID="g1_1">
        <uncertaintyModel>[FittedAdjustment]
table = "imt,c0,c1,tau,phi,records,events,min_magnitude,max_magnitude,min_distance,max_distance,base,base_arguments;PGA,0.10712666,0.49601608,0.18722213,0.56709553,85,12,4.5,6.8,13.8,494.7,BajajAnbazhagan2019,"</uncertaintyModel>
        <uncertaintyWeight>1</uncertaintyWeight>
      </logicTreeBranch>
    </logicTreeBranchSet>
  </logicTree>
</nrml>
