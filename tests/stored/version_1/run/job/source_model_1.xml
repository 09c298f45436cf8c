<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <!-- The job's sources are merged for its own sites, and are valid for those sites only. -->
  <sourceModel name="areas, distribution=smoothed">
    <sourceGroup name="crust" tectonicRegion="Active Shallow Crust">
      <multiPointSource id="zA:1" name="zone A">
        <multiPointGeometry>
          <gml:posList>76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>5 5 5 5 5 5 5</magnitudes>
          <occurRates>9.8191e-12 9.0851e-02 9.8191e-12 1.5810e-11 9.0851e-02 9.0851e-02 1.5810e-11</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:2" name="zone A">
        <multiPointGeometry>
          <gml:posList>76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>4.2862e-12 3.9658e-02 4.2862e-12 6.9014e-12 3.9658e-02 3.9658e-02 6.9014e-12</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:3" name="zone A">
        <multiPointGeometry>
          <gml:posList>76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>1.8710e-12 1.7311e-02 1.8710e-12 3.0126e-12 1.7311e-02 1.7311e-02 3.0126e-12</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:4" name="zone A">
        <multiPointGeometry>
          <gml:posList>76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>8.1672e-13 7.5567e-03 8.1672e-13 1.3150e-12 7.5567e-03 7.5567e-03 1.3150e-12</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:5" name="zone A">
        <multiPointGeometry>
          <gml:posList>76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>3.5651e-13 3.2986e-03 3.5651e-13 5.7404e-13 3.2986e-03 3.2986e-03 5.7404e-13</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="zA:6" name="zone A">
        <multiPointGeometry>
          <gml:posList>76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>7 7 7 7 7 7 7</magnitudes>
          <occurRates>9.3709e-14 8.6705e-04 9.3709e-14 1.5089e-13 8.6705e-04 8.6705e-04 1.5089e-13</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
    </sourceGroup>
  </sourceModel>
</nrml>
