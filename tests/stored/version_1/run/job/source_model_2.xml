<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <!-- The job's sources are merged for its own sites, and are valid for those sites only. -->
  <sourceModel name="areas, distribution=uniform">
    <sourceGroup name="crust" tectonicRegion="Active Shallow Crust">
      <multiPointSource id="zA:1" name="zone A">
        <multiPointGeometry>
          <gml:posList>75.5000 29.5000 76.5000 29.5000 77.5000 29.5000 78.5000 29.5000 79.5000 29.5000 75.5000 30.5000 76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 79.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000 79.5000 31.5000 75.5000 32.5000 76.5000 32.5000 77.5000 32.5000 78.5000 32.5000 79.5000 32.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.3840e-02 1.3840e-02 1.3840e-02 1.3840e-02 1.3840e-02 1.3701e-02 1.3701e-02 1.3701e-02 1.3701e-02 1.3701e-02 1.3558e-02 1.3558e-02 1.3558e-02 1.3558e-02 1.3558e-02 1.3411e-02 1.3411e-02 1.3411e-02 1.3411e-02 1.3411e-02</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.5000 29.5000 76.5000 29.5000 77.5000 29.5000 78.5000 29.5000 79.5000 29.5000 75.5000 30.5000 76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 79.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000 79.5000 31.5000 75.5000 32.5000 76.5000 32.5000 77.5000 32.5000 78.5000 32.5000 79.5000 32.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>6.0414e-03 6.0414e-03 6.0414e-03 6.0414e-03 6.0414e-03 5.9808e-03 5.9808e-03 5.9808e-03 5.9808e-03 5.9808e-03 5.9184e-03 5.9184e-03 5.9184e-03 5.9184e-03 5.9184e-03 5.8542e-03 5.8542e-03 5.8542e-03 5.8542e-03 5.8542e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.5000 29.5000 76.5000 29.5000 77.5000 29.5000 78.5000 29.5000 79.5000 29.5000 75.5000 30.5000 76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 79.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000 79.5000 31.5000 75.5000 32.5000 76.5000 32.5000 77.5000 32.5000 78.5000 32.5000 79.5000 32.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>2.6372e-03 2.6372e-03 2.6372e-03 2.6372e-03 2.6372e-03 2.6107e-03 2.6107e-03 2.6107e-03 2.6107e-03 2.6107e-03 2.5835e-03 2.5835e-03 2.5835e-03 2.5835e-03 2.5835e-03 2.5555e-03 2.5555e-03 2.5555e-03 2.5555e-03 2.5555e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.5000 29.5000 76.5000 29.5000 77.5000 29.5000 78.5000 29.5000 79.5000 29.5000 75.5000 30.5000 76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 79.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000 79.5000 31.5000 75.5000 32.5000 76.5000 32.5000 77.5000 32.5000 78.5000 32.5000 79.5000 32.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.1512e-03 1.1512e-03 1.1512e-03 1.1512e-03 1.1512e-03 1.1396e-03 1.1396e-03 1.1396e-03 1.1396e-03 1.1396e-03 1.1277e-03 1.1277e-03 1.1277e-03 1.1277e-03 1.1277e-03 1.1155e-03 1.1155e-03 1.1155e-03 1.1155e-03 1.1155e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.5000 29.5000 76.5000 29.5000 77.5000 29.5000 78.5000 29.5000 79.5000 29.5000 75.5000 30.5000 76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 79.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000 79.5000 31.5000 75.5000 32.5000 76.5000 32.5000 77.5000 32.5000 78.5000 32.5000 79.5000 32.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>5.0250e-04 5.0250e-04 5.0250e-04 5.0250e-04 5.0250e-04 4.9746e-04 4.9746e-04 4.9746e-04 4.9746e-04 4.9746e-04 4.9227e-04 4.9227e-04 4.9227e-04 4.9227e-04 4.9227e-04 4.8693e-04 4.8693e-04 4.8693e-04 4.8693e-04 4.8693e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.5000 29.5000 76.5000 29.5000 77.5000 29.5000 78.5000 29.5000 79.5000 29.5000 75.5000 30.5000 76.5000 30.5000 77.5000 30.5000 78.5000 30.5000 79.5000 30.5000 75.5000 31.5000 76.5000 31.5000 77.5000 31.5000 78.5000 31.5000 79.5000 31.5000 75.5000 32.5000 76.5000 32.5000 77.5000 32.5000 78.5000 32.5000 79.5000 32.5000</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.3208e-04 1.3208e-04 1.3208e-04 1.3208e-04 1.3208e-04 1.3076e-04 1.3076e-04 1.3076e-04 1.3076e-04 1.3076e-04 1.2939e-04 1.2939e-04 1.2939e-04 1.2939e-04 1.2939e-04 1.2799e-04 1.2799e-04 1.2799e-04 1.2799e-04 1.2799e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
