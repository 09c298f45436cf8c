<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <!-- The job's sources are merged for its own sites, and are valid for those sites only. -->
  <sourceModel name="own">
    <sourceGroup name="Active Shallow Crust" tectonicRegion="Active Shallow Crust">
      <multiPointSource id="zA:1" name="zone A">
        <multiPointGeometry>
          <gml:posList>-70.9000 -33.7000 -70.7000 -33.7000 -70.5000 -33.7000 -70.3000 -33.7000 -70.9000 -33.5000 -70.7000 -33.5000 -70.5000 -33.5000 -70.3000 -33.5000 -70.9000 -33.3000 -70.7000 -33.3000 -70.5000 -33.3000 -70.3000 -33.3000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.2894e-03 1.2894e-03 1.2894e-03 1.2894e-03 1.2924e-03 1.2924e-03 1.2924e-03 1.2924e-03 1.2954e-03 1.2954e-03 1.2954e-03 1.2954e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="10" dip="50" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:2" name="zone A">
        <multiPointGeometry>
          <gml:posList>-70.9000 -33.7000 -70.7000 -33.7000 -70.5000 -33.7000 -70.3000 -33.7000 -70.9000 -33.5000 -70.7000 -33.5000 -70.5000 -33.5000 -70.3000 -33.5000 -70.9000 -33.3000 -70.7000 -33.3000 -70.5000 -33.3000 -70.3000 -33.3000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>5.1331e-04 5.1331e-04 5.1331e-04 5.1331e-04 5.1450e-04 5.1450e-04 5.1450e-04 5.1450e-04 5.1569e-04 5.1569e-04 5.1569e-04 5.1569e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="10" dip="50" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:3" name="zone A">
        <multiPointGeometry>
          <gml:posList>-70.9000 -33.7000 -70.7000 -33.7000 -70.5000 -33.7000 -70.3000 -33.7000 -70.9000 -33.5000 -70.7000 -33.5000 -70.5000 -33.5000 -70.3000 -33.5000 -70.9000 -33.3000 -70.7000 -33.3000 -70.5000 -33.3000 -70.3000 -33.3000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>2.0435e-04 2.0435e-04 2.0435e-04 2.0435e-04 2.0483e-04 2.0483e-04 2.0483e-04 2.0483e-04 2.0530e-04 2.0530e-04 2.0530e-04 2.0530e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="10" dip="50" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:4" name="zone A">
        <multiPointGeometry>
          <gml:posList>-70.9000 -33.7000 -70.7000 -33.7000 -70.5000 -33.7000 -70.3000 -33.7000 -70.9000 -33.5000 -70.7000 -33.5000 -70.5000 -33.5000 -70.3000 -33.5000 -70.9000 -33.3000 -70.7000 -33.3000 -70.5000 -33.3000 -70.3000 -33.3000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>8.1354e-05 8.1354e-05 8.1354e-05 8.1354e-05 8.1543e-05 8.1543e-05 8.1543e-05 8.1543e-05 8.1731e-05 8.1731e-05 8.1731e-05 8.1731e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="10" dip="50" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zfault1:1" name="Ramp">
        <multiPointGeometry>
          <gml:posList>-70.4268 -33.6210 -70.4079 -33.3914</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>20</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.6095</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>6.5 6.5</magnitudes>
          <occurRates>1.0000e-03 1.0000e-03</occurRates>
          <lengths>1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="3.9" dip="45" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <pointSource id="zfault1:2" name="Ramp">
        <pointGeometry>
          <gml:Point>
            <gml:pos>-70.4173 -33.5062</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>20</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0205</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.0000e-04</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="3.9" dip="45" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </pointSource>
    </sourceGroup>
  </sourceModel>
</nrml>
