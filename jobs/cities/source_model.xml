<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <!-- The job's sources are merged for its own sites, and are valid for those sites only. -->
  <sourceModel name="zones">
    <sourceGroup name="crust" tectonicRegion="Active Shallow Crust">
      <pointSource id="z1:1" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0439 37.8509</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.9631e-01</occurRates>
          <magnitudes>5</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z1:2" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0439 37.8509</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.1366e-01</occurRates>
          <magnitudes>5.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z1:3" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0439 37.8509</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0976e-01</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z1:4" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0439 37.8509</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8411e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z1:5" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0439 37.8509</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3442e-02</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z1:6" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0439 37.8509</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7039e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <multiPointSource id="z1:7" name="Pamir-Tian Shan block">
        <multiPointGeometry>
          <gml:posList>71.4983 37.2680 75.2083 38.6671</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>7.4 7.4</magnitudes>
          <occurRates>9.6031e-04 6.8579e-04</occurRates>
          <lengths>1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z1:8" name="Pamir-Tian Shan block">
        <multiPointGeometry>
          <gml:posList>71.4983 37.2680 75.2083 38.6671</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>7.8 7.8</magnitudes>
          <occurRates>3.3606e-04 2.3999e-04</occurRates>
          <lengths>1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z1:9" name="Pamir-Tian Shan block">
        <multiPointGeometry>
          <gml:posList>71.2162 36.9883 73.5166 38.3912 72.3077 37.8775 75.6017 38.6722</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>7.3951e-05 2.3033e-05 4.3493e-05 6.1107e-05</occurRates>
          <lengths>1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="262.5" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <pointSource id="z2:1" name="Tarim basin">
        <pointGeometry>
          <gml:Point>
            <gml:pos>77.5543 37.2910</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2583e-02</occurRates>
          <magnitudes>5</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z2:2" name="Tarim basin">
        <pointGeometry>
          <gml:Point>
            <gml:pos>77.5543 37.2910</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2834e-03</occurRates>
          <magnitudes>5.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z2:3" name="Tarim basin">
        <pointGeometry>
          <gml:Point>
            <gml:pos>77.5543 37.2910</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4581e-03</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z2:4" name="Tarim basin">
        <pointGeometry>
          <gml:Point>
            <gml:pos>77.5543 37.2910</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.9635e-04</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z2:5" name="Tarim basin">
        <pointGeometry>
          <gml:Point>
            <gml:pos>77.5543 37.2910</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.0496e-05</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </pointSource>
      <multiPointSource id="z4:1" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>74.3053 37.0857 77.2276 36.3355 77.9665 35.6941 78.2718 35.3868 78.2808 34.4378 78.8145 34.5362 78.1014 35.0662 78.6351 35.1645</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>4.1896e-01 2.1139e-01 1.6160e-01 7.9944e-02 8.4248e-03 7.4202e-03 1.1566e-02 1.0187e-02</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z4:2" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>74.3053 37.0857 77.5883 36.0439 76.8165 36.6679 77.6393 35.5414 78.2131 35.8091 77.8881 35.2895 78.5344 35.4535 78.5747 34.4199 78.0215 35.0679 78.3811 34.7044 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="11">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.4131e-01 3.7973e-02 3.3327e-02 2.3422e-02 3.1085e-02 1.0956e-02 1.6008e-02 3.4428e-03 3.3990e-03 2.3784e-03 3.4613e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z4:3" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>73.2629 36.5951 73.1409 37.1725 75.4518 36.8935 75.3298 37.4710 77.3967 35.8908 77.8160 36.2256 76.6249 36.5149 77.0442 36.8497 77.6393 35.5414 78.2131 35.8091 77.8881 35.2895 78.5344 35.4535 78.5747 34.4199 78.0215 35.0679 78.3811 34.7044 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>9.6759e-03 1.3730e-02 1.0027e-02 1.4229e-02 6.9535e-03 5.8543e-03 6.1027e-03 5.1380e-03 7.9001e-03 1.0484e-02 3.6954e-03 5.3992e-03 1.1612e-03 1.1464e-03 8.0220e-04 1.1674e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z4:4" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>73.2629 36.5951 73.1409 37.1725 75.4518 36.8935 75.3298 37.4710 77.3967 35.8908 77.8160 36.2256 76.6249 36.5149 77.0442 36.8497 77.7194 35.4306 77.5497 35.6654 78.2932 35.6983 78.1235 35.9331 77.8881 35.2895 78.5344 35.4535 78.5747 34.4199 78.0215 35.0679 78.3811 34.7044 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="18">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>3.2636e-03 4.6311e-03 3.3821e-03 4.7993e-03 2.3453e-03 1.9746e-03 2.0584e-03 1.7330e-03 1.4071e-03 1.2575e-03 1.8674e-03 1.6689e-03 1.2464e-03 1.8211e-03 3.9166e-04 3.8667e-04 2.7057e-04 3.9377e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="22"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z4:5" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>73.2629 36.5951 73.1409 37.1725 75.4518 36.8935 75.3298 37.4710 77.3967 35.8908 77.8160 36.2256 76.6249 36.5149 77.0442 36.8497 77.6393 35.5414 78.2131 35.8091 77.8881 35.2895 78.5344 35.4535 78.2808 34.4378 78.8145 34.5362 78.1014 35.0662 78.6351 35.1645</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.1008e-03 1.5620e-03 1.1407e-03 1.6187e-03 7.9105e-04 6.6600e-04 6.9426e-04 5.8451e-04 8.9873e-04 1.1927e-03 4.2040e-04 6.1423e-04 1.0903e-04 9.6032e-05 1.4969e-04 1.3184e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="26"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z4:6" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>73.2629 36.5951 73.1409 37.1725 75.4518 36.8935 75.3298 37.4710 77.3967 35.8908 77.8160 36.2256 76.6249 36.5149 77.0442 36.8497 77.6393 35.5414 78.2131 35.8091 77.8881 35.2895 78.5344 35.4535 78.5747 34.4199 78.0215 35.0679 78.3811 34.7044 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>3.7127e-04 5.2684e-04 3.8476e-04 5.4598e-04 2.6681e-04 2.2463e-04 2.3417e-04 1.9715e-04 3.0313e-04 4.0230e-04 1.4180e-04 2.0717e-04 4.4557e-05 4.3989e-05 3.0781e-05 4.4796e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z4:7" name="Karakoram area">
        <multiPointGeometry>
          <gml:posList>73.2629 36.5951 73.1409 37.1725 75.4518 36.8935 75.3298 37.4710 77.3967 35.8908 77.8160 36.2256 76.6249 36.5149 77.0442 36.8497 77.6393 35.5414 78.2131 35.8091 77.8881 35.2895 78.5344 35.4535 78.5747 34.4199 78.0215 35.0679 78.3811 34.7044 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.2523e-04 1.7770e-04 1.2977e-04 1.8415e-04 8.9992e-05 7.5766e-05 7.8981e-05 6.6496e-05 1.0224e-04 1.3569e-04 4.7826e-05 6.9876e-05 1.5028e-05 1.4837e-05 1.0382e-05 1.5109e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="275" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:1" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>81.5263 34.4080 78.8841 36.4491 80.8505 35.7553 79.2161 34.2930 80.1641 34.7521</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>5 5 5 5 5</magnitudes>
          <occurRates>5.4150e-01 1.6657e-01 1.6925e-01 6.2257e-02 8.5981e-02</occurRates>
          <lengths>1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:2" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>81.4405 33.8552 81.6563 35.2453 79.5679 36.1335 77.7369 36.9786 80.8505 35.7553 79.3098 34.1637 79.0375 34.5394 80.2577 34.6229 79.9855 34.9985</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1563</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="9">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.1627e-01 7.6753e-02 3.7200e-02 2.2174e-02 6.0328e-02 1.4555e-02 7.6361e-03 2.0102e-02 1.0546e-02</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:3" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>80.6627 33.9359 82.2818 33.7679 80.8785 35.3260 82.4976 35.1581 79.3426 35.8073 79.7783 36.4381 77.5117 36.6524 77.9473 37.2832 80.8505 35.7553 80.1302 34.7430 78.9248 34.1036 78.8853 34.5737 79.6333 34.1434 79.5938 34.6135</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.3871</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>2.1535e-02 1.9909e-02 1.4216e-02 1.3143e-02 6.4039e-03 6.8562e-03 3.8172e-03 4.0868e-03 2.1504e-02 1.0060e-02 1.7541e-03 1.5461e-03 2.9098e-03 2.5648e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:4" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>80.9221 34.8512 82.3582 35.0744 80.4581 33.8262 80.7046 34.4226 82.1860 33.3489 82.4325 33.9454 80.8505 35.7553 79.3599 35.7358 78.5516 36.6084 79.8448 36.5073 77.2396 37.1965 79.9614 34.6106 80.3304 34.9002 78.9248 34.1036 78.8853 34.5737 79.6333 34.1434 79.5938 34.6135</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.6639</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="17">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>5.6845e-03 6.1686e-03 3.4979e-03 3.1834e-03 3.1361e-03 2.8541e-03 7.6652e-03 1.9416e-03 2.5282e-03 1.9086e-03 1.1655e-03 1.9460e-03 1.6399e-03 6.2526e-04 5.5112e-04 1.0372e-03 9.1421e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="22"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:5" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>80.4581 33.8262 81.0108 34.4698 80.7046 34.4226 80.8009 35.3722 82.1860 33.3489 82.4469 34.6930 82.4325 33.9454 82.2370 35.5955 80.6038 35.6063 79.3599 35.7358 78.5516 36.6084 81.3200 36.0390 79.8448 36.5073 77.2396 37.1965 79.9614 34.6106 80.3304 34.9002 78.9248 34.1036 78.8853 34.5737 79.6333 34.1434 79.5938 34.6135</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.9961</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.2468e-03 1.1699e-03 1.1347e-03 8.5631e-04 1.1179e-03 1.2696e-03 1.0174e-03 9.2924e-04 1.7913e-03 6.9209e-04 9.0119e-04 9.4093e-04 6.8032e-04 4.1545e-04 6.9364e-04 5.8455e-04 2.2287e-04 1.9645e-04 3.6971e-04 3.2587e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="26"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:6" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>80.4581 33.8262 81.0108 34.4698 80.7046 34.4226 80.8009 35.3722 82.1860 33.3489 82.4469 34.6930 82.4325 33.9454 82.2370 35.5955 80.6038 35.6063 79.3599 35.7358 78.5516 36.6084 81.3200 36.0390 79.8448 36.5073 77.2396 37.1965 79.9614 34.6106 80.3304 34.9002 78.9248 34.1036 78.8853 34.5737 79.6333 34.1434 79.5938 34.6135</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.8184</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>4.4443e-04 4.1702e-04 4.0448e-04 3.0523e-04 3.9846e-04 4.5254e-04 3.6264e-04 3.3123e-04 6.3852e-04 2.4670e-04 3.2123e-04 3.3540e-04 2.4250e-04 1.4809e-04 2.4725e-04 2.0836e-04 7.9443e-05 7.0024e-05 1.3178e-04 1.1616e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:7" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>80.6627 33.9359 82.2818 33.7679 80.8785 35.3260 82.4976 35.1581 79.3426 35.8073 79.7783 36.4381 77.5117 36.6524 77.9473 37.2832 80.6038 35.6063 81.3200 36.0390 80.1302 34.7430 78.9248 34.1036 78.8853 34.5737 79.6333 34.1434 79.5938 34.6135</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>7.0795</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="15">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>3.4765e-04 3.2140e-04 2.2950e-04 2.1217e-04 1.0338e-04 1.1068e-04 6.1623e-05 6.5975e-05 2.2760e-04 1.1955e-04 1.6240e-04 2.8318e-05 2.4960e-05 4.6974e-05 4.1404e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:8" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>81.0007 33.9724 79.3599 35.7358 80.1944 34.2259 79.8448 36.5073 79.9614 34.6106 80.3304 34.9002 79.6247 34.1442 79.5819 34.6073 78.7964 34.1022 79.2263 34.1176 78.7707 34.5825 79.2006 34.5978</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>17.783</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.6452e-05 1.1072e-05 1.6913e-05 1.0883e-05 1.1097e-05 9.3514e-06 5.4016e-06 4.8211e-06 2.0177e-06 2.1104e-06 1.7034e-06 1.7816e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="236.762" dip="90" rake="0"/>
          <nodalPlane probability="0.444444444" strike="260" dip="90" rake="0"/>
          <nodalPlane probability="0.277777778" strike="283.238" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z5:9" name="Kunlun and western Tibet area">
        <multiPointGeometry>
          <gml:posList>81.0108 34.4698 80.8009 35.3722 82.4469 34.6930 82.2370 35.5955 82.0790 33.6993 80.6038 35.6063 78.5516 36.6084 81.3200 36.0390 77.2396 37.1965</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>17.783</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="9">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.8716e-05 1.3699e-05 2.0310e-05 1.4866e-05 3.8893e-05 2.8657e-05 1.4417e-05 1.5053e-05 6.6462e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="260" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:1" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>71.2617 35.2844 73.1697 36.1117 73.2467 35.0160 74.1130 35.1913 74.4593 35.7909</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>5 5 5 5 5</magnitudes>
          <occurRates>7.1025e-01 3.3050e-01 1.9540e-01 1.0431e-01 8.5372e-02</occurRates>
          <lengths>1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:2" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>71.2617 35.2844 73.1697 36.1117 72.8890 34.9969 73.6408 35.0372 74.3195 35.1122 73.7208 35.3415 74.6658 35.7118 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>2.4401e-01 1.1355e-01 3.5191e-02 3.1940e-02 2.3476e-02 1.2361e-02 1.9214e-02 1.0116e-02</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:3" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>71.0225 34.6378 71.5503 36.0641 72.6956 36.0813 73.7308 36.1477 72.8984 34.8800 74.3195 35.1122 72.8643 35.3020 73.7208 35.3415 73.6502 34.9203 74.6658 35.7118 73.6161 35.3423 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>4.5827e-02 3.8005e-02 2.1142e-02 1.7868e-02 8.7430e-03 8.0655e-03 3.3471e-03 4.2467e-03 7.9354e-03 6.6010e-03 3.0379e-03 3.4756e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:4" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>70.7338 34.7087 71.8852 34.4261 71.2617 36.1349 72.4130 35.8523 72.7322 35.7025 72.6654 36.3934 73.7674 35.7689 73.7006 36.4599 72.8984 34.8800 74.3195 35.1122 72.8643 35.3020 73.7208 35.3415 73.6502 34.9203 74.6658 35.7118 73.6161 35.3423 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.1798e-02 3.9467e-03 9.7839e-03 3.2731e-03 3.2812e-03 3.9821e-03 2.7732e-03 3.3656e-03 3.0037e-03 2.7710e-03 1.1499e-03 1.4590e-03 2.7263e-03 2.2678e-03 1.0437e-03 1.1941e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="22"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:5" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>70.7338 34.7087 71.8852 34.4261 71.2617 36.1349 72.4130 35.8523 72.7322 35.7025 72.6654 36.3934 73.7674 35.7689 73.7006 36.4599 72.8984 34.8800 74.3195 35.1122 72.8643 35.3020 73.7208 35.3415 73.6502 34.9203 74.6658 35.7118 73.6161 35.3423 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>4.0531e-03 1.3559e-03 3.3613e-03 1.1245e-03 1.1273e-03 1.3681e-03 9.5275e-04 1.1563e-03 1.0320e-03 9.5199e-04 3.9506e-04 5.0125e-04 9.3664e-04 7.7913e-04 3.5857e-04 4.1023e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="26"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:6" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>70.7338 34.7087 71.8852 34.4261 71.2617 36.1349 72.4130 35.8523 72.7322 35.7025 72.6654 36.3934 73.7674 35.7689 73.7006 36.4599 72.8984 34.8800 74.3195 35.1122 72.8643 35.3020 73.7208 35.3415 73.6502 34.9203 74.6658 35.7118 73.6161 35.3423 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.3925e-03 4.6584e-04 1.1548e-03 3.8633e-04 3.8729e-04 4.7002e-04 3.2732e-04 3.9724e-04 3.5453e-04 3.2706e-04 1.3573e-04 1.7221e-04 3.2179e-04 2.6768e-04 1.2319e-04 1.4094e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:7" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>70.7338 34.7087 71.8852 34.4261 71.2617 36.1349 72.4130 35.8523 72.7322 35.7025 72.6654 36.3934 73.7674 35.7689 73.7006 36.4599 72.8890 34.9969 73.6408 35.0372 74.3195 35.1122 73.7208 35.3415 74.6658 35.7118 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>4.7840e-04 1.6004e-04 3.9675e-04 1.3273e-04 1.3306e-04 1.6148e-04 1.1245e-04 1.3648e-04 1.6843e-04 1.5288e-04 1.1237e-04 5.9163e-05 9.1962e-05 4.8420e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z6:8" name="Kohistan-Nanga Parbat area">
        <multiPointGeometry>
          <gml:posList>70.7338 34.7087 71.8852 34.4261 71.2617 36.1349 72.4130 35.8523 72.7322 35.7025 72.6654 36.3934 73.7674 35.7689 73.7006 36.4599 72.8890 34.9969 73.6408 35.0372 74.3195 35.1122 73.7208 35.3415 74.6658 35.7118 74.0671 35.9412</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.6436e-04 5.4984e-05 1.3631e-04 4.5599e-05 4.5713e-05 5.5477e-05 3.8635e-05 4.6888e-05 5.7867e-05 5.2522e-05 3.8604e-05 2.0326e-05 3.1594e-05 1.6635e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z7:1" name="Ladakh block">
        <multiPointGeometry>
          <gml:posList>78.9453 32.8303 75.1440 35.5769 76.1524 36.1406 76.8730 35.5393 77.3103 34.9499 77.2757 35.2913 74.9632 34.5663 76.0943 35.1982 75.3599 34.6352 76.4989 35.2296 74.8387 35.0527 76.0443 35.6355 75.2355 35.1216 76.4490 35.6669 78.4781 34.1340 75.6833 35.2521 77.9079 33.3783 76.6237 33.9686 78.5667 33.7361 76.3432 34.1270 78.2520 34.3086 76.6870 34.3138 78.2482 33.9295 76.6050 34.7750 77.9906 34.3832 78.0744 34.0118 76.8772 34.7382 78.1976 34.4606 78.2109 34.0791 77.7762 34.5722 78.2513 34.1619 77.9898 34.5662 78.0024 34.1481 77.7870 34.8318 78.0428 34.2309 78.0006 34.8257 77.5131 34.7852 77.9627 33.9681 76.2231 34.2459 76.3599 34.2657 76.4473 34.3815 75.6963 34.4979 77.8964 34.0542 76.1407 34.3329 76.2852 34.3542 76.5900 34.4635 75.5922 34.6704 75.9224 34.1300 77.0187 33.9819 76.3753 34.4584 75.5398 34.7998 76.1072 34.1659 76.8038 34.1041 76.2912 34.5651 75.5240 34.9647 75.8778 34.2859 77.2557 34.2649 76.5580 34.5561 75.9767 34.8281 76.0625 34.3217 77.0408 34.3870 76.4738 34.6628 75.9609 34.9930 77.6500 34.0500 77.7500 34.0500 77.7500 34.1500 77.8500 34.1500 77.7500 34.2500 77.8500 34.2500 77.9500 34.2500 77.7500 34.3500 77.8500 34.3500 76.1500 34.4500 76.2500 34.4500 76.2500 34.5500 77.0853 33.7936 77.3920 34.6317 75.7489 34.2964 77.9338 33.8166 77.5546 34.4085 76.2972 34.8533 77.8528 33.9385 77.6422 34.5997 76.1374 34.9294 77.5500 34.1500 77.6500 34.1500 76.0500 34.4500 75.9500 34.5500 76.0500 34.5500 77.4920 33.7316 77.8242 33.7954 75.9561 34.3563 76.1837 34.7232 77.7112 33.9457 75.8961 34.4530 76.3200 34.7258 77.3203 34.0679 77.4313 34.0442 77.3512 34.1659 77.4621 34.1422 77.5500 34.0500 77.4500 34.2500 77.5500 34.2500 77.6500 34.2500 77.6500 34.3500 76.1500 34.5500 75.9500 34.6500 76.0500 34.6500 76.1500 34.6500 76.0500 34.7500 77.4991 33.9438</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="111">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>3.5399e-02 6.5486e-02 6.2745e-02 2.8014e-02 1.5715e-02 1.6328e-02 3.7282e-03 2.6492e-03 5.2564e-03 3.4332e-03 6.2182e-03 5.8012e-03 8.7669e-03 7.5180e-03 1.1642e-02 1.4140e-02 2.7929e-03 2.3479e-03 3.7811e-03 5.3453e-03 6.4874e-03 3.8311e-03 1.8925e-03 1.5341e-03 3.1570e-03 4.0313e-03 1.8266e-03 3.0871e-03 2.0600e-03 1.5073e-03 1.7264e-03 1.0504e-03 2.5302e-03 9.4137e-04 2.1205e-03 6.5600e-04 2.1972e-03 1.0499e-03 1.5838e-03 1.3608e-03 1.4078e-03 9.1649e-04 1.7541e-03 1.0691e-03 1.9273e-03 7.2564e-04 7.4259e-04 3.7633e-04 8.6538e-05 9.1141e-04 2.0866e-04 1.0173e-03 2.5740e-04 4.2450e-04 6.3072e-04 2.4303e-04 8.6662e-05 4.7859e-04 1.3802e-04 6.5697e-04 2.5777e-04 2.2290e-04 4.1719e-04 2.7821e-04 4.6544e-04 4.8064e-04 7.8737e-04 3.3489e-04 5.6042e-04 9.7102e-04 2.1887e-04 3.5135e-04 6.0489e-04 8.0655e-04 3.9390e-04 4.8069e-04 8.4489e-04 1.3395e-03 4.1048e-04 4.5782e-04 5.5616e-04 6.7424e-04 5.9799e-04 6.3997e-04 2.1683e-04 3.2914e-04 3.2057e-04 6.9327e-05 1.6013e-04 1.6962e-04 1.0582e-04 2.4395e-04 3.6167e-04 4.5370e-04 2.3052e-04 3.5655e-04 2.8887e-05 8.3313e-05 3.8021e-05 1.0966e-04 1.6695e-04 8.1157e-05 1.6161e-04 2.3896e-04 1.5140e-04 3.0209e-04 3.3776e-05 7.7571e-05 1.4476e-04 8.6929e-05 1.2430e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z7:2" name="Ladakh block">
        <multiPointGeometry>
          <gml:posList>79.4424 32.5240 74.9201 35.4795 75.8583 35.9447 78.5407 33.0796 75.4344 35.7034 76.4014 36.3065 76.8833 35.3546 76.8565 35.8380 77.1279 34.9373 76.0943 35.1982 77.4924 34.9624 76.4989 35.2296 77.0934 35.2788 76.0443 35.6355 77.4578 35.3038 76.4490 35.6669 75.0890 35.0989 78.5925 34.0143 75.5005 35.2310 78.4153 34.1997 75.9005 35.2773 77.9818 33.2861 76.5736 33.9084 75.3330 34.4850 77.7972 33.5167 76.6895 34.0476 75.4995 34.6756 78.6405 33.6439 76.2932 34.0668 74.9366 34.7200 78.4559 33.8745 76.4090 34.2060 75.1031 34.9106 78.2482 33.9295 78.1968 34.2566 76.6193 34.2694 76.6050 34.7750 77.9906 34.3832 78.0744 34.0118 78.3357 34.3877 76.8553 34.4242 76.8772 34.7382 78.1976 34.4606 78.2109 34.0791 77.7762 34.5722 78.2513 34.1619 77.9898 34.5662 78.0024 34.1481 77.7870 34.8318 78.0428 34.2309 78.0006 34.8257 76.1500 34.4500 76.2500 34.4500 76.2500 34.5500 77.5131 34.7852 77.9627 33.9681 76.0573 34.1562 76.2231 34.2459 76.3599 34.2657 76.4473 34.3815 75.6963 34.4979 75.5279 34.9237 77.8964 34.0542 76.0127 34.3120 76.1407 34.3329 76.2852 34.3542 76.5900 34.4635 75.5922 34.6704 75.9649 34.9520 77.0187 33.9819 76.3753 34.4584 77.8269 34.1766 76.8038 34.1041 76.2912 34.5651 77.9490 34.2156 77.2557 34.2649 76.5580 34.5561 77.7672 34.3035 77.0408 34.3870 76.4738 34.6628 77.8893 34.3425 77.6500 34.0500 77.7500 34.0500 77.7500 34.1500 77.8835 33.8924 77.0853 33.7936 77.3920 34.6317 75.7489 34.2964 77.5546 34.4085 76.2972 34.8533 77.6422 34.5997 76.1374 34.9294 75.9744 34.3730 75.8659 34.4260 76.0632 34.4965 75.9547 34.5495 77.5500 34.1500 77.6500 34.1500 77.4500 34.2500 77.5500 34.2500 77.6500 34.2500 77.6500 34.3500 77.4920 33.7316 77.7326 33.9172 77.4708 33.9244 77.4027 34.0503 76.1837 34.7232 77.5528 34.0390 77.4336 34.1483 76.3200 34.7258 76.0879 34.5377 76.1692 34.5747 75.9927 34.6798 76.0741 34.7168</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="114">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>7.7446e-03 1.8031e-02 1.4026e-02 9.5136e-03 1.3896e-02 1.6564e-02 8.4385e-03 5.2191e-03 3.8289e-03 1.2916e-03 3.8329e-03 1.6738e-03 3.9780e-03 2.8282e-03 3.9822e-03 3.6652e-03 6.1347e-03 2.0111e-03 3.7440e-03 3.6645e-03 3.1494e-03 8.1689e-04 6.5005e-04 1.3107e-03 5.4472e-04 4.9464e-04 7.8807e-04 1.1059e-03 1.4799e-03 2.1561e-03 7.3746e-04 1.1261e-03 1.2964e-03 9.2266e-04 1.9070e-03 1.3317e-03 7.4791e-04 1.5391e-03 1.9654e-03 1.2558e-03 5.3609e-04 8.9054e-04 1.5050e-03 1.0043e-03 7.3486e-04 8.4165e-04 5.1210e-04 1.2336e-03 4.5894e-04 1.0338e-03 3.1982e-04 2.9490e-04 3.9322e-04 1.9204e-04 1.0712e-03 5.1187e-04 6.7943e-04 7.7216e-04 6.6344e-04 6.8635e-04 4.4681e-04 4.0922e-04 8.5519e-04 4.3878e-04 5.2121e-04 9.3960e-04 3.5377e-04 3.6204e-04 2.7068e-04 4.2190e-05 4.4434e-04 5.0862e-04 1.2549e-04 2.0695e-04 4.6942e-04 4.2250e-05 2.3332e-04 3.0876e-04 1.2567e-04 1.0867e-04 2.8496e-04 1.3563e-04 2.2692e-04 2.3432e-04 5.2883e-04 2.3435e-04 4.1191e-04 6.5305e-04 2.2320e-04 2.7115e-04 2.9154e-04 3.1201e-04 1.7451e-04 7.4976e-05 1.7486e-04 7.5123e-05 1.0571e-04 1.6046e-04 3.9566e-05 7.8790e-05 1.1650e-04 7.3811e-05 8.2695e-05 2.7278e-04 4.2484e-05 5.4701e-05 1.7632e-04 9.9507e-05 7.1999e-05 1.7383e-04 5.1326e-05 1.4943e-04 2.9083e-05 8.4675e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z7:3" name="Ladakh block">
        <multiPointGeometry>
          <gml:posList>75.8583 35.9447 76.4014 36.3065 79.3255 32.3952 74.9789 35.3879 79.6402 32.7419 74.7772 35.7022 78.4237 32.9508 75.4932 35.6117 78.7385 33.2975 75.2916 35.9261 76.8833 35.3546 76.8565 35.8380 77.1279 34.9373 76.0943 35.1982 77.4924 34.9624 76.4989 35.2296 77.0934 35.2788 76.0443 35.6355 77.4578 35.3038 76.4490 35.6669 78.5925 34.0143 74.8425 34.9980 78.4153 34.1997 75.2344 35.1585 77.9818 33.2861 76.5736 33.9084 75.3330 34.4850 75.5207 35.1126 77.7972 33.5167 76.6895 34.0476 75.4995 34.6756 75.4827 35.3356 78.6405 33.6439 76.2932 34.0668 74.9366 34.7200 75.9207 35.1589 78.4559 33.8745 76.4090 34.2060 75.1031 34.9106 75.8827 35.3819 78.2482 33.9295 78.1968 34.2566 76.6193 34.2694 76.6050 34.7750 77.9906 34.3832 78.0744 34.0118 78.3357 34.3877 76.8553 34.4242 76.8772 34.7382 78.1976 34.4606 78.2109 34.0791 76.4254 34.3887 77.7762 34.5722 78.2513 34.1619 76.6131 34.4495 77.9898 34.5662 78.0024 34.1481 76.3478 34.5510 77.7870 34.8318 78.0428 34.2309 76.5355 34.6119 78.0006 34.8257 77.5131 34.7852 77.9627 33.9681 76.0573 34.1562 76.2231 34.2459 76.3599 34.2657 76.1877 34.4440 76.8579 34.0733 75.6963 34.4979 75.5279 34.9237 77.8964 34.0542 76.0127 34.3120 76.1407 34.3329 76.2852 34.3542 76.2643 34.5181 77.0949 34.3563 75.5922 34.6704 75.9649 34.9520 77.8269 34.1766 77.5396 34.4303 77.9490 34.2156 77.6409 34.5865 77.7672 34.3035 77.2574 34.5546 77.8893 34.3425 77.3588 34.7108 77.8835 33.8924 77.0853 33.7936 75.7489 34.2964 77.7030 34.0473 75.9417 34.3889 76.2972 34.8533 77.7580 34.1423 76.0306 34.5124 76.1374 34.9294 77.4327 33.9425 77.4948 34.1755 76.1557 34.5810 77.5572 34.0041 77.6340 34.1625 76.0361 34.6727 77.3339 34.0778 77.5148 34.3202 76.3052 34.7134 77.4584 34.1395 77.6540 34.3072 76.1856 34.8051 77.4920 33.7316 77.7326 33.9172</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="110">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>6.8383e-03 8.0753e-03 2.3731e-03 6.2286e-03 1.4026e-03 2.5619e-03 2.9151e-03 4.8001e-03 1.7230e-03 1.9744e-03 4.1140e-03 2.5445e-03 1.8667e-03 6.2968e-04 1.8686e-03 8.1603e-04 1.9394e-03 1.3789e-03 1.9414e-03 1.7869e-03 9.8048e-04 1.1101e-03 1.7866e-03 1.8808e-03 3.9826e-04 3.1692e-04 6.3899e-04 8.5605e-04 2.6557e-04 2.4115e-04 3.8420e-04 9.6926e-04 5.3917e-04 7.2149e-04 1.0511e-03 7.2010e-04 3.5953e-04 5.4900e-04 6.3202e-04 8.1533e-04 4.4982e-04 9.2973e-04 6.4923e-04 3.6463e-04 7.5036e-04 9.5817e-04 6.1223e-04 2.6136e-04 4.3416e-04 7.3374e-04 4.8962e-04 4.3788e-04 3.5827e-04 4.1033e-04 1.9309e-04 2.4966e-04 6.0140e-04 2.5009e-04 2.2375e-04 5.0401e-04 1.1028e-04 1.5592e-04 5.2223e-04 2.4955e-04 3.3124e-04 3.7645e-04 3.2344e-04 2.6796e-04 8.1748e-05 2.1783e-04 1.9951e-04 4.1693e-04 2.1392e-04 2.5410e-04 4.5808e-04 1.6114e-04 8.1866e-05 1.7650e-04 1.3196e-04 2.4797e-04 1.1553e-04 2.2885e-04 1.8818e-04 1.5053e-04 5.6322e-05 1.3893e-04 9.1741e-05 2.5782e-04 1.1425e-04 3.1838e-04 1.6242e-04 1.2163e-04 1.3219e-04 1.2857e-04 1.2187e-04 1.5211e-04 1.8026e-05 4.8249e-05 1.1509e-04 5.0505e-05 1.3403e-04 5.6811e-05 1.6430e-05 2.5935e-05 1.0187e-04 4.6033e-05 7.2044e-05 5.0285e-05 4.0316e-05 1.3299e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z7:4" name="Ladakh block">
        <multiPointGeometry>
          <gml:posList>74.9789 35.3879 75.9660 35.8350 74.7772 35.7022 75.7035 36.1024 75.4932 35.6117 76.5091 36.1968 75.2916 35.9261 76.2465 36.4642 79.3871 32.5739 78.3915 32.7628 77.1279 34.9373 76.0943 35.1982 76.7573 35.3499 78.8804 32.8755 77.4924 34.9624 76.4989 35.2296 77.0655 35.3615 78.2309 33.2358 77.0934 35.2788 76.0443 35.6355 76.7305 35.8332 78.7197 33.3485 77.4578 35.3038 76.4490 35.6669 77.0387 35.8448 78.5925 34.0143 74.8425 34.9980 78.4153 34.1997 75.2344 35.1585 77.9818 33.2861 76.5736 33.9084 75.3330 34.4850 75.5207 35.1126 77.7972 33.5167 76.6895 34.0476 75.4995 34.6756 75.4827 35.3356 78.6405 33.6439 76.2932 34.0668 74.9366 34.7200 75.9207 35.1589 78.4559 33.8745 76.4090 34.2060 75.1031 34.9106 75.8827 35.3819 78.2482 33.9295 78.1968 34.2566 76.6193 34.2694 76.6050 34.7750 77.9906 34.3832 78.0744 34.0118 78.3357 34.3877 76.8553 34.4242 76.8772 34.7382 78.1976 34.4606 78.2109 34.0791 75.9999 34.1374 76.2929 34.2762 76.4254 34.3887 77.3459 34.4903 77.7762 34.5722 78.2513 34.1619 75.9292 34.2564 76.3708 34.3103 76.6131 34.4495 77.6064 34.4986 77.9898 34.5662 78.0024 34.1481 76.2109 34.2225 76.1833 34.4460 76.3478 34.5510 77.3327 34.7701 77.7870 34.8318 78.0428 34.2309 76.1402 34.3415 76.2612 34.4801 76.5355 34.6119 77.5932 34.7784 78.0006 34.8257 77.9627 33.9681 76.8579 34.0733 75.6963 34.4979 75.5279 34.9237 77.8964 34.0542 77.0949 34.3563 75.5922 34.6704 75.9649 34.9520 77.6504 34.0535 77.8269 34.1766 77.7643 34.1076 77.9490 34.2156 77.5317 34.2229 77.7672 34.3035 77.6455 34.2771 77.8893 34.3425 77.8835 33.8924 77.0853 33.7936 75.7489 34.2964 77.5244 33.9879 75.9417 34.3889 76.2972 34.8533 77.4257 34.1233 76.0306 34.5124 76.1374 34.9294 76.1557 34.5810 76.0361 34.6727 76.3052 34.7134 76.1856 34.8051 77.4920 33.7316 77.8242 33.7954 77.7112 33.9457</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="111">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>3.0366e-03 1.9662e-03 1.2490e-03 1.3676e-03 2.3402e-03 2.3219e-03 9.6256e-04 1.6150e-03 1.8036e-03 5.6531e-04 9.1006e-04 3.0699e-04 1.1858e-03 7.3750e-04 9.1101e-04 3.9784e-04 8.1994e-04 4.3201e-04 9.4551e-04 6.7223e-04 7.3338e-04 5.6359e-04 9.4650e-04 8.7117e-04 5.0712e-04 4.7801e-04 5.4119e-04 8.7100e-04 9.1694e-04 1.9416e-04 1.5451e-04 3.1153e-04 4.1735e-04 1.2947e-04 1.1757e-04 1.8731e-04 4.7254e-04 2.6286e-04 3.5175e-04 5.1246e-04 3.5107e-04 1.7528e-04 2.6765e-04 3.0813e-04 3.9750e-04 2.1930e-04 4.5327e-04 3.1652e-04 1.7777e-04 3.6582e-04 4.6714e-04 2.9848e-04 1.2742e-04 2.1167e-04 3.5772e-04 2.3870e-04 8.9472e-05 1.5799e-04 2.1348e-04 5.1081e-05 1.7466e-04 2.0005e-04 7.1485e-05 1.5765e-04 9.4138e-05 1.0382e-04 1.2172e-04 2.9320e-04 2.2915e-04 1.3743e-04 1.2193e-04 1.0551e-04 1.0908e-04 2.4572e-04 1.8308e-04 1.3714e-04 5.3767e-05 2.1444e-04 7.6016e-05 1.2166e-04 3.9854e-05 1.0620e-04 9.7264e-05 2.0326e-04 3.9912e-05 8.6050e-05 6.4336e-05 7.3225e-05 1.2089e-04 9.3838e-05 1.1157e-04 4.8843e-05 7.3387e-05 6.2593e-05 6.7731e-05 1.2570e-04 5.5702e-05 1.5522e-04 3.3411e-05 5.9300e-05 6.4447e-05 3.0453e-05 5.9416e-05 7.4159e-05 5.6108e-05 2.7697e-05 4.9662e-05 2.4515e-05 1.9655e-05 1.2262e-05 5.2573e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="22"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z7:5" name="Ladakh block">
        <multiPointGeometry>
          <gml:posList>74.9789 35.3879 75.9660 35.8350 74.7772 35.7022 75.7035 36.1024 75.4932 35.6117 76.5091 36.1968 75.2916 35.9261 76.2465 36.4642 79.6705 32.3989 79.1775 32.7034 78.3915 32.7628 77.1279 34.9373 76.7573 35.3499 78.8804 32.8755 77.4924 34.9624 77.0655 35.3615 78.2309 33.2358 77.0934 35.2788 76.7305 35.8332 78.7197 33.3485 77.4578 35.3038 77.0387 35.8448 78.5925 34.0143 74.8425 34.9980 76.0278 35.5982 78.4153 34.1997 75.2344 35.1585 76.4473 35.6873 77.9818 33.2861 76.5736 33.9084 75.3330 34.4850 75.5207 35.1126 76.4046 35.0892 77.7972 33.5167 76.6895 34.0476 75.4995 34.6756 75.4827 35.3356 76.5922 35.2802 78.6405 33.6439 76.2932 34.0668 74.9366 34.7200 75.9207 35.1589 76.0587 35.3198 78.4559 33.8745 76.4090 34.2060 75.1031 34.9106 75.8827 35.3819 76.2463 35.5108 78.1968 34.2566 76.6193 34.2694 78.3357 34.3877 76.8553 34.4242 78.1904 33.8467 78.2109 34.0791 75.9999 34.1374 76.2929 34.2762 76.4254 34.3887 76.5839 34.6692 78.0179 34.3335 77.3459 34.4903 77.7762 34.5722 78.2722 33.9640 78.2513 34.1619 75.9292 34.2564 76.3708 34.3103 76.6131 34.4495 76.6276 34.8882 77.9488 34.4590 77.6064 34.4986 77.9898 34.5662 78.0166 33.9290 78.0024 34.1481 76.2109 34.2225 76.1833 34.4460 76.3478 34.5510 76.8561 34.6323 78.2250 34.4109 77.3327 34.7701 77.7870 34.8318 78.0985 34.0463 78.0428 34.2309 76.1402 34.3415 76.2612 34.4801 76.5355 34.6119 76.8998 34.8513 78.1558 34.5364 77.5932 34.7784 78.0006 34.8257 77.9627 33.9681 76.8579 34.0733 75.6963 34.4979 75.5279 34.9237 77.8964 34.0542 77.0949 34.3563 75.5922 34.6704 75.9649 34.9520 77.6504 34.0535 77.8269 34.1766 75.7733 34.2487 76.0808 34.6474 77.7643 34.1076 77.9490 34.2156 75.6911 34.3358 76.2577 34.6255 77.5317 34.2229 77.7672 34.3035 76.0419 34.4210 76.1287 34.9104 77.6455 34.2771 77.8893 34.3425 75.9597 34.5080 76.3056 34.8885 77.0853 33.7936 77.9338 33.8166 77.5244 33.9879 77.8528 33.9385 77.4257 34.1233 77.4920 33.7316 77.8242 33.7954 77.7112 33.9457</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="120">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.4804e-03 9.5859e-04 6.0893e-04 6.6677e-04 1.1409e-03 1.1320e-03 4.6928e-04 7.8738e-04 3.7377e-04 5.0554e-04 2.7560e-04 4.4368e-04 5.7809e-04 3.5955e-04 4.4414e-04 3.9975e-04 2.1062e-04 4.6096e-04 3.5754e-04 2.7477e-04 4.6145e-04 2.4724e-04 2.3304e-04 2.6385e-04 2.5453e-04 4.2464e-04 4.4703e-04 3.9312e-04 9.4659e-05 7.5326e-05 1.5188e-04 2.0347e-04 9.3085e-05 6.3121e-05 5.7317e-05 9.1319e-05 2.3038e-04 9.3791e-05 1.2815e-04 1.7149e-04 2.4984e-04 1.7116e-04 1.3028e-04 8.5455e-05 1.3049e-04 1.5022e-04 1.9379e-04 1.3127e-04 2.2098e-04 1.5431e-04 1.4552e-04 6.2121e-05 3.1387e-05 1.1637e-04 4.3620e-05 7.7025e-05 1.0408e-04 4.4783e-05 1.0772e-04 2.4903e-05 8.5154e-05 7.5528e-05 9.7528e-05 3.4851e-05 7.6860e-05 4.5895e-05 4.1882e-05 7.0630e-05 5.0614e-05 5.9340e-05 6.6858e-05 1.4294e-04 1.1172e-04 6.7003e-05 5.9443e-05 5.3324e-05 1.0533e-04 5.1440e-05 5.3181e-05 1.6088e-04 1.1979e-04 8.9259e-05 6.6859e-05 2.6213e-05 4.9869e-05 6.9066e-05 1.0455e-04 3.7060e-05 5.9315e-05 1.9430e-05 5.1776e-05 4.7419e-05 9.9097e-05 1.9458e-05 4.1952e-05 3.1366e-05 3.5699e-05 5.8938e-05 4.0920e-05 3.2397e-05 4.5749e-05 5.4395e-05 3.4814e-05 3.4939e-05 2.3812e-05 3.5778e-05 3.1240e-05 3.7171e-05 3.0516e-05 3.3021e-05 2.6578e-05 4.0087e-05 2.7156e-05 2.3190e-05 1.6289e-05 3.8090e-05 1.4846e-05 9.5826e-06 5.9781e-06 2.5631e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="26"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z7:6" name="Ladakh block">
        <multiPointGeometry>
          <gml:posList>79.3255 32.3952 74.9789 35.3879 75.9660 35.8350 79.6402 32.7419 74.7772 35.7022 75.7035 36.1024 78.4237 32.9508 75.4932 35.6117 76.5091 36.1968 78.7385 33.2975 75.2916 35.9261 76.2465 36.4642 77.1279 34.9373 76.0943 35.1982 76.7573 35.3499 77.4924 34.9624 76.4989 35.2296 77.0655 35.3615 77.0934 35.2788 76.0443 35.6355 76.7305 35.8332 77.4578 35.3038 76.4490 35.6669 77.0387 35.8448 78.5925 34.0143 74.8425 34.9980 78.4153 34.1997 75.2344 35.1585 78.1872 34.0893 76.5736 33.9084 76.1470 34.1456 75.3330 34.4850 75.5207 35.1126 78.0572 34.1919 76.6895 34.0476 76.0011 34.2556 75.4995 34.6756 75.4827 35.3356 78.3906 34.2642 76.2932 34.0668 76.3400 34.3195 74.9366 34.7200 75.9207 35.1589 78.2607 34.3668 76.4090 34.2060 76.1940 34.4294 75.1031 34.9106 75.8827 35.3819 77.8295 33.3156 78.6525 33.6255 78.2482 33.9295 76.6193 34.2694 76.6050 34.7750 78.1202 33.5211 78.4115 33.8666 78.0744 34.0118 76.8553 34.4242 76.8772 34.7382 77.1441 33.7735 76.4254 34.3887 77.6947 34.0915 78.0179 34.3335 77.3459 34.4903 77.7762 34.5722 75.7566 34.3030 77.4748 34.0595 76.6131 34.4495 77.5921 34.2339 77.9488 34.4590 77.6064 34.4986 77.9898 34.5662 75.9862 34.4412 76.7730 34.0648 76.3478 34.5510 77.9182 34.2007 78.2250 34.4109 77.3327 34.7701 77.7870 34.8318 75.5297 34.5589 77.1036 34.3507 76.5355 34.6119 77.8156 34.3432 78.1558 34.5364 77.5932 34.7784 78.0006 34.8257 75.7593 34.6971 77.9627 33.9681 75.5279 34.9237 76.1726 34.6360 77.8964 34.0542 75.9649 34.9520 76.2205 34.8990 77.4348 33.6664 77.3679 33.8131 77.8889 33.8071 77.8220 33.9537</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="96">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.6193e-04 4.2500e-04 2.7519e-04 9.5708e-05 1.7481e-04 1.9142e-04 1.9891e-04 3.2753e-04 3.2497e-04 1.1757e-04 1.3472e-04 2.2604e-04 1.2737e-04 4.2966e-05 1.6596e-04 1.2750e-04 5.5681e-05 1.1476e-04 1.3233e-04 9.4085e-05 1.0264e-04 1.3247e-04 1.2193e-04 7.0977e-05 6.6902e-05 7.5745e-05 1.2191e-04 1.2833e-04 5.0815e-05 2.1625e-05 2.8965e-05 4.3601e-05 5.8412e-05 1.0309e-04 1.6455e-05 2.7615e-05 2.6216e-05 6.6137e-05 2.9100e-05 4.9230e-05 5.4393e-05 7.1724e-05 4.9136e-05 5.9039e-05 3.7461e-05 5.1858e-05 4.3126e-05 5.5634e-05 2.6880e-05 3.4343e-05 3.0693e-05 4.4299e-05 2.4880e-05 2.0345e-05 2.5050e-05 6.5380e-05 1.7834e-05 2.9625e-05 7.7040e-06 2.9878e-05 2.5949e-05 3.0924e-05 7.1492e-06 2.4446e-05 2.4902e-05 8.7340e-06 1.3175e-05 1.5286e-05 2.0276e-05 1.4530e-05 1.7035e-05 1.6983e-05 5.3711e-06 1.7065e-05 3.1483e-05 3.0239e-05 1.4767e-05 1.5267e-05 1.3890e-05 6.0892e-06 7.5252e-06 1.8546e-05 1.9827e-05 3.0013e-05 1.0639e-05 9.4726e-06 1.7028e-05 1.3613e-05 1.9331e-05 2.8449e-05 9.0045e-06 2.2179e-05 1.1139e-06 1.8933e-06 9.7827e-06 1.6628e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <pointSource id="z8:1" name="Lhasa block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>82.0576 31.6909</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3665e-01</occurRates>
          <magnitudes>5</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z8:2" name="Lhasa block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>82.0576 31.6909</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1563</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0817e-01</occurRates>
          <magnitudes>5.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </pointSource>
      <multiPointSource id="z8:3" name="Lhasa block">
        <multiPointGeometry>
          <gml:posList>82.3626 30.6004 83.2608 31.4097 80.6133 31.9958 81.5114 32.8051</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.3871</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>1.1886e-02 1.4840e-02 1.0103e-02 1.2614e-02</occurRates>
          <lengths>1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z8:4" name="Lhasa block">
        <multiPointGeometry>
          <gml:posList>82.7401 31.1756 80.7472 31.5501 80.0922 32.5254 82.2318 32.2668 81.5768 33.2421</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.6639</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.2371e-02 2.9702e-03 2.0659e-03 3.0631e-03 2.1305e-03</occurRates>
          <lengths>1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="22"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z8:5" name="Lhasa block">
        <multiPointGeometry>
          <gml:posList>82.7401 31.1756 80.7472 31.5501 80.0922 32.5254 82.2318 32.2668 81.5768 33.2421</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.9961</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>5.6544e-03 1.3577e-03 9.4428e-04 1.4001e-03 9.7381e-04</occurRates>
          <lengths>1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="26"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z8:6" name="Lhasa block">
        <multiPointGeometry>
          <gml:posList>83.0295 30.5716 82.5164 31.6425 82.2265 32.3365 81.3435 33.0739 80.5038 31.4484 81.1828 31.7104 79.8932 32.5859 80.5722 32.8479</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.8184</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.1268e-03 1.4578e-03 6.5289e-04 4.5586e-04 3.9705e-04 2.5993e-04 2.2455e-04 1.4700e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z8:7" name="Lhasa block">
        <multiPointGeometry>
          <gml:posList>82.4984 30.3887 80.7472 31.5501 83.2500 30.6475 80.0922 32.5254 81.9853 31.4595 82.2318 32.2668 82.7370 31.7184 81.5768 33.2421</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>7.0795</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.2361e-04 2.3203e-04 2.9769e-04 1.6138e-04 1.5992e-04 2.3928e-04 3.8513e-04 1.6643e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="295" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:1" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.7988 33.8694 73.1789 34.6050 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 73.7267 34.2935 73.8271 34.6168 74.2531 34.4313 74.2421 34.6760 74.0134 34.0140 73.9688 34.2416 74.3237 34.0558 74.2791 34.2834</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.0200e-01 1.1735e-01 2.5767e-02 1.0119e-02 3.6612e-02 1.4378e-02 3.3447e-02 3.0981e-02 1.4769e-02 1.6152e-02 7.2539e-03 9.8940e-03 5.6719e-03 7.7362e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:2" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.7988 33.8694 73.1789 34.6050 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 73.7267 34.2935 73.8271 34.6168 74.0134 34.0140 74.1279 34.4274 73.9688 34.2416 74.4095 34.4361 74.3237 34.0558 74.1169 34.6721 74.2791 34.2834 74.3984 34.6808</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>3.7721e-02 4.3400e-02 9.5295e-03 3.7423e-03 1.3540e-02 5.3173e-03 1.2370e-02 1.1457e-02 2.6827e-03 3.0338e-03 3.6591e-03 2.4280e-03 2.0976e-03 3.3179e-03 2.8611e-03 2.6554e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:3" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.8887 33.7118 72.8474 34.5992 72.6968 34.0485 73.3908 34.6088 73.2141 33.4120 73.7607 33.7660 73.4446 33.1039 73.5433 33.4077 73.8351 33.0167 73.9338 33.3205 73.8271 34.6168 73.7347 34.1546 73.7213 34.3867 74.0134 34.0140 74.1279 34.4274 73.9688 34.2416 74.4095 34.4361 74.3237 34.0558 74.1169 34.6721 74.2791 34.2834 74.3984 34.6808</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="21">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>7.4176e-03 6.2577e-03 6.5325e-03 9.7928e-03 4.6343e-03 1.9230e-03 1.7464e-03 9.3987e-04 1.7155e-03 9.2325e-04 4.2373e-03 1.8363e-03 2.7384e-03 9.9214e-04 1.1220e-03 1.3532e-03 8.9794e-04 7.7577e-04 1.2271e-03 1.0581e-03 9.8203e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:4" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.8887 33.7118 72.8474 34.5992 72.6968 34.0485 73.3908 34.6088 73.4446 33.1039 73.2931 33.3281 73.7887 34.5113 73.5433 33.4077 73.1118 33.5206 73.8325 34.7347 73.8351 33.0167 73.8398 33.6821 74.2806 34.4449 73.9338 33.3205 73.6585 33.8746 74.3245 34.6684 73.7347 34.1546 73.7213 34.3867 74.0134 34.0140 73.9688 34.2416 74.3237 34.0558 74.2791 34.2834</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="22">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.7433e-03 2.3143e-03 2.4159e-03 3.6217e-03 6.4585e-04 9.6660e-04 8.7554e-04 3.4759e-04 7.4730e-04 8.0924e-04 6.3443e-04 4.0108e-04 7.5161e-04 3.4144e-04 3.1009e-04 6.9469e-04 6.7910e-04 1.0127e-03 3.6692e-04 5.0046e-04 2.8690e-04 3.9132e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="22"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:5" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.8887 33.7118 72.8474 34.5992 72.6968 34.0485 73.3908 34.6088 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 74.1285 34.0202 73.7887 34.5113 74.2316 34.2342 73.8325 34.7347 73.6561 34.1767 74.2806 34.4449 73.7592 34.3907 74.3245 34.6684</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.0145e-03 8.5588e-04 8.9347e-04 1.3394e-03 4.8202e-04 1.8930e-04 6.8489e-04 2.6896e-04 2.2051e-04 3.2380e-04 2.9043e-04 2.9928e-04 2.9622e-04 2.7797e-04 3.9015e-04 2.5692e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="26"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:6" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.8887 33.7118 72.8474 34.5992 72.6968 34.0485 73.3908 34.6088 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 74.1285 34.0202 73.7887 34.5113 74.2316 34.2342 73.8325 34.7347 73.6561 34.1767 74.2806 34.4449 73.7592 34.3907 74.3245 34.6684</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>3.7520e-04 3.1653e-04 3.3043e-04 4.9535e-04 1.7827e-04 7.0007e-05 2.5329e-04 9.9470e-05 8.1549e-05 1.1975e-04 1.0741e-04 1.1068e-04 1.0955e-04 1.0280e-04 1.4429e-04 9.5015e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:7" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.8887 33.7118 72.8474 34.5992 72.6968 34.0485 73.3908 34.6088 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 74.1285 34.0202 73.7887 34.5113 74.2316 34.2342 73.8325 34.7347 73.6561 34.1767 74.2806 34.4449 73.7592 34.3907 74.3245 34.6684</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.3876e-04 1.1706e-04 1.2220e-04 1.8319e-04 6.5928e-05 2.5891e-05 9.3674e-05 3.6787e-05 3.0159e-05 4.4287e-05 3.9723e-05 4.0933e-05 4.0514e-05 3.8018e-05 5.3362e-05 3.5139e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:8" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>74.1285 34.0202 73.7887 34.5113 74.2316 34.2342 73.8325 34.7347 73.6561 34.1767 74.2806 34.4449 73.7592 34.3907 74.3245 34.6684</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.1154e-05 1.6379e-05 1.4691e-05 1.5138e-05 1.4983e-05 1.4060e-05 1.9735e-05 1.2996e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="225.635" dip="40" rake="90"/>
          <nodalPlane probability="0.444444444" strike="245" dip="40" rake="90"/>
          <nodalPlane probability="0.277777778" strike="264.365" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z9:9" name="Himalayan syntaxial zone">
        <multiPointGeometry>
          <gml:posList>72.8887 33.7118 72.8474 34.5992 72.6968 34.0485 73.3908 34.6088 73.4446 33.1039 73.2931 33.3281 73.5433 33.4077 73.1118 33.5206 73.8351 33.0167 73.8398 33.6821 73.9338 33.3205 73.6585 33.8746</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>5.1318e-05 4.3293e-05 4.5194e-05 6.7750e-05 1.2082e-05 1.8082e-05 6.5023e-06 1.3980e-05 1.1868e-05 7.5030e-06 6.3873e-06 5.8007e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="245" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="30"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:1" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3490 32.8789 76.7824 32.8128 76.0629 33.3575 76.0655 32.9695 76.7107 33.3278 76.3992 33.7093 75.9510 33.1815 75.4484 33.4762 75.6948 33.3280 75.5957 33.8115 75.5628 32.8774 75.4984 33.0651 75.8642 32.9500 75.7999 33.1377 76.3957 32.6185 75.6941 32.6529 76.0046 32.6649 76.6015 32.3598 76.2181 32.4055 76.4758 32.4036 76.3177 32.4458 76.6994 32.5570 76.1148 32.5849 76.5737 32.6009 76.2144 32.6252 76.8656 32.4959 75.2459 33.3184 75.0800 33.5687 75.9875 31.5194 76.7012 32.2109 75.5868 32.0062 75.2968 33.0266 74.8149 33.6809 75.4653 33.9521 76.2269 31.5195 76.7107 32.3389 75.3377 32.1943 75.1960 33.1015 74.8058 33.8171 75.6246 34.1297 75.9875 31.7734 76.9215 32.1995 75.9353 32.3305 75.4600 33.1810 74.9872 33.6890 75.1844 34.1292 76.2268 31.7734 76.9309 32.3275 75.6863 32.5187 75.3592 33.2559 74.9780 33.8253 75.3437 34.3068 76.2500 32.1500 76.3500 32.1500 76.2500 32.2500 76.3500 32.2500 76.4500 32.2500 76.3500 32.3500 74.5500 33.8500 74.6500 33.8500 74.7500 33.8500 74.6500 33.9500 74.7500 33.9500 74.8500 33.9500 74.5500 34.0500 74.6500 34.0500 74.7500 34.0500 74.4500 34.1500 74.5500 34.1500 76.0653 32.3837 74.0517 32.8336 74.2598 33.1197 74.8506 33.4490 74.3067 33.4157 74.6477 33.6753 75.2245 33.8430 76.4333 31.7836 74.4895 33.8957 74.5645 34.2680 74.8890 34.4370 76.5950 31.9182 74.4691 34.0315 74.5796 34.4089 74.6258 34.5335 76.7513 31.9775 76.8184 32.0915 76.5909 32.0438 76.6579 32.1578 76.4500 32.0500 76.4500 32.1500 76.5500 32.1500 76.5500 32.2500 75.0500 33.8500 74.9500 33.9500 75.0500 33.9500 75.1500 33.9500 74.8500 34.0500 74.6500 34.1500 74.7500 34.1500 74.6500 34.2500 74.7500 34.2500 74.8795 33.2168 75.0904 34.3588 76.1783 32.0500 76.0181 32.0612 76.1629 32.1707 74.9740 34.0643 76.3373 32.0500 75.9722 32.2230 76.0949 32.2548 75.1260 34.0644 76.3096 31.8478 74.9908 32.8735 74.8595 34.1573 76.3532 31.9340 75.1402 32.9306 74.9503 34.1709 76.1708 31.8972 74.8797 33.0780 74.8268 34.3111 76.2144 31.9834 75.0291 33.1351 74.9176 34.3247</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="123">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>4.6012e-02 4.1034e-02 5.9415e-02 5.1797e-02 3.7381e-02 2.8904e-02 3.2521e-02 1.9432e-02 3.3338e-02 1.1713e-02 7.6929e-03 1.0767e-02 1.3450e-02 1.8826e-02 2.0332e-02 6.5369e-03 1.7505e-02 7.7126e-03 5.0655e-03 9.9620e-03 5.1123e-03 4.8144e-03 4.4498e-03 6.2186e-03 4.4910e-03 1.1517e-02 5.3617e-03 2.6658e-03 1.2673e-03 2.7068e-03 6.2087e-04 2.2615e-03 2.3359e-03 1.5812e-03 1.6051e-03 3.2900e-03 6.3864e-04 1.8265e-03 2.5259e-03 1.2185e-03 1.4132e-03 1.8628e-03 2.0786e-03 4.3300e-03 2.2264e-03 1.6217e-03 1.7898e-03 2.2642e-03 2.1381e-03 3.4972e-03 2.4074e-03 1.2497e-03 1.1165e-03 1.5779e-03 1.7143e-03 2.4452e-03 2.8858e-03 2.8210e-03 6.7117e-04 9.7434e-04 1.2204e-03 8.5588e-04 9.1386e-04 8.9253e-04 9.2182e-04 8.9802e-04 7.6275e-04 1.0877e-03 1.1320e-03 4.8516e-03 1.8229e-03 1.4290e-03 2.7012e-03 1.5053e-03 4.3490e-03 4.3097e-03 1.3585e-03 1.2027e-03 1.6660e-03 1.0678e-03 2.4082e-03 1.3219e-03 1.3438e-03 1.5567e-03 1.0326e-03 1.2292e-03 1.5176e-03 1.8067e-03 8.9722e-04 1.8049e-03 1.6645e-03 2.7375e-03 1.0488e-03 8.3405e-04 7.8334e-04 7.4059e-04 5.9391e-04 9.9831e-04 7.1233e-04 9.1101e-04 5.9567e-04 1.6225e-03 8.5582e-04 6.1562e-04 6.2595e-04 9.7869e-04 8.4202e-04 1.0337e-03 8.6488e-04 1.5889e-03 8.4143e-04 4.7037e-04 8.9250e-05 5.7369e-04 5.1213e-04 2.3273e-04 3.1796e-04 2.4749e-04 2.3053e-04 2.9174e-04 2.6946e-04 6.0113e-04 1.6169e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:2" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.6365 32.7986 76.1829 33.2769 76.4065 33.0055 77.1209 32.8459 75.8899 33.4737 76.0241 32.8782 76.5648 33.3136 76.5192 33.6287 76.1231 33.0961 77.0492 33.3610 76.2262 33.8256 75.9510 33.1815 75.6948 33.3280 75.5628 32.8774 75.5507 33.4446 75.4984 33.0651 75.2634 33.5333 75.8642 32.9500 75.6980 33.7799 75.7999 33.1377 75.4107 33.8686 75.6941 32.6529 76.2991 32.6209 76.0046 32.6649 76.4931 32.6160 76.6015 32.3598 76.2181 32.4055 76.4758 32.4036 76.3177 32.4458 76.6994 32.5570 76.1148 32.5849 76.5737 32.6009 76.2144 32.6252 76.7870 32.5043 75.2459 33.3184 77.0705 32.4741 75.0800 33.5687 75.9875 31.5194 76.3711 32.1512 76.7012 32.2109 74.2615 32.7093 75.2968 33.0266 74.8149 33.6809 75.4653 33.9521 76.2269 31.5195 76.2559 32.1976 76.7107 32.3389 73.9993 32.8771 75.1960 33.1015 74.8058 33.8171 75.6246 34.1297 75.9875 31.7734 76.4435 32.2774 76.9215 32.1995 74.5501 33.0264 75.4600 33.1810 74.9872 33.6890 75.1844 34.1292 76.2268 31.7734 76.3283 32.3238 76.9309 32.3275 74.2880 33.1942 75.3592 33.2559 74.9780 33.8253 75.3437 34.3068 76.4500 32.0500 76.4500 32.1500 76.5500 32.1500 76.5500 32.2500 75.8498 32.4307 74.8506 33.4490 74.3067 33.4157 76.4333 31.7836 76.1385 32.3549 74.7226 33.6161 74.5945 33.8829 74.8158 33.9452 74.4895 33.8957 74.6165 34.0577 75.1512 33.7863 74.5645 34.2680 74.8890 34.4370 76.5950 31.9182 76.0150 32.4036 74.5657 33.7401 74.7331 33.8634 74.7392 34.0303 74.4691 34.0315 74.4832 34.1461 75.2834 33.8885 74.5796 34.4089 74.6258 34.5335 76.2167 31.8638 76.7513 31.9775 76.0319 32.0727 75.0053 32.9567 74.9773 33.8956 76.3628 31.8866 76.8184 32.0915 75.9172 32.1484 75.1537 33.0818 75.1187 33.8946 76.1808 32.0256 76.5909 32.0438 76.1531 32.2021 74.7835 33.1417 74.9790 34.0578 76.3268 32.0484 76.6579 32.1578 76.0384 32.2777 74.9320 33.2668 75.1204 34.0568 74.8500 34.0500 74.7500 34.1500 75.4850 32.3796 75.0904 34.3588 74.6420 34.1587 74.8919 34.1622 74.7004 34.2532 74.8591 34.3159 75.6130 31.7518 75.3778 31.8539 75.8715 32.1706 75.6362 32.2727</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="125">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.1676e-02 1.2517e-02 1.5312e-02 8.4089e-03 5.3945e-03 1.0623e-02 1.3144e-02 1.1403e-02 7.4490e-03 9.4660e-03 4.9143e-03 5.1680e-03 1.4196e-02 1.4552e-02 3.3581e-03 5.4621e-03 4.7001e-03 3.0203e-03 5.8713e-03 3.2923e-03 8.2177e-03 1.8205e-03 2.8535e-03 4.4565e-03 7.6411e-03 4.4188e-03 3.3667e-03 2.2112e-03 4.3486e-03 2.2316e-03 2.1016e-03 1.9424e-03 2.7145e-03 1.9604e-03 3.6326e-03 2.3405e-03 1.3948e-03 1.1636e-03 5.5320e-04 1.0159e-03 1.1815e-03 1.5412e-04 9.8716e-04 1.0196e-03 6.9022e-04 7.0065e-04 1.2389e-03 1.4361e-03 7.7240e-04 7.9728e-04 1.1026e-03 5.3189e-04 6.1687e-04 1.4544e-03 8.1316e-04 8.2011e-05 1.8901e-03 9.7184e-04 7.0789e-04 7.8129e-04 1.7738e-03 9.8836e-04 4.1102e-04 1.5266e-03 1.0509e-03 5.4551e-04 3.9165e-04 7.8788e-04 7.2660e-04 1.1950e-03 1.3272e-03 1.1791e-03 6.5707e-04 5.9300e-04 8.6305e-04 9.9227e-04 8.0123e-04 6.6716e-04 5.2499e-04 8.2108e-04 8.3768e-04 7.2725e-04 4.6611e-04 1.0512e-03 1.2548e-03 9.0613e-04 8.2340e-04 4.5431e-04 5.7702e-04 9.4227e-04 1.0436e-03 5.8659e-04 6.7954e-04 1.8982e-04 4.5073e-04 2.8429e-04 1.7059e-04 6.2231e-04 2.8633e-04 5.3658e-04 1.9675e-04 2.1641e-04 6.1170e-04 3.5814e-04 6.6247e-04 7.6271e-04 3.6358e-04 4.9822e-04 5.4021e-04 7.8865e-04 5.2784e-04 4.6123e-04 4.8972e-04 2.5925e-04 3.1094e-04 6.1870e-04 3.7358e-04 4.9830e-04 3.8922e-04 5.9517e-04 1.9793e-04 9.0282e-05 4.9247e-05 1.9735e-04 1.0765e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:3" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.4065 33.0055 76.0241 32.8782 76.1231 33.0961 75.9510 33.1815 76.1587 33.2668 75.6948 33.3280 75.9150 33.4939 76.2662 32.4484 76.6998 32.7077 76.6150 33.0692 75.5628 32.8774 76.0909 33.5983 75.5507 33.4446 76.1639 32.5865 76.6762 32.9590 76.4592 33.2892 75.4984 33.0651 76.2082 33.8713 75.2634 33.5333 76.4924 32.5662 77.2425 32.7436 77.0288 33.2753 75.8642 32.9500 76.4654 33.4852 75.6980 33.7799 76.3900 32.7043 77.2189 32.9948 76.8730 33.4953 75.7999 33.1377 76.5827 33.7582 75.4107 33.8686 76.6015 32.3598 75.6990 32.5635 76.4758 32.4036 75.6901 32.7253 76.6994 32.5570 76.0095 32.5755 76.5737 32.6009 76.0006 32.7373 76.7870 32.5043 75.2518 33.0600 75.2459 33.3184 77.0705 32.4741 75.4149 33.2145 75.0800 33.5687 75.9875 31.5194 76.3711 32.1512 76.7012 32.2109 75.9884 32.1602 74.2615 32.7093 74.8149 33.6809 74.6748 33.8195 74.4522 33.9345 75.4653 33.9521 74.6518 34.2665 76.2269 31.5195 76.2559 32.1976 76.7107 32.3389 76.1327 32.1625 73.9993 32.8771 74.8058 33.8171 74.5907 33.8985 74.5941 33.9235 75.6246 34.1297 74.4915 34.3768 75.9875 31.7734 76.4435 32.2774 76.9215 32.1995 75.9832 32.3844 74.5501 33.0264 74.9872 33.6890 74.8237 33.9309 74.4727 34.1201 75.1844 34.1292 74.8506 34.4695 76.2268 31.7734 76.3283 32.3238 76.9309 32.3275 76.1275 32.3867 74.2880 33.1942 74.9780 33.8253 74.7395 34.0099 74.6146 34.1091 75.3437 34.3068 74.6903 34.5799 75.8498 32.4307 74.8506 33.4490 74.3067 33.4157 76.4333 31.7836 76.7878 32.0394 76.4649 32.0976 74.7226 33.6161 75.1512 33.7863 76.5950 31.9182 76.6273 32.1057 76.5450 32.2309 74.5657 33.7401 75.2834 33.8885 76.2167 31.8638 75.5260 31.8758 75.0053 32.9567 74.9773 33.8956 76.3628 31.8866 75.8409 31.9622 75.1537 33.0818 75.1187 33.8946 76.1808 32.0256 75.3502 32.3263 74.7835 33.1417 74.9790 34.0578 76.3268 32.0484 75.6651 32.4127 74.9320 33.2668 75.1204 34.0568 74.8500 34.0500 74.7500 34.1500 75.0904 34.3588 74.6420 34.1587 74.8919 34.1622 74.7004 34.2532 74.8591 34.3159</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="122">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>5.0968e-03 3.6706e-03 5.7376e-03 4.1321e-03 6.1967e-03 5.9880e-03 6.3524e-03 4.0945e-03 2.2174e-03 3.0114e-03 2.0832e-03 1.4658e-03 1.8583e-03 2.3843e-03 2.1531e-03 2.7784e-03 2.4723e-03 2.0517e-03 1.1832e-03 1.3184e-03 1.5965e-03 7.9162e-04 1.4059e-03 2.5629e-03 2.2636e-03 1.4372e-03 1.5502e-03 7.3038e-04 1.6685e-03 3.5871e-03 1.4412e-03 7.9468e-04 1.4696e-03 5.5716e-04 1.8982e-03 6.8842e-04 9.1736e-04 1.4920e-03 1.1849e-03 1.8435e-03 1.5857e-03 7.7894e-04 1.0217e-03 6.0885e-04 1.4914e-03 5.0795e-04 2.4148e-04 4.4344e-04 5.1576e-04 2.7538e-04 6.7275e-05 4.4509e-04 2.9251e-04 2.6736e-04 3.0129e-04 2.9989e-04 3.0584e-04 5.4080e-04 6.2689e-04 3.8087e-04 3.3716e-04 4.8129e-04 2.6841e-04 1.6484e-04 2.3218e-04 3.4129e-04 2.6928e-04 6.3487e-04 3.5496e-04 4.3706e-04 3.5799e-05 4.2422e-04 3.3261e-04 5.0637e-04 3.0900e-04 2.0225e-04 3.4105e-04 7.7427e-04 4.3144e-04 6.0447e-04 1.7942e-04 4.5873e-04 3.0519e-04 3.1220e-04 2.3812e-04 2.3018e-04 5.7934e-04 5.1470e-04 2.8682e-04 2.5885e-04 4.3097e-04 5.5834e-04 4.3314e-04 3.6566e-04 4.5888e-04 6.3344e-04 7.9533e-04 3.9554e-04 4.5553e-04 8.2861e-05 5.4541e-05 7.4465e-05 2.7165e-04 1.2499e-04 7.2453e-05 9.4464e-05 2.6702e-04 1.5633e-04 1.4479e-04 1.5871e-04 2.1748e-04 2.3581e-04 1.9234e-04 2.0134e-04 2.1377e-04 1.1317e-04 1.3573e-04 1.6307e-04 2.1752e-04 1.6990e-04 2.5980e-04 8.6400e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:4" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.4065 33.0055 76.0241 32.8782 76.1231 33.0961 76.1587 33.2668 75.9150 33.4939 76.2662 32.4484 76.6998 32.7077 76.6150 33.0692 75.5628 32.8774 75.9051 33.1251 76.0909 33.5983 75.5507 33.4446 76.1639 32.5865 76.6762 32.9590 76.4592 33.2892 75.4984 33.0651 75.9930 33.2333 76.2082 33.8713 75.2634 33.5333 76.4924 32.5662 77.2425 32.7436 77.0288 33.2753 75.8642 32.9500 75.6489 33.2715 76.4654 33.4852 75.6980 33.7799 76.3900 32.7043 77.2189 32.9948 76.8730 33.4953 75.7999 33.1377 75.7369 33.3797 76.5827 33.7582 75.4107 33.8686 76.6015 32.3598 76.9268 32.2119 75.6990 32.5635 76.4758 32.4036 76.6952 32.2937 75.6901 32.7253 76.6994 32.5570 77.0466 32.4507 76.0095 32.5755 76.5737 32.6009 76.8150 32.5324 76.0006 32.7373 76.1212 31.5194 75.2459 33.3184 76.1212 31.7734 75.0800 33.5687 76.3711 32.1512 75.5868 32.0062 75.9884 32.1602 74.2615 32.7093 75.2968 33.0266 74.8149 33.6809 74.6748 33.8195 74.4522 33.9345 75.4653 33.9521 74.6518 34.2665 76.2559 32.1976 75.3377 32.1943 76.1327 32.1625 73.9993 32.8771 75.1960 33.1015 74.8058 33.8171 74.5907 33.8985 74.5941 33.9235 75.6246 34.1297 74.4915 34.3768 76.4435 32.2774 75.9353 32.3305 75.9832 32.3844 74.5501 33.0264 75.4600 33.1810 74.9872 33.6890 74.8237 33.9309 74.4727 34.1201 75.1844 34.1292 74.8506 34.4695 76.3283 32.3238 75.6863 32.5187 76.1275 32.3867 74.2880 33.1942 75.3592 33.2559 74.9780 33.8253 74.7395 34.0099 74.6146 34.1091 75.3437 34.3068 74.6903 34.5799 74.8506 33.4490 74.3067 33.4157 75.2245 33.8430 76.4333 31.7836 76.7878 32.0394 76.4649 32.0976 74.7226 33.6161 76.5950 31.9182 76.6273 32.1057 76.5450 32.2309 74.5657 33.7401 76.2167 31.8638 75.0053 32.9567 74.9773 33.8956 74.7752 34.0479 74.9194 34.1701 76.3628 31.8866 75.1537 33.0818 75.1187 33.8946 74.8514 34.0992 74.8160 34.2547 76.1808 32.0256 74.7835 33.1417 74.9790 34.0578 74.6378 34.1913 75.1389 34.3586 76.3268 32.0484 74.9320 33.2668 75.1204 34.0568 74.7141 34.2426 75.0355 34.4432</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="121">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.2249e-03 1.6023e-03 2.5046e-03 1.8037e-03 2.6139e-03 1.7873e-03 9.6793e-04 1.3145e-03 9.0933e-04 6.3987e-04 1.2935e-03 8.1118e-04 1.0408e-03 9.3986e-04 1.2128e-03 1.0792e-03 8.9558e-04 1.4115e-03 5.1647e-04 5.7550e-04 6.9689e-04 3.4555e-04 6.1371e-04 1.1187e-03 1.3260e-03 9.8812e-04 6.2734e-04 6.7668e-04 3.1882e-04 7.2834e-04 1.5658e-03 1.4469e-03 6.2913e-04 3.4689e-04 6.4150e-04 2.7432e-04 2.4321e-04 8.2861e-04 5.7570e-04 3.0051e-04 4.0044e-04 3.0659e-04 6.5127e-04 5.1724e-04 6.4341e-04 8.0471e-04 2.3892e-04 4.4597e-04 2.6642e-04 2.2173e-04 1.9357e-04 5.1642e-05 1.2021e-04 2.9367e-05 1.8810e-04 1.9429e-04 1.2769e-04 1.1671e-04 1.3152e-04 1.3091e-04 2.3607e-04 5.3120e-05 1.6625e-04 1.4718e-04 1.5192e-04 2.1009e-04 1.1716e-04 7.1957e-05 1.0135e-04 1.4898e-04 2.7713e-04 1.7289e-04 1.9078e-04 1.5627e-05 3.6016e-04 1.8518e-04 1.4519e-04 2.2104e-04 1.3488e-04 8.8287e-05 3.3798e-04 1.7784e-04 2.6386e-04 7.8318e-05 2.9088e-04 2.0024e-04 1.3322e-04 1.3628e-04 1.0394e-04 1.0048e-04 2.2467e-04 1.2520e-04 3.5846e-04 1.1299e-04 1.8813e-04 2.4373e-04 1.8907e-04 2.0031e-04 2.7651e-04 3.4717e-04 1.7266e-04 3.6170e-05 3.2505e-05 1.1858e-04 4.8067e-05 7.3488e-05 5.4559e-05 4.1235e-05 1.1656e-04 4.5547e-05 4.2257e-05 6.8242e-05 6.9280e-05 9.4934e-05 1.1470e-04 4.2741e-05 1.0294e-04 8.7886e-05 9.3315e-05 1.0869e-04 2.4577e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="16"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:5" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.4065 33.0055 76.0241 32.8782 76.1231 33.0961 76.1587 33.2668 75.9150 33.4939 76.2662 32.4484 76.6998 32.7077 76.6150 33.0692 75.5628 32.8774 75.9051 33.1251 76.0909 33.5983 75.5507 33.4446 76.1639 32.5865 76.6762 32.9590 76.4592 33.2892 75.4984 33.0651 75.9930 33.2333 76.2082 33.8713 75.2634 33.5333 76.4924 32.5662 77.2425 32.7436 77.0288 33.2753 75.8642 32.9500 75.6489 33.2715 76.4654 33.4852 75.6980 33.7799 76.3900 32.7043 77.2189 32.9948 76.8730 33.4953 75.7999 33.1377 75.7369 33.3797 76.5827 33.7582 75.4107 33.8686 76.6015 32.3598 75.6990 32.5635 76.4758 32.4036 75.6901 32.7253 76.6994 32.5570 76.0095 32.5755 76.5737 32.6009 76.0006 32.7373 76.1212 31.5194 76.7870 32.5043 75.2459 33.3184 76.1212 31.7734 77.0705 32.4741 75.0800 33.5687 76.3711 32.1512 76.7012 32.2109 75.5868 32.0062 75.9884 32.1602 74.2615 32.7093 75.2968 33.0266 74.8149 33.6809 74.6748 33.8195 74.4522 33.9345 75.1569 33.7886 75.4653 33.9521 74.6518 34.2665 76.2559 32.1976 76.7107 32.3389 75.3377 32.1943 76.1327 32.1625 73.9993 32.8771 75.1960 33.1015 74.8058 33.8171 74.5907 33.8985 74.5941 33.9235 75.2795 33.8930 75.6246 34.1297 74.4915 34.3768 76.4435 32.2774 76.9215 32.1995 75.9353 32.3305 75.9832 32.3844 74.5501 33.0264 75.4600 33.1810 74.9872 33.6890 74.8237 33.9309 74.4727 34.1201 74.9630 33.9487 75.1844 34.1292 74.8506 34.4695 76.3283 32.3238 76.9309 32.3275 75.6863 32.5187 76.1275 32.3867 74.2880 33.1942 75.3592 33.2559 74.9780 33.8253 74.7395 34.0099 74.6146 34.1091 75.0857 34.0531 75.3437 34.3068 74.6903 34.5799 74.8506 33.4490 74.3067 33.4157 76.4333 31.7836 76.4649 32.0976 74.7226 33.6161 76.5950 31.9182 76.5450 32.2309 74.5657 33.7401 76.2167 31.8638 76.7513 31.9775 75.0053 32.9567 74.7752 34.0479 74.9194 34.1701 76.3628 31.8866 76.8184 32.0915 75.1537 33.0818 74.8514 34.0992 74.8160 34.2547 76.1808 32.0256 76.5909 32.0438 74.7835 33.1417 74.6378 34.1913 75.1389 34.3586 76.3268 32.0484 76.6579 32.1578 74.9320 33.2668 74.7141 34.2426 75.0355 34.4432</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="124">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>9.7118e-04 6.9942e-04 1.0933e-03 7.8735e-04 1.1410e-03 7.8019e-04 4.2252e-04 5.7381e-04 3.9694e-04 2.7931e-04 5.6462e-04 3.5409e-04 4.5432e-04 4.1026e-04 5.2942e-04 4.7108e-04 3.9094e-04 6.1613e-04 2.2545e-04 2.5121e-04 3.0421e-04 1.5084e-04 2.6790e-04 4.8835e-04 5.7880e-04 4.3133e-04 2.7385e-04 2.9538e-04 1.3917e-04 3.1793e-04 6.8352e-04 6.3161e-04 2.7462e-04 1.5142e-04 2.8003e-04 1.0616e-04 3.6170e-04 1.3118e-04 1.7480e-04 2.8429e-04 2.2578e-04 3.5127e-04 1.0429e-04 3.0215e-04 1.9467e-04 1.1629e-04 1.1601e-04 9.6788e-05 8.4495e-05 9.8276e-05 2.2542e-05 5.2473e-05 1.2819e-05 8.2108e-05 8.4810e-05 5.5737e-05 5.0945e-05 9.8149e-05 5.7410e-05 5.7142e-05 1.0305e-04 1.1945e-04 2.3188e-05 7.2573e-05 6.4245e-05 6.6315e-05 9.1708e-05 5.1144e-05 3.1410e-05 9.0517e-05 4.4241e-05 6.5032e-05 1.2097e-04 6.7636e-05 7.5469e-05 8.3280e-05 6.8214e-06 1.5721e-04 8.0834e-05 6.3377e-05 9.6486e-05 7.9398e-05 5.8879e-05 3.8539e-05 1.4753e-04 8.2208e-05 7.7629e-05 1.1518e-04 3.4187e-05 1.2697e-04 8.7409e-05 5.8153e-05 5.9489e-05 7.3224e-05 4.5373e-05 4.3859e-05 9.8073e-05 5.4652e-05 4.9323e-05 1.0639e-04 8.2533e-05 8.7438e-05 1.5155e-04 7.5368e-05 1.5789e-05 3.7490e-05 1.4189e-05 2.0982e-05 3.2079e-05 2.3816e-05 4.4630e-05 1.8000e-05 1.9882e-05 1.8446e-05 2.9789e-05 5.5102e-05 3.0242e-05 5.0069e-05 1.8657e-05 4.4933e-05 6.5597e-05 3.8364e-05 4.7444e-05 1.0728e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:6" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.4065 33.0055 76.0241 32.8782 76.1231 33.0961 76.1587 33.2668 75.9150 33.4939 76.2662 32.4484 76.6998 32.7077 76.6150 33.0692 75.5628 32.8774 75.9051 33.1251 76.0909 33.5983 75.5507 33.4446 76.1639 32.5865 76.6762 32.9590 76.4592 33.2892 75.4984 33.0651 75.9930 33.2333 76.2082 33.8713 75.2634 33.5333 76.4924 32.5662 77.2425 32.7436 77.0288 33.2753 75.8642 32.9500 75.6489 33.2715 76.4654 33.4852 75.6980 33.7799 76.3900 32.7043 77.2189 32.9948 76.8730 33.4953 75.7999 33.1377 75.7369 33.3797 76.5827 33.7582 75.4107 33.8686 76.6015 32.3598 75.6990 32.5635 76.4758 32.4036 75.6901 32.7253 76.6994 32.5570 76.0095 32.5755 76.5737 32.6009 76.0006 32.7373 76.1212 31.5194 76.7870 32.5043 75.2459 33.3184 76.1212 31.7734 77.0705 32.4741 75.0800 33.5687 76.4970 31.7681 76.6857 31.9801 76.3711 32.1512 76.7012 32.2109 75.5868 32.0062 75.9884 32.1602 74.2615 32.7093 75.2968 33.0266 74.8149 33.6809 74.6748 33.8195 74.4522 33.9345 75.1569 33.7886 75.4653 33.9521 74.6518 34.2665 76.5895 31.9194 76.7804 32.0951 76.2559 32.1976 76.7107 32.3389 75.3377 32.1943 76.1327 32.1625 73.9993 32.8771 75.1960 33.1015 74.8058 33.8171 74.5907 33.8985 74.5941 33.9235 75.2795 33.8930 75.6246 34.1297 74.4915 34.3768 76.2030 31.8945 76.4670 32.1067 76.4435 32.2774 76.9215 32.1995 75.9353 32.3305 75.9832 32.3844 74.5501 33.0264 75.4600 33.1810 74.9872 33.6890 74.8237 33.9309 74.4727 34.1201 74.9630 33.9487 75.1844 34.1292 74.8506 34.4695 76.2955 32.0457 76.5617 32.2217 76.3283 32.3238 76.9309 32.3275 75.6863 32.5187 76.1275 32.3867 74.2880 33.1942 75.3592 33.2559 74.9780 33.8253 74.7395 34.0099 74.6146 34.1091 75.0857 34.0531 75.3437 34.3068 74.6903 34.5799 74.7320 33.3384 74.2167 33.2747 74.7226 33.6161 74.8123 34.0729 74.8816 34.2010 74.9110 33.5053 74.4359 33.6181 74.5657 33.7401 74.6749 34.2163 75.1011 34.3895 75.0053 32.9567 75.1537 33.0818 74.7835 33.1417 74.9320 33.2668</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="118">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>4.2394e-04 3.0531e-04 4.7723e-04 3.4369e-04 4.9806e-04 3.4056e-04 1.8444e-04 2.5048e-04 1.7327e-04 1.2192e-04 2.4646e-04 1.5457e-04 1.9832e-04 1.7909e-04 2.3110e-04 2.0563e-04 1.7065e-04 2.6895e-04 9.8412e-05 1.0966e-04 1.3279e-04 6.5844e-05 1.1694e-04 2.1317e-04 2.5266e-04 1.8828e-04 1.1954e-04 1.2894e-04 6.0750e-05 1.3878e-04 2.9837e-04 2.7571e-04 1.1988e-04 6.6099e-05 1.2224e-04 4.6342e-05 1.5789e-04 5.7260e-05 7.6303e-05 1.2410e-04 9.8558e-05 1.5333e-04 4.5525e-05 1.3189e-04 8.4978e-05 5.0764e-05 5.0642e-05 4.2249e-05 2.1943e-05 2.6819e-05 3.6883e-05 4.2899e-05 9.8401e-06 2.2905e-05 5.5957e-06 3.5842e-05 3.7021e-05 2.4330e-05 2.2238e-05 4.2844e-05 2.5060e-05 2.4944e-05 3.7356e-05 3.7029e-05 4.4982e-05 5.2142e-05 1.0122e-05 3.1679e-05 2.8044e-05 2.8947e-05 4.0032e-05 2.2325e-05 1.3711e-05 3.9512e-05 1.9312e-05 2.8387e-05 1.8615e-05 5.7663e-05 5.2806e-05 2.9524e-05 3.2943e-05 3.6353e-05 2.9776e-06 6.8627e-05 3.5285e-05 2.7665e-05 4.2118e-05 3.4659e-05 2.5702e-05 1.6823e-05 3.1690e-05 7.9617e-05 6.4401e-05 3.5885e-05 3.3886e-05 5.0278e-05 1.4923e-05 5.5426e-05 3.8155e-05 2.5385e-05 2.5968e-05 3.1964e-05 1.9806e-05 1.9145e-05 1.4433e-05 1.4063e-05 3.6027e-05 1.7838e-05 2.2055e-05 2.8378e-05 9.7934e-06 3.2899e-05 4.2566e-05 1.2827e-05 6.1937e-06 7.8572e-06 1.3201e-05 1.6746e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:7" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.2662 32.4484 75.5628 32.8774 75.9051 33.1251 76.1639 32.5865 75.4984 33.0651 75.9930 33.2333 76.4924 32.5662 75.8642 32.9500 75.6489 33.2715 76.3900 32.7043 75.7999 33.1377 75.7369 33.3797 76.6015 32.3598 74.6271 33.8376 76.4758 32.4036 74.7661 33.9543 76.6994 32.5570 74.4186 34.0121 76.5737 32.6009 74.5575 34.1288 76.6857 31.9801 76.3711 32.1512 75.2968 33.0266 76.7804 32.0951 76.2559 32.1976 75.1960 33.1015 76.4670 32.1067 76.4435 32.2774 75.4600 33.1810 76.5617 32.2217 76.3283 32.3238 75.3592 33.2559</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="32">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>8.0509e-05 5.3222e-05 1.0759e-04 7.8174e-05 7.4491e-05 1.1740e-04 5.7965e-05 9.3053e-05 1.1029e-04 5.6284e-05 1.3024e-04 1.2035e-04 5.3358e-05 1.9902e-05 6.8921e-05 2.8727e-05 3.3307e-05 1.6496e-05 4.3022e-05 2.3810e-05 1.1707e-05 1.6100e-05 1.5645e-05 1.6164e-05 1.9635e-05 1.2636e-05 2.5171e-05 2.3051e-05 2.9957e-05 3.4754e-05 2.8112e-05 2.4194e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="284.508" dip="25" rake="90"/>
          <nodalPlane probability="0.444444444" strike="300" dip="25" rake="90"/>
          <nodalPlane probability="0.277777778" strike="315.492" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:8" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.4065 33.0055 76.0241 32.8782 76.1231 33.0961 76.6998 32.7077 76.6150 33.0692 76.1084 33.2289 76.0909 33.5983 76.6762 32.9590 76.4592 33.2892 76.2475 33.3339 76.2082 33.8713 77.2425 32.7436 77.0288 33.2753 75.8647 33.4560 76.4654 33.4852 77.2189 32.9948 76.8730 33.4953 76.0038 33.5609 76.5827 33.7582 75.5304 33.4276 75.2730 33.6067 75.6990 32.5635 75.4505 33.6234 75.6901 32.7253 75.3769 33.7861 76.0095 32.5755 75.7876 33.7305 76.0006 32.7373 75.7140 33.8933 75.9875 31.5194 76.4970 31.7681 76.7012 32.2109 76.7775 32.4414 75.9884 32.1602 74.2615 32.7093 75.1705 33.2833 74.8149 33.6809 75.1569 33.7886 75.4653 33.9521 74.6518 34.2665 76.2269 31.5195 76.5895 31.9194 76.7107 32.3389 76.7945 32.5540 76.1327 32.1625 73.9993 32.8771 75.3062 33.3465 74.8058 33.8171 75.2795 33.8930 75.6246 34.1297 74.4915 34.3768 75.9875 31.7734 76.2030 31.8945 76.9215 32.1995 77.0610 32.4112 75.9832 32.3844 74.5501 33.0264 75.0046 33.5336 74.9872 33.6890 74.9630 33.9487 75.1844 34.1292 74.8506 34.4695 76.2268 31.7734 76.2955 32.0457 76.9309 32.3275 77.0780 32.5239 76.1275 32.3867 74.2880 33.1942 75.1404 33.5969 74.9780 33.8253 75.0857 34.0531 75.3437 34.3068 74.6903 34.5799 75.8498 32.4307 74.7320 33.3384 74.2167 33.2747 74.7226 33.6161 74.8123 34.0729 74.8816 34.2010 74.9110 33.5053 74.4359 33.6181 74.5657 33.7401 74.6749 34.2163 75.1011 34.3895 75.0053 32.9567 75.1537 33.0818 74.7835 33.1417 74.9320 33.2668 75.4850 32.3796 75.6130 31.7518 75.3778 31.8539 75.8715 32.1706 75.6362 32.2727</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="94">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.8506e-04 1.3327e-04 2.0832e-04 1.5003e-04 1.0934e-04 7.5635e-05 1.3883e-04 6.7471e-05 1.0088e-04 8.9762e-05 7.8579e-05 4.2958e-05 2.8742e-05 5.1046e-05 9.4931e-05 8.2188e-05 2.6518e-05 6.0581e-05 5.3731e-05 5.2329e-05 8.4738e-05 3.0188e-05 2.0229e-05 2.9864e-05 2.4995e-05 2.9818e-05 5.4171e-05 2.0446e-05 6.6933e-05 2.0415e-05 8.7676e-06 9.5786e-06 1.8726e-05 2.5413e-05 9.9986e-06 2.4426e-06 1.6496e-05 1.6160e-05 1.8702e-05 1.0939e-05 1.0888e-05 1.1105e-05 1.6306e-05 2.2761e-05 3.2160e-05 1.3828e-05 1.2242e-05 2.0598e-05 1.7475e-05 1.7248e-05 8.4299e-06 1.2392e-05 9.7768e-06 8.1256e-06 1.2888e-05 9.7577e-06 1.5869e-05 1.2998e-06 8.2014e-06 1.5403e-05 1.5129e-05 1.1219e-05 7.3434e-06 1.2383e-05 1.3833e-05 1.5664e-05 1.2348e-05 2.1947e-05 6.5142e-06 1.0241e-05 1.6655e-05 1.3953e-05 8.6457e-06 8.3572e-06 2.1035e-05 6.3001e-06 6.1388e-06 1.5726e-05 7.7865e-06 9.6272e-06 1.2387e-05 4.2750e-06 1.4361e-05 1.8581e-05 5.5993e-06 2.7037e-06 3.4298e-06 5.7624e-06 7.3101e-06 9.8057e-06 1.4309e-06 7.8052e-07 3.1278e-06 1.7061e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:9" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.3075 32.7877 76.4065 33.0055 76.0241 32.8782 76.1231 33.0961 75.9051 33.1251 76.1084 33.2289 75.9930 33.2333 76.2475 33.3339 75.6489 33.2715 75.8647 33.4560 75.7369 33.3797 76.0038 33.5609 76.2681 32.4258 76.2991 32.6209 76.6660 32.7296 76.6003 33.1040 75.8765 33.0086 76.1648 32.6051 76.4931 32.6160 76.6546 32.9490 76.4479 33.2788 75.7473 33.1123 76.6015 32.3598 75.6990 32.5635 76.8161 33.1938 75.9963 33.5553 76.5479 33.4533 75.4876 33.3844 75.4505 33.6234 74.6271 33.8376 76.4758 32.4036 75.6901 32.7253 77.1209 33.2578 76.2631 33.5498 76.3496 33.5427 75.6105 33.5085 75.3769 33.7861 74.7661 33.9543 76.6994 32.5570 76.0095 32.5755 76.7313 33.4774 76.0051 33.8575 76.7072 33.7017 75.2303 33.5635 75.7876 33.7305 74.4186 34.0121 76.5737 32.6009 76.0006 32.7373 77.0362 33.5415 76.2719 33.8520 76.5089 33.7911 75.3531 33.6876 75.7140 33.8933 74.5575 34.1288 76.3078 32.1767 76.0721 32.1615 76.8837 32.7039 75.5028 33.0567 74.8102 33.7517 76.3802 32.3029 76.0670 32.3857 76.8896 32.9979 75.6340 33.1251 74.9824 33.7598 76.4970 31.7681 76.6857 31.9801 76.7012 32.2109 76.7775 32.4414 75.4324 32.7329 75.2968 33.0266 75.1705 33.2833 75.1569 33.7886 75.4653 33.9521 74.7842 34.0840 74.6518 34.2665 76.5895 31.9194 76.7804 32.0951 76.7107 32.3389 76.7945 32.5540 75.3957 32.9054 75.1960 33.1015 75.3062 33.3465 75.2795 33.8930 75.6246 34.1297 74.6928 34.2258 74.4915 34.3768 76.2030 31.8945 76.4670 32.1067 76.9215 32.1995 77.0610 32.4112 75.6955 32.7723 75.4600 33.1810 75.0046 33.5336 74.9630 33.9487 75.1844 34.1292 75.1236 34.2378 74.8506 34.4695 76.2955 32.0457 76.5617 32.2217 76.9309 32.3275 77.0780 32.5239 75.6589 32.9447 75.3592 33.2559 75.1404 33.5969 75.0857 34.0531 75.3437 34.3068 75.0322 34.3796 74.6903 34.5799 75.8498 32.4307 74.7320 33.3384 74.7226 33.6161 74.9110 33.5053 74.5657 33.7401 75.0053 32.9567 75.1537 33.0818 74.7835 33.1417 74.9320 33.2668</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="117">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>8.0779e-05 5.8175e-05 9.0935e-05 6.5489e-05 4.6963e-05 6.0603e-05 5.1248e-05 3.4301e-05 4.8143e-05 4.1439e-05 5.2535e-05 2.3454e-05 3.0737e-05 3.0832e-05 3.7540e-05 3.0873e-05 5.1488e-05 2.7001e-05 3.0570e-05 3.0170e-05 3.0077e-05 3.1885e-05 2.3292e-05 8.8303e-06 2.0631e-05 8.8466e-06 1.3015e-05 2.4122e-05 1.3036e-05 8.6876e-06 3.0085e-05 1.0911e-05 9.7431e-06 2.1166e-05 1.9969e-05 1.2867e-05 1.3016e-05 1.2540e-05 1.4539e-05 2.3646e-05 2.0106e-05 6.6234e-06 8.4664e-06 8.5935e-06 8.9251e-06 7.2008e-06 1.8780e-05 2.9217e-05 9.4956e-06 1.5847e-05 1.2990e-05 4.5840e-06 8.9114e-06 1.0394e-05 1.5599e-05 1.0401e-05 1.6466e-05 1.3784e-05 1.4682e-05 2.2333e-05 1.6507e-05 1.6295e-05 2.8287e-05 1.3994e-05 4.1812e-06 5.1102e-06 8.1743e-06 1.1093e-05 2.7614e-06 6.8295e-06 7.2007e-06 8.1637e-06 4.7751e-06 5.1514e-06 4.7529e-06 7.1180e-06 7.0557e-06 9.9355e-06 1.4038e-05 6.9322e-06 5.5158e-06 8.9915e-06 7.5289e-06 3.6798e-06 8.7668e-06 5.4091e-06 3.5470e-06 1.0987e-05 5.6257e-06 4.2594e-06 5.1512e-06 1.3077e-05 3.5800e-06 6.6040e-06 4.8974e-06 1.5686e-06 3.2055e-06 6.0383e-06 1.5171e-05 6.8378e-06 5.3902e-06 1.2932e-05 1.0561e-05 4.4704e-06 6.0905e-06 3.7740e-06 2.6695e-06 3.6481e-06 9.1820e-06 2.7501e-06 6.8648e-06 5.4073e-06 6.2689e-06 1.1802e-06 1.4972e-06 2.5154e-06 3.1910e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="284.508" dip="25" rake="90"/>
          <nodalPlane probability="0.444444444" strike="300" dip="25" rake="90"/>
          <nodalPlane probability="0.277777778" strike="315.492" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:10" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>75.9875 31.5194 77.1830 32.6914 76.2269 31.5195 77.0559 32.9562 75.9875 31.7734 77.6020 32.8329 76.2268 31.7734 77.4748 33.0976 74.2588 32.7055 74.1360 33.0953 74.2167 33.2747 74.0139 32.8570 74.4821 33.1636 74.4359 33.6181 75.5300 31.7878 75.3364 32.3828 75.7884 32.2066 75.5674 32.3778</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="18">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>3.8272e-06 6.4987e-06 4.8473e-06 4.9024e-06 4.2677e-06 2.2870e-06 5.4052e-06 1.7253e-06 8.5129e-07 2.7725e-06 2.6797e-06 4.6539e-06 1.5431e-06 1.8661e-06 9.6531e-07 1.5264e-06 2.1101e-06 2.7540e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:11" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>76.2662 32.4484 76.0669 32.8431 75.9051 33.1251 76.1084 33.2289 76.1639 32.5865 75.9609 32.9257 75.9930 33.2333 76.2475 33.3339 76.4924 32.5662 76.2556 33.0134 75.6489 33.2715 75.8647 33.4560 76.3900 32.7043 76.1496 33.0960 75.7369 33.3797 76.0038 33.5609 76.3222 32.9546 76.6003 33.1040 76.3662 33.1203 76.4479 33.2788 76.6015 32.3598 76.9268 32.2119 76.2141 32.7327 76.5731 32.7262 76.8161 33.1938 75.8160 32.9556 75.9963 33.5553 76.5479 33.4533 75.4876 33.3844 74.6271 33.8376 76.4758 32.4036 76.6952 32.2937 76.1926 32.8267 76.7420 32.7324 77.1209 33.2578 75.9143 33.0418 76.2631 33.5498 76.3496 33.5427 75.6105 33.5085 74.7661 33.9543 76.6994 32.5570 77.0466 32.4507 76.4132 32.7648 76.5616 32.9456 76.7313 33.4774 75.6868 33.0593 76.0051 33.8575 76.7072 33.7017 75.2303 33.5635 74.4186 34.0121 76.5737 32.6009 76.8150 32.5324 76.3917 32.8588 76.7305 32.9518 77.0362 33.5415 75.7851 33.1454 76.2719 33.8520 76.5089 33.7911 75.3531 33.6876 74.5575 34.1288 76.3078 32.1767 76.0721 32.1615 76.0087 32.5721 75.5028 33.0567 75.2518 33.0600 75.4977 33.6700 74.8102 33.7517 74.5665 34.3252 76.3802 32.3029 76.0670 32.3857 76.0084 32.7338 75.6340 33.1251 75.4149 33.2145 75.3268 33.7518 74.9824 33.7598 74.7653 34.5283 75.9875 31.5194 76.4970 31.7681 76.6857 31.9801 75.6931 32.5118 76.8471 32.7044 77.1830 32.6914 75.4324 32.7329 74.2615 32.7093 74.7991 33.0521 75.1705 33.2833 75.7255 33.6867 75.1569 33.7886 75.4653 33.9521 74.7842 34.0840 76.2269 31.5195 76.5895 31.9194 76.7804 32.0951 75.5827 32.6326 76.9469 32.7030 77.0559 32.9562 75.3957 32.9054 73.9993 32.8771 75.0371 33.1017 75.3062 33.3465 75.5600 33.7500 75.2795 33.8930 75.6246 34.1297 74.6928 34.2258 75.9875 31.7734 76.2030 31.8945 76.4670 32.1067 75.8787 32.6311 76.8530 32.9984 77.6020 32.8329 75.6955 32.7723 74.5501 33.0264 74.6924 33.4117 75.0046 33.5336 75.8507 33.9169 74.9630 33.9487 75.1844 34.1292 75.1236 34.2378 76.2268 31.7734 76.2955 32.0457 76.5617 32.2217 75.7682 32.7519 76.9528 32.9970 77.4748 33.0976 75.6589 32.9447 74.2880 33.1942 74.9303 33.4614 75.1404 33.5969 75.6851 33.9802 75.0857 34.0531 75.3437 34.3068 75.0322 34.3796 75.7227 32.4189 74.2167 33.2747 74.7226 33.6161 75.9236 32.4375 74.4359 33.6181 74.5657 33.7401 75.4850 32.3796</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="139">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>1.5341e-05 1.5167e-05 2.0500e-05 2.6454e-05 1.4896e-05 2.1198e-05 2.2370e-05 1.4973e-05 1.1045e-05 1.3508e-05 2.1015e-05 1.8089e-05 1.0725e-05 1.8880e-05 2.2933e-05 1.0238e-05 1.7214e-05 1.3476e-05 6.7273e-06 1.3129e-05 1.0167e-05 4.3477e-06 9.2714e-06 7.3690e-06 9.0056e-06 8.6421e-06 3.8617e-06 5.6814e-06 1.0530e-05 3.7923e-06 1.3133e-05 9.1242e-06 8.0320e-06 9.0179e-06 4.2530e-06 1.3833e-05 9.2392e-06 8.7167e-06 5.6168e-06 5.4738e-06 6.3466e-06 4.8591e-06 1.0148e-05 5.9223e-06 8.7768e-06 5.3518e-06 2.8912e-06 3.6957e-06 3.7512e-06 3.1433e-06 8.1977e-06 1.0197e-05 8.7916e-06 7.2475e-06 4.1450e-06 8.5665e-06 6.9174e-06 5.6702e-06 2.0010e-06 4.5370e-06 6.8093e-06 4.5402e-06 9.1164e-06 6.0170e-06 5.3889e-06 4.4747e-06 6.4090e-06 4.4359e-06 9.7489e-06 7.2057e-06 1.1172e-05 1.2348e-05 1.0318e-05 4.9099e-06 6.1085e-06 2.9917e-06 1.6706e-06 1.8252e-06 2.2307e-06 1.5067e-06 4.5484e-06 2.8368e-06 1.2054e-06 4.6543e-07 9.7525e-07 3.1432e-06 3.8115e-06 3.5636e-06 2.0844e-06 2.2487e-06 2.1159e-06 3.1071e-06 3.0799e-06 1.8583e-06 2.6395e-06 2.1400e-06 3.0260e-06 2.3326e-06 1.9578e-06 3.9249e-06 3.1156e-06 3.2865e-06 1.6063e-06 3.8269e-06 1.8629e-06 1.5483e-06 4.7962e-06 3.5998e-06 4.5009e-06 9.9832e-07 2.2486e-06 2.4767e-07 1.4256e-06 1.5627e-06 1.5662e-06 2.8828e-06 2.1378e-06 6.8472e-07 2.3595e-06 2.6358e-06 6.6222e-06 4.4400e-06 2.6119e-06 7.5311e-07 5.6449e-06 1.2412e-06 2.8618e-06 1.9514e-06 1.2802e-06 2.6586e-06 1.6474e-06 1.1653e-06 1.4731e-06 1.1697e-06 2.9966e-06 2.5350e-06 8.1458e-07 2.7365e-06 1.8684e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="284.508" dip="25" rake="90"/>
          <nodalPlane probability="0.444444444" strike="300" dip="25" rake="90"/>
          <nodalPlane probability="0.277777778" strike="315.492" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z10:12" name="Western Himalayas-I">
        <multiPointGeometry>
          <gml:posList>75.5300 31.7878 75.7884 32.2066</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>8.2 8.2</magnitudes>
          <occurRates>4.2137e-07 9.2109e-07</occurRates>
          <lengths>1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z11:1" name="Western Himalayas-II">
        <multiPointGeometry>
          <gml:posList>78.4331 31.9242 78.3937 32.5439 78.0041 31.4169 77.5236 31.4867 77.7825 31.4293 77.6064 31.7567 77.8653 31.6992 77.8522 31.1590 76.5169 31.2061 76.4391 31.5166 76.7361 31.2719 77.6290 31.1761 76.8972 31.2716 77.7196 31.2671 76.7368 31.5025 77.4342 31.3163 76.8979 31.5022 77.5248 31.4074 77.2949 30.6191 77.6873 31.0065 76.9849 31.3549 76.9779 31.5539 77.3046 31.4677 76.7741 31.6543 77.1138 31.4431 77.1251 31.6075 77.2677 31.6170 76.7132 31.8065 76.9264 31.6749 77.0359 31.7212 76.8475 31.8102 76.9570 31.8564 77.3500 31.0500 76.8500 31.1500 76.9500 31.1500 77.3500 31.1500 77.4500 31.1500 76.9500 31.2500 77.0500 31.2500 77.1500 31.2500 77.2500 31.2500 77.3500 31.2500 77.1500 31.3500 77.2500 31.3500 77.3500 31.3500 77.2500 31.8500 77.3500 31.8500 77.4500 31.8500 77.3500 31.9500 77.3999 31.6919 77.4922 31.9910 77.5083 30.8602 77.0494 30.5772 77.2185 31.7445 76.8762 31.9450 77.2997 30.8502 77.4976 31.0464 77.1093 30.7907 77.1385 31.8244 76.9602 32.0268 77.3101 30.9499 77.5582 31.1401 77.1264 32.1162 77.0670 32.1958 77.2923 32.2058 77.2329 32.2854 77.0500 31.1500 77.1500 31.1500 77.2500 31.1500 77.0500 31.8500 77.0500 31.9500 77.1500 31.9500 77.0500 32.0500 77.3710 32.1032 77.2591 31.9663 77.1816 32.0546 77.1500 30.9500 77.1500 31.0500 77.2500 31.0500 76.8033 31.0338 77.0526 30.9821 76.9860 31.0529</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="82">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>7.8797e-02 7.7157e-02 2.5205e-02 4.9652e-03 7.0351e-03 3.3157e-03 4.6979e-03 1.2529e-02 3.4693e-03 5.2269e-03 1.7001e-03 2.9430e-03 1.9368e-03 4.8475e-03 3.0232e-03 1.5609e-03 3.4441e-03 2.5710e-03 2.4846e-03 4.9243e-03 3.4577e-03 2.7583e-03 3.1171e-03 2.8793e-03 3.2210e-03 3.2998e-03 1.8784e-03 2.0967e-03 1.8487e-03 1.1709e-03 1.7680e-03 1.1198e-03 4.6216e-04 4.2135e-04 5.9331e-04 5.4956e-04 5.5717e-04 1.2303e-03 1.4632e-03 1.4150e-03 1.1312e-03 7.7083e-04 1.7006e-03 1.3242e-03 9.2923e-04 4.8947e-04 5.2495e-04 4.8767e-04 4.1108e-04 3.3687e-03 1.2085e-03 1.7147e-03 5.3868e-04 1.1194e-03 1.1609e-03 6.5529e-04 1.2485e-03 7.9680e-04 7.4524e-04 7.6909e-04 7.7603e-04 1.0546e-03 5.6601e-04 5.2784e-04 4.4943e-04 4.1912e-04 7.3938e-04 7.6909e-04 6.8148e-04 6.1457e-04 4.5228e-04 3.6057e-04 4.2885e-04 6.7774e-04 4.6542e-04 6.0882e-04 1.9466e-04 3.2987e-04 4.0512e-04 2.8440e-04 2.0943e-04 3.5335e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z11:2" name="Western Himalayas-II">
        <multiPointGeometry>
          <gml:posList>78.2661 31.7908 78.5697 32.4450 78.6358 32.0863 78.0696 32.7259 77.9506 31.3229 78.0729 31.5380 77.5236 31.4867 77.7825 31.4293 77.6064 31.7567 77.8653 31.6992 77.8522 31.1590 76.3177 31.1700 76.7361 31.2719 77.0179 31.5405 77.6290 31.1761 76.6145 31.2238 76.8972 31.2716 77.0592 31.6587 77.7196 31.2671 76.2400 31.4805 76.7368 31.5025 77.2806 31.4741 77.4342 31.3163 76.5367 31.5343 76.8979 31.5022 77.3219 31.5924 77.5248 31.4074 77.6873 31.0065 76.9849 31.3549 76.7741 31.6543 77.2523 30.4942 77.1138 31.4431 76.7132 31.8065 77.3219 30.6982 76.9264 31.6749 77.3655 31.8187 77.2874 30.8425 77.0359 31.7212 77.2900 31.8937 77.3322 30.9538 76.8475 31.8102 77.5387 31.9449 77.5275 30.7726 76.9570 31.8564 77.4632 32.0199 77.5722 30.8839 77.3500 31.0500 76.8500 31.1500 76.9500 31.1500 77.3500 31.1500 77.4500 31.1500 76.9500 31.2500 77.0500 31.2500 77.1500 31.2500 77.2500 31.2500 77.3500 31.2500 77.1500 31.3500 77.2500 31.3500 77.3500 31.3500 77.5254 31.0893 77.0494 30.5772 77.4041 31.6501 77.2185 31.7445 76.8762 31.9450 77.0977 32.1546 77.1093 30.7907 77.3942 31.7498 77.1385 31.8244 76.9602 32.0268 77.2637 32.2442 77.1500 30.9500 77.1500 31.0500 77.2500 31.0500 77.0500 31.1500 77.1500 31.1500 77.2500 31.1500 77.0500 31.8500 77.3710 32.1032 77.1086 31.9457 77.2591 31.9663 77.0403 32.0356 77.1816 32.0546 76.8033 31.0338 77.0526 30.9821 76.9860 31.0529</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="85">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.8179e-02 2.1036e-02 1.4974e-02 1.1426e-02 5.9679e-03 4.6367e-03 2.0890e-03 2.9598e-03 1.3950e-03 1.9765e-03 5.2711e-03 4.7999e-04 7.1530e-04 1.4065e-03 1.2382e-03 9.7963e-04 8.1488e-04 9.6986e-04 2.0395e-03 7.2317e-04 1.2719e-03 1.3460e-03 6.5670e-04 1.4759e-03 1.4490e-03 9.2813e-04 1.0817e-03 2.0718e-03 1.4548e-03 1.2114e-03 4.0544e-04 1.3552e-03 8.8215e-04 6.3990e-04 7.7780e-04 3.2371e-04 3.0219e-04 4.9263e-04 3.8097e-04 4.6184e-04 7.4385e-04 2.7962e-04 2.2134e-04 4.7113e-04 3.2908e-04 3.3827e-04 1.9445e-04 1.7727e-04 2.4962e-04 2.3121e-04 2.3442e-04 5.1764e-04 6.1559e-04 5.9531e-04 4.7594e-04 3.2431e-04 7.1551e-04 5.5711e-04 3.9095e-04 9.6894e-04 2.2664e-04 8.2216e-04 4.7098e-04 4.8841e-04 4.6021e-04 3.3524e-04 5.9516e-04 3.1354e-04 3.2358e-04 3.6542e-04 8.1898e-05 1.3878e-04 1.7044e-04 3.1108e-04 3.2358e-04 2.8672e-04 2.5857e-04 2.8514e-04 2.9650e-04 1.9582e-04 2.2591e-04 2.5615e-04 1.1965e-04 8.8113e-05 1.4866e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z11:3" name="Western Himalayas-II">
        <multiPointGeometry>
          <gml:posList>78.3354 31.7280 78.4397 32.2775 78.0986 31.9425 78.6516 32.5505 78.7052 32.0235 77.9395 32.5584 78.4683 32.2380 78.1514 32.8314 77.9506 31.3229 78.0729 31.5380 77.5236 31.4867 77.7825 31.4293 77.6064 31.7567 77.8653 31.6992 77.8522 31.1590 76.3177 31.1700 76.7361 31.2719 77.0179 31.5405 76.7381 31.6587 77.6290 31.1761 76.6145 31.2238 76.8972 31.2716 77.0592 31.6587 76.7156 31.8110 77.7196 31.2671 76.2400 31.4805 76.7368 31.5025 77.2806 31.4741 76.9631 31.6828 77.4342 31.3163 76.5367 31.5343 76.8979 31.5022 77.3219 31.5924 76.9406 31.8351 77.5248 31.4074 77.6873 31.0065 76.9849 31.3549 77.2523 30.4942 77.1138 31.4431 77.3219 30.6982 77.3655 31.8187 77.2874 30.8425 77.2900 31.8937 77.3322 30.9538 77.5387 31.9449 77.5275 30.7726 77.4632 32.0199 77.5722 30.8839 77.3500 31.0500 76.8500 31.1500 76.9500 31.1500 77.0500 31.1500 77.1500 31.1500 77.2500 31.1500 77.3500 31.1500 77.4500 31.1500 76.9500 31.2500 77.0500 31.2500 77.1500 31.2500 77.3500 31.2500 77.1500 31.3500 77.0500 31.8500 77.0500 31.9500 77.1500 31.9500 77.0500 32.0500 77.3999 31.6919 77.5254 31.0893 77.0494 30.5772 77.2397 31.2645 77.2185 31.7445 76.8762 31.9450 77.0977 32.1546 77.1093 30.7907 77.3048 31.3542 77.1385 31.8244 76.9602 32.0268 77.2637 32.2442 77.2515 31.9727 77.1843 32.0504 77.4237 32.0804 77.3565 32.1581 77.1391 30.9863 77.2277 31.0559 76.7934 30.9584 76.7997 31.0568 77.0203 30.9478 77.0267 31.0462</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="87">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>5.4105e-03 3.4191e-03 2.2378e-03 5.4312e-03 4.4566e-03 1.8571e-03 1.8432e-03 2.9501e-03 2.5109e-03 1.9508e-03 8.7889e-04 1.2453e-03 5.8691e-04 8.3158e-04 2.2177e-03 2.0195e-04 3.0094e-04 5.9177e-04 4.9561e-04 5.2094e-04 4.1216e-04 3.4284e-04 4.0804e-04 4.1045e-04 8.5806e-04 3.0426e-04 5.3514e-04 5.6631e-04 5.5818e-04 2.7629e-04 6.2096e-04 6.0964e-04 3.9049e-04 4.6227e-04 4.5509e-04 8.7166e-04 6.1206e-04 1.7058e-04 5.7015e-04 2.6922e-04 1.3619e-04 1.2714e-04 1.6028e-04 1.9431e-04 1.1764e-04 9.3123e-05 1.3845e-04 1.4232e-04 8.1808e-05 7.4584e-05 1.0502e-04 1.3088e-04 1.3614e-04 1.2063e-04 9.7278e-05 9.8626e-05 2.1778e-04 2.5900e-04 2.5046e-04 1.3645e-04 3.0103e-04 1.0879e-04 8.0058e-05 6.3824e-05 7.5912e-05 5.9630e-04 4.0766e-04 9.5352e-05 2.5134e-04 1.9815e-04 2.0549e-04 1.9362e-04 1.4104e-04 3.4777e-04 1.3192e-04 1.3614e-04 1.5374e-04 9.7966e-05 1.0613e-04 5.0892e-05 5.5133e-05 6.3407e-05 1.0115e-04 1.1948e-05 4.3678e-05 2.0262e-05 7.4070e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z11:4" name="Western Himalayas-II">
        <multiPointGeometry>
          <gml:posList>78.3354 31.7280 78.4397 32.2775 78.0986 31.9425 78.6516 32.5505 78.7052 32.0235 77.9395 32.5584 78.4683 32.2380 78.1514 32.8314 77.9506 31.3229 78.0729 31.5380 77.5236 31.4867 77.7825 31.4293 77.6064 31.7567 77.8653 31.6992 77.8522 31.1590 76.3177 31.1700 76.7361 31.2719 77.0179 31.5405 76.7381 31.6587 77.6290 31.1761 76.6145 31.2238 76.8972 31.2716 77.0592 31.6587 76.7156 31.8110 77.7196 31.2671 76.2400 31.4805 76.7368 31.5025 77.2806 31.4741 76.9631 31.6828 77.4342 31.3163 76.5367 31.5343 76.8979 31.5022 77.3219 31.5924 76.9406 31.8351 77.5248 31.4074 77.6873 31.0065 76.9849 31.3549 77.2523 30.4942 77.1138 31.4431 77.3219 30.6982 77.1881 31.2492 77.3914 31.6509 77.3655 31.8187 76.8835 31.9304 77.2874 30.8425 77.1445 31.3319 77.4393 31.7295 77.2900 31.8937 76.9287 32.0494 77.3322 30.9538 77.3299 31.3033 77.1629 31.7516 77.5387 31.9449 77.0611 31.8816 77.5275 30.7726 77.2863 31.3861 77.2108 31.8302 77.4632 32.0199 77.1063 32.0006 77.5722 30.8839 77.3500 31.0500 76.8500 31.1500 76.9500 31.1500 77.3500 31.1500 77.4500 31.1500 76.9500 31.2500 77.0500 31.2500 77.3500 31.2500 77.5254 31.0893 77.0494 30.5772 77.0688 31.1500 77.0977 32.1546 77.1093 30.7907 77.2298 31.1500 77.2637 32.2442 77.2515 31.9727 77.1843 32.0504 77.4237 32.0804 77.3565 32.1581 76.7984 31.0357 77.1391 30.9863 77.0253 31.0251 77.2277 31.0559</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="83">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.2763e-03 1.4385e-03 9.4149e-04 2.2851e-03 1.8750e-03 7.8135e-04 7.7549e-04 1.2412e-03 1.0564e-03 8.2074e-04 3.6977e-04 5.2392e-04 2.4693e-04 3.4987e-04 9.3304e-04 8.4964e-05 1.2662e-04 2.4897e-04 2.0852e-04 2.1918e-04 1.7340e-04 1.4424e-04 1.7168e-04 1.7269e-04 3.6101e-04 1.2801e-04 2.2515e-04 2.3826e-04 2.3484e-04 1.1624e-04 2.6126e-04 2.5649e-04 1.6429e-04 1.9449e-04 1.9147e-04 3.6673e-04 2.5751e-04 7.1767e-05 2.3988e-04 1.1327e-04 1.5212e-04 1.4076e-04 5.7299e-05 8.2966e-05 5.3490e-05 1.5927e-04 9.9929e-05 6.7435e-05 6.4516e-05 8.1750e-05 8.4368e-05 8.7173e-05 4.9496e-05 7.5657e-05 3.9179e-05 8.8337e-05 6.1886e-05 5.8251e-05 5.8833e-05 5.9878e-05 3.4419e-05 3.1379e-05 4.4186e-05 4.0928e-05 4.1495e-05 9.1628e-05 1.0897e-04 5.7406e-05 1.7151e-04 4.0117e-05 8.3498e-05 8.1463e-05 5.9340e-05 7.9594e-05 6.4683e-05 4.1217e-05 4.4651e-05 2.1412e-05 2.3196e-05 2.3403e-05 2.6677e-05 3.9688e-05 4.2557e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="16"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z11:5" name="Western Himalayas-II">
        <multiPointGeometry>
          <gml:posList>78.3354 31.7280 78.4397 32.2775 78.0986 31.9425 78.6516 32.5505 78.7052 32.0235 77.9395 32.5584 78.4683 32.2380 78.1514 32.8314 77.9506 31.3229 78.0729 31.5380 77.5236 31.4867 77.7825 31.4293 77.6064 31.7567 77.8653 31.6992 77.8534 31.0950 77.8510 31.2192 76.3177 31.1700 76.7361 31.2719 77.0179 31.5405 76.7381 31.6587 77.6290 31.1761 76.6145 31.2238 76.8972 31.2716 77.0592 31.6587 76.7156 31.8110 77.7196 31.2671 76.2400 31.4805 76.7368 31.5025 77.2806 31.4741 76.9631 31.6828 77.4342 31.3163 76.5367 31.5343 76.8979 31.5022 77.3219 31.5924 76.9406 31.8351 77.5248 31.4074 76.9849 31.3549 77.2523 30.4942 77.5974 30.9599 77.1138 31.4431 77.3219 30.6982 77.7318 31.0297 77.1881 31.2492 77.3914 31.6509 77.3655 31.8187 76.8835 31.9304 77.1993 32.0036 77.2874 30.8425 77.4538 31.0266 77.1445 31.3319 77.4393 31.7295 77.2900 31.8937 76.9287 32.0494 77.3812 32.0784 77.3322 30.9538 77.5458 31.1120 77.3299 31.3033 77.1629 31.7516 77.5387 31.9449 77.0611 31.8816 77.0997 32.1790 77.5275 30.7726 77.3015 31.1453 77.2863 31.3861 77.2108 31.8302 77.4632 32.0199 77.1063 32.0006 77.2816 32.2538 77.5722 30.8839 77.3935 31.2307 77.0494 30.5772 76.8921 31.1705 77.0688 31.1500 77.1093 30.7907 77.0235 31.2502 77.2298 31.1500 76.8648 30.9476 76.8631 31.0473 77.1839 30.9517 77.1821 31.0514</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="80">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>9.5771e-04 6.0522e-04 3.9611e-04 9.6139e-04 7.8886e-04 3.2873e-04 3.2627e-04 5.2220e-04 4.4445e-04 3.4531e-04 1.5557e-04 2.2043e-04 1.0389e-04 1.4720e-04 1.9039e-04 2.0216e-04 3.5747e-05 5.3270e-05 1.0475e-04 8.7728e-05 9.2213e-05 7.2956e-05 6.0687e-05 7.2228e-05 7.2653e-05 1.5189e-04 5.3857e-05 9.4725e-05 1.0024e-04 9.8804e-05 4.8907e-05 1.0992e-04 1.0791e-04 6.9121e-05 8.1826e-05 8.0556e-05 1.0834e-04 3.0194e-05 5.1133e-05 1.0092e-04 4.7655e-05 1.0316e-04 6.3999e-05 5.9222e-05 2.4107e-05 3.4906e-05 3.2859e-05 2.2505e-05 3.3764e-05 6.7010e-05 4.2043e-05 2.8372e-05 2.7144e-05 2.2267e-05 3.4394e-05 5.3324e-05 3.5496e-05 3.6676e-05 2.0824e-05 3.1831e-05 3.6513e-05 1.6484e-05 2.2635e-05 3.7166e-05 2.6037e-05 2.4508e-05 2.4752e-05 2.4743e-05 2.5192e-05 3.5748e-05 1.6878e-05 4.0174e-05 3.5130e-05 2.4966e-05 7.6013e-05 3.3487e-05 4.0154e-06 1.5051e-05 7.7093e-06 2.8897e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z11:6" name="Western Himalayas-II">
        <multiPointGeometry>
          <gml:posList>78.3354 31.7280 78.4397 32.2775 78.0986 31.9425 78.6516 32.5505 78.7052 32.0235 77.9395 32.5584 78.4683 32.2380 78.1514 32.8314 77.9506 31.3229 78.0729 31.5380 77.5236 31.4867 77.7825 31.4293 77.6064 31.7567 77.8653 31.6992 77.8522 31.1590 77.0104 31.3284 76.3177 31.1700 76.7361 31.2719 77.0179 31.5405 76.7381 31.6587 77.4021 31.6943 77.6290 31.1761 77.0578 31.4432 76.6145 31.2238 76.8972 31.2716 77.0592 31.6587 76.7156 31.8110 77.1982 31.7663 77.7196 31.2671 77.2256 31.2641 76.2400 31.4805 76.7368 31.5025 77.2806 31.4741 76.9631 31.6828 77.5199 31.9357 77.4342 31.3163 77.2730 31.3789 76.5367 31.5343 76.8979 31.5022 77.3219 31.5924 76.9406 31.8351 77.3159 32.0077 77.5248 31.4074 77.6873 31.0065 76.9033 31.9825 77.2523 30.4942 77.3145 30.9098 77.5101 31.0789 77.0809 31.9336 77.3219 30.6982 77.5545 30.8399 77.3579 31.1976 76.9448 31.1610 77.1993 32.0036 76.9688 31.2523 77.3812 32.0784 77.1683 31.1185 77.0997 32.1790 77.1923 31.2098 77.2816 32.2538 77.0494 30.5772 76.8634 31.0263 77.1093 30.7907 77.1825 31.0304</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="64">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>2.4441e-04 1.5445e-04 1.0109e-04 2.4534e-04 2.0131e-04 8.3892e-05 8.3263e-05 1.3326e-04 1.1342e-04 8.8122e-05 3.9702e-05 5.6253e-05 2.6512e-05 3.7565e-05 1.0018e-04 2.9887e-05 9.1224e-06 1.3594e-05 2.6732e-05 2.2388e-05 2.7904e-05 2.3532e-05 2.7845e-05 1.8618e-05 1.5487e-05 1.8432e-05 1.8541e-05 1.9092e-05 3.8761e-05 2.4666e-05 1.3744e-05 2.4174e-05 2.5582e-05 2.5214e-05 1.1763e-05 1.2481e-05 2.2981e-05 2.8051e-05 2.7539e-05 1.7639e-05 2.0882e-05 8.0484e-06 2.0558e-05 3.9375e-05 1.5835e-05 7.7054e-06 1.4520e-05 2.2224e-05 1.4440e-05 1.2161e-05 1.0636e-05 1.4899e-05 1.3285e-05 8.3855e-06 1.6389e-05 5.6824e-06 7.8294e-06 9.3181e-06 9.6581e-06 6.3144e-06 4.3073e-06 4.8657e-06 6.3713e-06 9.3419e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:1" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.2941 29.8655 80.3954 30.9372 80.3186 30.2832 79.7759 31.4258 78.9158 31.7993 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 79.2824 29.6362 79.0088 30.9590 78.5906 31.4985 79.2201 30.7879 79.4597 30.7509 77.9943 30.8408 78.2684 31.1397 77.8900 30.9944 78.3220 31.3166 78.2161 30.9527 78.6060 31.0637 78.1117 31.1063 78.6596 31.2406 79.4500 30.4500 79.5500 30.4500 79.3500 30.5500 79.4500 30.5500 79.2500 30.6500 79.3500 30.6500 79.6703 29.8640 79.7802 30.4030 79.0818 30.6431 78.9212 30.6812 78.7929 30.8159 79.6139 30.5423 79.5465 30.6626 79.8401 30.6365 79.7727 30.7568 79.0500 30.3500 79.1500 30.3500 79.2500 30.3500 79.3500 30.3500 79.4500 30.3500 79.5500 30.3500 79.0500 30.4500 79.1500 30.4500 79.2500 30.4500 79.3500 30.4500 78.1500 30.5500 78.2500 30.5500 78.4500 30.5500 78.5500 30.5500 79.1500 30.5500 79.2500 30.5500 78.2500 30.6500 78.3500 30.6500 78.4500 30.6500 78.5500 30.6500 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 79.4739 30.0616 78.3500 30.9925 78.5737 29.6600 78.7054 30.0809 78.7086 30.3741 78.9176 30.5046 77.9900 30.7447 79.1049 30.2263 78.6880 30.5504 78.1365 30.7014 78.9494 30.3091 78.7005 30.6499 78.4500 30.7500 78.5500 30.7500 78.6500 30.7500 78.4500 30.8500 78.5500 30.8500 78.6500 30.8500 78.4500 30.9500 79.3956 30.2500 78.5927 30.9500 77.8900 30.6189 78.4026 30.3194 78.2991 30.4468 77.7577 30.7350 78.5026 30.4495 78.3559 30.5436 79.1833 30.1015 78.1788 30.1136 77.4780 30.3014 78.0856 30.4103 79.2982 30.0800 78.3102 30.0785 77.3577 30.4200 78.1344 30.4884 79.2184 30.2407 78.2294 30.2543 77.7402 30.4990 77.9412 30.4773 79.3332 30.2192 78.3607 30.2192 77.6199 30.6176 77.9899 30.5554 78.0994 29.6303 77.8767 29.9247 77.5969 30.1046 77.9871 30.2448 78.1417 30.2660 77.9186 30.3458 78.1221 30.0205 77.7961 30.0636 78.0609 30.3296 78.2220 30.3545 77.8429 30.4382 77.9562 30.0716 78.0198 30.1494 77.8145 30.1576 77.8781 30.2354 77.5537 30.2202 77.7327 30.3031</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="121">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.1894e-01 6.0130e-02 4.5115e-02 1.9042e-02 3.7112e-02 1.1919e-02 1.1650e-02 1.6100e-02 1.5737e-02 1.4198e-02 1.8089e-02 2.1467e-02 1.1134e-02 1.0469e-02 6.3269e-03 5.3306e-03 5.5752e-03 3.9702e-03 1.1410e-02 6.3641e-03 1.0054e-02 4.7399e-03 3.5596e-03 2.3454e-03 5.6074e-03 3.9429e-03 5.3738e-03 4.5473e-03 1.0794e-02 9.9895e-03 1.5791e-02 6.7843e-03 5.7398e-03 4.7859e-03 3.3366e-03 2.5400e-03 1.7709e-03 2.5168e-03 3.4998e-03 3.7285e-03 3.1789e-03 2.3437e-03 1.6838e-03 3.7209e-03 5.3628e-03 5.8696e-03 5.0173e-03 6.7137e-04 1.0301e-03 1.7447e-03 1.5844e-03 5.8932e-03 6.5216e-03 1.6262e-03 2.0615e-03 2.1576e-03 1.9090e-03 2.3880e-03 2.6108e-03 3.2668e-03 3.1812e-03 4.6404e-03 5.7045e-03 1.6874e-03 3.1936e-03 3.5961e-03 6.1811e-03 1.9112e-03 2.9697e-03 2.0893e-03 3.7951e-03 2.3714e-03 2.8956e-03 2.4067e-03 2.0242e-03 1.7057e-03 2.6850e-03 2.1433e-03 1.7052e-03 2.7510e-03 2.5826e-03 3.8586e-03 2.0762e-03 1.7966e-03 1.4581e-03 1.1486e-03 2.3395e-03 1.6451e-03 7.4671e-04 5.5876e-04 1.3426e-04 3.4617e-04 4.2349e-04 5.9124e-04 8.9887e-05 5.4545e-04 1.4451e-03 8.1714e-04 8.0990e-04 5.8019e-04 8.1960e-04 8.6465e-04 5.4224e-04 9.1420e-04 6.2767e-04 2.9245e-04 4.6046e-04 7.0476e-04 7.1457e-04 4.9729e-04 5.3079e-04 8.4976e-04 5.0534e-04 9.0091e-04 4.6761e-04 4.2388e-04 5.8315e-04 3.3390e-04 4.5935e-04 2.2036e-04 5.1428e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:2" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.2941 29.8655 80.3954 30.9372 80.3186 30.2832 79.7759 31.4258 78.9158 31.7993 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.5906 31.4985 78.9404 29.6266 79.1261 30.9176 79.6026 29.6452 78.8465 31.0162 77.9943 30.8408 79.2108 30.7434 78.2684 31.1397 77.8900 30.9944 79.2488 30.9262 78.3220 31.3166 78.2161 30.9527 79.4504 30.7064 78.6060 31.0637 78.1117 31.1063 79.4884 30.8892 78.6596 31.2406 79.3500 30.3500 79.4500 30.3500 79.5500 30.3500 79.2500 30.4500 79.3500 30.4500 79.1500 30.5500 79.2500 30.5500 79.3500 30.5500 79.2500 30.6500 79.3500 30.6500 79.6703 29.8640 79.5016 30.4463 79.7330 30.3552 79.0766 30.5765 78.9212 30.6812 79.4419 30.5402 79.8809 30.5051 79.0869 30.7096 78.7929 30.8159 79.6139 30.5423 79.1847 30.3111 79.5465 30.6626 79.2360 30.3872 79.8401 30.6365 79.0486 30.3794 79.7727 30.7568 79.0999 30.4555 78.1500 30.5500 78.2500 30.5500 78.4500 30.5500 78.5500 30.5500 78.2500 30.6500 78.3500 30.6500 78.4500 30.6500 78.5500 30.6500 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 78.4500 30.8500 78.4500 30.9500 78.5500 30.9500 78.6500 30.9500 79.4739 30.0616 78.3500 30.9925 78.5737 29.6600 78.7086 30.3741 78.9176 30.5046 77.9900 30.7447 78.8327 30.0149 79.1049 30.2263 78.6880 30.5504 78.1365 30.7014 78.5427 30.1653 78.9494 30.3091 78.7005 30.6499 79.2435 30.1106 78.4037 30.3255 78.5010 30.7133 79.1869 30.1947 78.5307 30.4007 78.4586 30.7911 79.4195 30.1985 78.2900 30.4683 78.6474 30.7726 79.3629 30.2827 78.4170 30.5435 78.6050 30.8504 78.1154 30.4581 77.8900 30.6189 77.9710 30.5251 77.7577 30.7350 77.9551 29.5970 77.6953 30.0234 78.1788 30.1136 77.4780 30.3014 78.1826 29.6240 77.6585 30.1539 78.3102 30.0785 77.3577 30.4200 77.8942 29.9781 77.9655 30.0801 78.2294 30.2543 77.7402 30.4990 78.1217 30.0051 77.9287 30.2106 78.3607 30.2192 77.6199 30.6176 77.9871 30.2448 78.1417 30.2660 77.4340 30.1706 77.9186 30.3458 78.0609 30.3296 78.2220 30.3545 77.7257 30.2987 77.8429 30.4382</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="122">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>5.1444e-02 2.6007e-02 1.9513e-02 8.2358e-03 1.6051e-02 5.1550e-03 5.0387e-03 6.9636e-03 6.8065e-03 9.2849e-03 2.9696e-03 4.5428e-03 3.1712e-03 3.2811e-03 2.7365e-03 3.6432e-03 2.3055e-03 2.4113e-03 1.1723e-03 1.7172e-03 4.9349e-03 3.4255e-03 2.7525e-03 4.3486e-03 1.1023e-03 2.0501e-03 1.3749e-03 1.0137e-03 7.2825e-04 2.5387e-03 2.1701e-03 2.5489e-03 2.8207e-03 2.4253e-03 2.3242e-03 1.9668e-03 4.6684e-03 2.2776e-03 2.9422e-03 3.4098e-03 2.9343e-03 1.9818e-03 1.3784e-03 3.4200e-03 2.4825e-03 2.0699e-03 1.2826e-03 1.4431e-03 2.0861e-03 1.0986e-03 1.8181e-03 7.6593e-04 2.9569e-03 2.9038e-04 4.4553e-04 7.5462e-04 6.8529e-04 7.0337e-04 8.9162e-04 9.3317e-04 8.2568e-04 1.0329e-03 1.1292e-03 1.4129e-03 1.3759e-03 1.1613e-03 1.1898e-03 9.5617e-04 7.1274e-04 2.0070e-03 2.4673e-03 7.2981e-04 1.5554e-03 2.6734e-03 8.2662e-04 7.7499e-04 1.2844e-03 9.0364e-04 1.6414e-03 6.0629e-04 1.0257e-03 1.2524e-03 4.2321e-04 7.5751e-04 8.7319e-04 6.6455e-04 6.9434e-04 1.0269e-03 5.8939e-04 8.7618e-04 1.1114e-03 9.2550e-04 8.0312e-04 1.3071e-03 3.8564e-04 8.9798e-04 6.4635e-04 4.9678e-04 9.9917e-05 2.6214e-04 2.4167e-04 5.8067e-05 1.6787e-04 2.5100e-04 2.5572e-04 3.8877e-05 1.3423e-04 4.2513e-04 3.5343e-04 3.5029e-04 2.2552e-04 4.0706e-04 3.7397e-04 2.3453e-04 3.0482e-04 3.0906e-04 5.0810e-05 2.1508e-04 2.1856e-04 3.8966e-04 2.6693e-04 2.0225e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:3" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.2735 29.5879 80.5219 30.5572 80.3030 29.9849 80.2935 31.2434 80.4949 30.2207 79.3929 31.2527 78.7691 31.7391 80.1251 30.3518 79.9979 31.5261 79.2777 31.9477 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.5906 31.4985 78.9404 29.6266 79.1261 30.9176 79.6026 29.6452 78.8465 31.0162 79.3592 30.3878 77.9943 30.8408 79.2703 30.4787 79.2108 30.7434 78.2684 31.1397 79.5011 30.3492 77.8900 30.9944 79.1645 30.5330 79.2488 30.9262 78.3220 31.3166 79.4084 30.5225 78.2161 30.9527 79.3555 30.6021 79.4504 30.7064 78.6060 31.0637 79.5503 30.4839 78.1117 31.1063 79.2496 30.6564 79.4884 30.8892 78.6596 31.2406 79.6703 29.8640 79.7330 30.3552 79.0766 30.5765 78.9212 30.6812 79.8809 30.5051 79.0869 30.7096 78.7929 30.8159 79.3954 29.9833 79.6139 30.5423 79.1847 30.3111 78.8949 30.4519 79.5380 30.1054 79.5465 30.6626 79.2360 30.3872 78.9505 30.5349 79.2083 30.1458 79.8401 30.6365 79.0486 30.3794 78.6593 30.5690 79.3510 30.2679 79.7727 30.7568 79.0999 30.4555 78.7148 30.6520 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 78.3500 30.9925 78.5737 29.6600 78.7086 30.3741 78.4987 30.5500 78.1933 30.5662 77.9900 30.7447 78.4519 30.8974 78.8327 30.0149 79.1049 30.2263 78.4961 30.6500 78.3243 30.6492 78.1365 30.7014 78.6073 30.9616 78.5427 30.1653 78.9494 30.3091 78.4037 30.3255 78.5010 30.7133 78.5307 30.4007 78.4586 30.7911 78.2900 30.4683 78.6474 30.7726 78.4170 30.5435 78.6050 30.8504 78.0977 29.6139 78.2464 30.0956 77.4298 30.3490 78.1154 30.4581 77.8900 30.6189 78.0368 29.9950 78.2969 30.2362 77.6920 30.5466 77.9710 30.5251 77.7577 30.7350 77.6953 30.0234 78.0316 30.2288 77.6585 30.1539 77.9960 30.3016 77.9655 30.0801 78.2206 30.2976 77.9287 30.2106 78.1849 30.3703 77.6790 30.2782 77.9186 30.3458 77.8429 30.4382</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="110">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>6.6911e-03 5.0185e-03 1.5559e-02 6.2300e-03 4.4156e-03 1.3074e-03 4.9392e-03 4.0240e-03 2.2547e-03 2.0032e-03 2.2296e-03 2.1793e-03 3.0119e-03 2.9439e-03 4.0159e-03 1.2844e-03 1.9648e-03 1.3716e-03 1.4191e-03 1.4700e-03 1.1836e-03 1.8110e-03 1.5758e-03 9.9718e-04 7.9148e-04 1.0429e-03 1.5111e-03 5.0705e-04 7.4270e-04 1.2139e-03 2.1344e-03 1.6371e-03 1.4816e-03 1.1905e-03 6.5356e-04 1.8808e-03 1.3661e-03 4.7675e-04 8.8669e-04 2.0191e-03 1.2725e-03 1.4748e-03 1.2691e-03 5.9618e-04 1.4792e-03 1.0737e-03 3.4656e-04 8.9528e-04 5.5475e-04 5.1135e-04 5.6410e-04 6.2418e-04 9.0226e-04 6.2732e-04 4.1218e-04 4.7516e-04 7.8634e-04 4.2669e-04 6.7091e-04 3.3127e-04 1.2789e-03 5.2345e-04 4.4673e-04 4.8840e-04 6.1111e-04 5.9509e-04 1.0671e-03 3.1565e-04 6.7272e-04 6.2282e-04 3.7347e-04 3.5752e-04 1.0972e-03 3.3520e-04 5.5553e-04 7.6069e-04 6.3468e-04 7.0995e-04 6.4156e-04 2.6223e-04 4.4361e-04 3.2763e-04 3.7767e-04 3.0031e-04 4.4416e-04 3.7896e-04 4.8071e-04 3.4736e-04 5.6534e-04 1.1582e-04 2.1513e-04 4.1930e-05 1.6679e-04 3.8839e-04 1.5560e-04 3.1461e-04 2.5294e-04 2.7955e-04 2.1486e-04 1.1338e-04 1.2878e-04 1.0856e-04 1.2034e-04 1.8388e-04 1.4446e-04 1.7606e-04 1.3499e-04 1.3743e-04 9.3027e-05 8.7474e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:4" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.2735 29.5879 80.5219 30.5572 80.3030 29.9849 80.2935 31.2434 80.4949 30.2207 79.3929 31.2527 78.7691 31.7391 80.1251 30.3518 79.9979 31.5261 79.2777 31.9477 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 79.1261 30.9176 78.7759 31.3865 78.8465 31.0162 78.4868 31.5613 78.9467 29.4607 79.3592 30.3878 79.7116 30.3420 77.9943 30.8408 79.2703 30.4787 79.0315 30.5801 79.2108 30.7434 78.2684 31.1397 78.9336 29.8078 79.5011 30.3492 79.9295 30.4188 77.8900 30.9944 79.1645 30.5330 79.1090 30.6772 79.2488 30.9262 78.3220 31.3166 79.6089 29.4793 79.4084 30.5225 79.5851 30.6086 78.2161 30.9527 79.3555 30.6021 78.7832 30.7274 79.4504 30.7064 78.6060 31.0637 79.5958 29.8264 79.5503 30.4839 79.8030 30.6854 78.1117 31.1063 79.2496 30.6564 78.8607 30.8245 79.4884 30.8892 78.6596 31.2406 79.6703 29.8640 78.9255 30.4976 78.6899 30.6147 79.3954 29.9833 78.2396 30.5597 78.4732 30.7645 79.0248 30.1836 79.1847 30.3111 79.5380 30.1054 78.2968 30.6636 78.6349 30.7760 79.0758 30.2911 79.2360 30.3872 79.2083 30.1458 78.0104 30.6536 78.4576 30.9267 78.6529 30.3149 79.0486 30.3794 79.3510 30.2679 78.0676 30.7574 78.6193 30.9382 78.7040 30.4224 79.0999 30.4555 78.3500 30.9925 78.5737 29.6600 78.4987 30.5500 78.3072 30.7503 78.8327 30.0149 78.4961 30.6500 78.2955 30.8499 78.5427 30.1653 78.4037 30.3255 78.5307 30.4007 78.2900 30.4683 78.4170 30.5435 78.0977 29.6139 77.4298 30.3490 78.1154 30.4581 77.8900 30.6189 78.0368 29.9950 77.6920 30.5466 77.9710 30.5251 77.7577 30.7350 77.6953 30.0234 78.1788 30.1136 78.0316 30.2288 77.6585 30.1539 78.3102 30.0785 77.9960 30.3016 77.9655 30.0801 78.2294 30.2543 78.2206 30.2976 77.9287 30.2106 78.3607 30.2192 78.1849 30.3703 77.4340 30.1706 77.9186 30.3458 77.7257 30.2987 77.8429 30.4382</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="109">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.8940e-03 2.1706e-03 6.7296e-03 2.6946e-03 1.9098e-03 5.6546e-04 2.1363e-03 1.7404e-03 9.7519e-04 8.6642e-04 9.6435e-04 9.4258e-04 1.3027e-03 1.2733e-03 8.4981e-04 6.2348e-04 6.1379e-04 1.1134e-03 2.9007e-04 6.3579e-04 4.8102e-04 5.1190e-04 7.8329e-04 6.5043e-04 6.8153e-04 4.3129e-04 2.6545e-04 3.4233e-04 2.7132e-04 4.5109e-04 6.5358e-04 8.1200e-04 2.1931e-04 3.2123e-04 3.0976e-04 5.2501e-04 6.7893e-04 9.2316e-04 7.0809e-04 3.6850e-04 6.4081e-04 5.1491e-04 2.8347e-04 2.8268e-04 3.8295e-04 8.1348e-04 5.9084e-04 4.6004e-04 2.0620e-04 3.8351e-04 8.7330e-04 4.9249e-04 4.1095e-04 1.4989e-04 1.7417e-04 4.3056e-04 1.4838e-04 2.3994e-04 2.4398e-04 3.3808e-04 3.3159e-04 2.7565e-04 3.9024e-04 1.7827e-04 1.3107e-04 4.5068e-04 1.0465e-04 3.4010e-04 2.9018e-04 2.5441e-04 3.4708e-04 1.9442e-04 5.5315e-04 4.6155e-04 1.3652e-04 2.6938e-04 4.0512e-04 1.4498e-04 3.2901e-04 5.2104e-04 1.1342e-04 1.4171e-04 1.2989e-04 1.6390e-04 1.5024e-04 5.0094e-05 1.8135e-05 7.2141e-05 1.6798e-04 6.7298e-05 1.0940e-04 1.2091e-04 9.2932e-05 4.9038e-05 4.5209e-05 5.5701e-05 4.6954e-05 4.7837e-05 5.2048e-05 7.9529e-05 6.6115e-05 6.2483e-05 7.6148e-05 6.9959e-05 5.8385e-05 9.5049e-06 4.0235e-05 4.9935e-05 3.7834e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="16"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:5" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.1209 29.5964 80.3421 30.5127 80.4155 29.5801 80.6997 30.6012 80.1504 29.9933 80.1138 31.1989 80.4450 29.9771 80.4714 31.2874 80.4949 30.2207 79.3929 31.2527 78.7691 31.7391 80.1251 30.3518 79.9979 31.5261 79.2777 31.9477 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 79.2201 30.7879 79.1261 30.9176 78.7759 31.3865 79.4597 30.7509 78.8465 31.0162 78.4868 31.5613 78.9467 29.4607 79.3592 30.3878 79.7116 30.3420 77.9943 30.8408 79.2703 30.4787 79.0315 30.5801 78.2684 31.1397 78.9336 29.8078 79.5011 30.3492 79.9295 30.4188 77.8900 30.9944 79.1645 30.5330 79.1090 30.6772 78.3220 31.3166 79.6089 29.4793 79.4084 30.5225 79.5851 30.6086 78.2161 30.9527 79.3555 30.6021 78.7832 30.7274 78.6060 31.0637 79.5958 29.8264 79.5503 30.4839 79.8030 30.6854 78.1117 31.1063 79.2496 30.6564 78.8607 30.8245 78.6596 31.2406 79.6703 29.8640 79.2165 30.3582 78.9255 30.4976 79.0804 30.4265 78.6899 30.6147 79.3954 29.9833 78.2396 30.5597 78.2539 30.7961 78.4732 30.7645 79.0248 30.1836 79.5380 30.1054 78.2968 30.6636 78.3366 30.7822 78.6349 30.7760 79.0758 30.2911 79.2083 30.1458 78.0104 30.6536 78.3005 31.0025 78.4576 30.9267 78.6529 30.3149 79.3510 30.2679 78.0676 30.7574 78.3832 30.9887 78.6193 30.9382 78.7040 30.4224 78.5737 29.6600 78.4987 30.5500 78.8327 30.0149 78.4961 30.6500 78.5427 30.1653 78.2551 30.1141 77.9852 30.4576 78.4037 30.3255 78.3488 30.2407 78.0692 30.5319 78.5307 30.4007 78.0411 30.2319 77.7643 30.6432 78.2900 30.4683 78.1349 30.3584 77.8484 30.7175 78.4170 30.5435 78.0977 29.6139 77.4298 30.3490 78.0368 29.9950 77.6920 30.5466 77.6953 30.0234 77.6585 30.1539 77.9655 30.0801 77.9287 30.2106 77.4340 30.1706 77.9186 30.3458 77.7257 30.2987 77.8429 30.4382</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="106">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>6.0312e-04 4.6695e-04 6.4857e-04 4.7185e-04 1.4025e-03 5.7968e-04 1.5082e-03 5.8576e-04 8.2602e-04 2.4457e-04 9.2397e-04 7.5276e-04 4.2179e-04 3.7474e-04 4.1709e-04 4.0768e-04 5.6342e-04 5.5071e-04 3.8963e-04 3.6755e-04 2.6966e-04 3.6634e-04 2.6547e-04 4.8157e-04 1.2546e-04 2.7499e-04 2.0805e-04 2.2141e-04 3.3878e-04 2.8132e-04 1.8654e-04 1.1481e-04 1.4806e-04 1.1735e-04 1.9510e-04 2.8268e-04 3.5120e-04 1.3893e-04 1.3398e-04 2.2707e-04 2.9365e-04 3.9928e-04 3.0626e-04 1.5938e-04 2.2271e-04 1.2261e-04 1.2226e-04 1.6563e-04 3.5184e-04 2.5555e-04 1.9897e-04 1.6587e-04 3.7772e-04 2.7256e-04 2.1301e-04 3.8634e-04 1.7774e-04 6.4830e-05 7.5332e-05 1.6738e-04 1.8622e-04 6.4178e-05 1.0552e-04 1.4622e-04 2.0098e-04 1.4342e-04 1.1922e-04 7.7106e-05 5.6689e-05 1.0535e-04 1.9492e-04 4.5264e-05 1.2551e-04 1.1004e-04 1.2649e-04 1.5012e-04 8.4087e-05 5.9048e-05 1.1651e-04 6.2704e-05 1.4230e-04 4.9055e-05 4.6834e-05 4.3626e-05 6.1290e-05 5.0787e-05 5.3801e-05 5.6179e-05 4.8146e-05 4.4294e-05 7.0891e-05 5.2210e-05 5.4626e-05 6.4980e-05 2.1666e-05 7.8438e-06 2.9107e-05 4.7317e-05 2.1210e-05 2.0308e-05 3.4397e-05 3.2935e-05 4.1110e-06 1.7402e-05 2.1597e-05 1.6364e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:6" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.1209 29.5964 80.3421 30.5127 80.4155 29.5801 80.6997 30.6012 80.1504 29.9933 80.1138 31.1989 80.4450 29.9771 80.4714 31.2874 80.4949 30.2207 79.3929 31.2527 78.7691 31.7391 80.1251 30.3518 79.9979 31.5261 79.2777 31.9477 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.9404 29.6266 79.2201 30.7879 79.1261 30.9176 78.7759 31.3865 79.6026 29.6452 79.4597 30.7509 78.8465 31.0162 78.4868 31.5613 79.3592 30.3878 79.7116 30.3420 77.9943 30.8408 79.2703 30.4787 79.0315 30.5801 78.2684 31.1397 79.5011 30.3492 79.9295 30.4188 77.8900 30.9944 79.1645 30.5330 79.1090 30.6772 78.3220 31.3166 79.4084 30.5225 79.5851 30.6086 78.2161 30.9527 79.3555 30.6021 78.7832 30.7274 78.6060 31.0637 79.5503 30.4839 79.8030 30.6854 78.1117 31.1063 79.2496 30.6564 78.8607 30.8245 78.6596 31.2406 79.6703 29.8640 79.2165 30.3582 78.9255 30.4976 79.0804 30.4265 78.6899 30.6147 79.3954 29.9833 78.4608 30.3739 78.2396 30.5597 78.2539 30.7961 78.4732 30.7645 79.0248 30.1836 79.5380 30.1054 78.3185 30.4194 78.2968 30.6636 78.3366 30.7822 78.6349 30.7760 79.0758 30.2911 79.2083 30.1458 78.5524 30.5870 78.0104 30.6536 78.3005 31.0025 78.4576 30.9267 78.6529 30.3149 79.3510 30.2679 78.4101 30.6325 78.0676 30.7574 78.3832 30.9887 78.6193 30.9382 78.7040 30.4224 78.5737 29.6600 78.8327 30.0149 78.5427 30.1653 78.2551 30.1141 77.5759 30.1957 77.9852 30.4576 78.3488 30.2407 77.8518 30.3759 78.0692 30.5319 78.0411 30.2319 77.3976 30.3987 77.7643 30.6432 78.1349 30.3584 77.6735 30.5788 77.8484 30.7175 77.9551 29.5970 77.6953 30.0234 78.1826 29.6240 77.6585 30.1539 77.8942 29.9781 77.9655 30.0801 78.1217 30.0051 77.9287 30.2106</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="102">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>2.6086e-04 2.0196e-04 2.8052e-04 2.0408e-04 6.0659e-04 2.5072e-04 6.5230e-04 2.5335e-04 3.5726e-04 1.0578e-04 3.9963e-04 3.2558e-04 1.8243e-04 1.6208e-04 1.8040e-04 1.7633e-04 2.4369e-04 2.3819e-04 1.0392e-04 1.6852e-04 1.5897e-04 1.1663e-04 1.1098e-04 1.5845e-04 1.1482e-04 2.0829e-04 1.1894e-04 8.9984e-05 9.5761e-05 1.4653e-04 1.2167e-04 8.0681e-05 6.4038e-05 5.0756e-05 8.4384e-05 1.2226e-04 1.5190e-04 6.0091e-05 9.8212e-05 1.2701e-04 1.7269e-04 1.3246e-04 6.8934e-05 9.6324e-05 5.2880e-05 7.1638e-05 1.5218e-04 1.1053e-04 8.6058e-05 7.1742e-05 1.6337e-04 1.1789e-04 9.2130e-05 1.6710e-04 7.6875e-05 2.8040e-05 4.8254e-05 3.2582e-05 7.2394e-05 8.0545e-05 2.7758e-05 4.5641e-05 4.0453e-05 6.3244e-05 8.6928e-05 6.2030e-05 5.1566e-05 3.3349e-05 7.2242e-05 2.4519e-05 4.5563e-05 8.4308e-05 1.9577e-05 5.4283e-05 6.0563e-05 4.7592e-05 5.4711e-05 6.4927e-05 3.6369e-05 2.5539e-05 2.7121e-05 2.1217e-05 2.0256e-05 5.3373e-06 1.8869e-05 2.1966e-05 2.3681e-05 2.3270e-05 2.0824e-05 3.7821e-06 1.9158e-05 2.2581e-05 1.6781e-05 2.3626e-05 3.4965e-06 9.1735e-06 5.8744e-06 8.7835e-06 4.6974e-06 1.4877e-05 7.8920e-06 1.4245e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:7" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>79.2703 30.4787 79.1645 30.5330 79.3555 30.6021 79.2496 30.6564 78.2130 30.9748 79.2165 30.3582 78.0863 31.1124 79.0804 30.4265 78.4608 30.3739 78.4732 30.7645 78.3185 30.4194 78.6349 30.7760 78.5524 30.5870 78.4576 30.9267 78.4101 30.6325 78.6193 30.9382</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>6.3375e-05 5.2881e-05 5.7291e-05 4.7804e-05 6.8774e-05 5.0987e-05 5.4044e-05 7.2272e-05 2.0871e-05 3.4837e-05 1.7497e-05 2.6829e-05 3.1246e-05 3.6464e-05 2.6194e-05 2.8082e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="274.508" dip="25" rake="90"/>
          <nodalPlane probability="0.444444444" strike="290" dip="25" rake="90"/>
          <nodalPlane probability="0.277777778" strike="305.492" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:8" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.2735 29.5879 80.5219 30.5572 80.3030 29.9849 80.2935 31.2434 80.4949 30.2207 79.3929 31.2527 78.7691 31.7391 80.1251 30.3518 79.9979 31.5261 79.2777 31.9477 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.7759 31.3865 78.4868 31.5613 78.9467 29.4607 79.3592 30.3878 79.2108 30.7434 79.0984 30.8593 78.9336 29.8078 79.5011 30.3492 79.2488 30.9262 79.1962 31.0654 79.6089 29.4793 79.4084 30.5225 79.4504 30.7064 78.8189 30.9579 79.5958 29.8264 79.5503 30.4839 79.4884 30.8892 78.9167 31.1641 79.6703 29.8640 79.7330 30.3552 79.5862 30.5917 78.9255 30.4976 79.0766 30.5765 78.9212 30.6812 78.2133 31.2396 78.5165 31.0703 79.8809 30.5051 79.8124 30.6859 78.6899 30.6147 79.0869 30.7096 78.7929 30.8159 78.4171 31.2208 78.7159 31.2151 79.3954 29.9833 78.2396 30.5597 78.0560 30.7949 78.2539 30.7961 79.5380 30.1054 78.2968 30.6636 78.1336 30.9082 78.3366 30.7822 79.2083 30.1458 78.0104 30.6536 77.8651 30.8922 78.3005 31.0025 79.3510 30.2679 78.0676 30.7574 77.9427 31.0054 78.3832 30.9887 78.5737 29.6600 78.8327 30.0149 79.1049 30.2263 78.8262 30.3345 78.5427 30.1653 78.9494 30.3091 78.6248 30.4023 78.2551 30.1141 77.5759 30.1957 77.9852 30.4576 78.3488 30.2407 77.8518 30.3759 78.0692 30.5319 78.0411 30.2319 77.3976 30.3987 77.7643 30.6432 78.1349 30.3584 77.6735 30.5788 77.8484 30.7175 78.0977 29.6139 77.6773 30.0873 78.0368 29.9950 77.9475 30.1439</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="86">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>2.3415e-04 1.7562e-04 5.4449e-04 2.1802e-04 1.5452e-04 4.5751e-05 1.7285e-04 1.4082e-04 7.8903e-05 7.0102e-05 7.8025e-05 7.6264e-05 1.0540e-04 1.0302e-04 5.0446e-05 9.0087e-05 2.3470e-05 5.1442e-05 5.5143e-05 4.9312e-05 2.1478e-05 2.7697e-05 1.7744e-05 1.9445e-05 2.5063e-05 4.2478e-05 5.1847e-05 3.5616e-05 2.2936e-05 2.2871e-05 1.6684e-05 1.4045e-05 7.0659e-05 4.4532e-05 5.3173e-05 3.9847e-05 5.1610e-05 4.4413e-05 2.6706e-05 4.3911e-05 2.0863e-05 2.8221e-05 3.3250e-05 5.1764e-05 3.7575e-05 3.3470e-05 2.9489e-05 1.2128e-05 1.4092e-05 1.5958e-05 3.1311e-05 1.9740e-05 2.7354e-05 2.6840e-05 3.7597e-05 1.4424e-05 1.0605e-05 1.9691e-05 1.9707e-05 2.3478e-05 2.0584e-05 3.3118e-05 2.3663e-05 1.1046e-05 1.1730e-05 1.9441e-05 9.7922e-06 9.1766e-06 1.5524e-05 1.3749e-05 8.7611e-06 2.3085e-06 8.1611e-06 9.5006e-06 1.0242e-05 1.0065e-05 9.0066e-06 1.6358e-06 8.2861e-06 9.7668e-06 7.2580e-06 1.0219e-05 4.0531e-06 7.7667e-06 5.4451e-06 1.2596e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:9" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>79.4088 30.3743 78.7759 31.3865 79.4581 30.5090 78.4868 31.5613 79.6716 30.1154 79.7116 30.3420 79.2703 30.4787 79.2108 30.7434 79.7129 30.2225 79.9295 30.4188 79.1645 30.5330 79.2488 30.9262 79.9673 30.0305 79.5851 30.6086 79.3555 30.6021 79.4504 30.7064 80.0087 30.1376 79.8030 30.6854 79.2496 30.6564 79.4884 30.8892 79.7545 29.7314 79.4838 30.0589 78.2130 30.9748 79.2165 30.3582 78.9255 30.4976 79.0766 30.5765 78.9212 30.6812 79.0974 30.8706 78.2133 31.2396 78.5165 31.0703 79.6148 29.9514 79.2967 30.2214 78.0863 31.1124 79.0804 30.4265 78.6899 30.6147 79.0869 30.7096 78.7929 30.8159 79.2092 31.0442 78.4171 31.2208 78.7159 31.2151 78.4608 30.3739 78.2396 30.5597 78.0560 30.7949 78.2539 30.7961 78.4732 30.7645 78.3185 30.4194 78.2968 30.6636 78.1336 30.9082 78.3366 30.7822 78.6349 30.7760 78.5524 30.5870 78.0104 30.6536 77.8651 30.8922 78.3005 31.0025 78.4576 30.9267 78.4101 30.6325 78.0676 30.7574 77.9427 31.0054 78.3832 30.9887 78.6193 30.9382 79.0359 30.2631 78.3039 30.1800 78.0316 30.4986 78.8262 30.3345 78.0899 30.2977 77.8107 30.6843 78.6248 30.4023 77.6773 30.0873 77.9475 30.1439</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="69">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>3.4229e-05 2.1818e-05 2.8264e-05 3.8964e-05 1.5062e-05 1.6833e-05 2.7411e-05 2.3850e-05 1.3802e-05 9.4948e-06 2.2872e-05 7.6745e-06 3.1880e-05 2.3759e-05 2.4779e-05 2.2425e-05 2.9212e-05 1.3401e-05 2.0676e-05 7.2159e-06 1.2146e-05 1.3783e-05 2.9746e-05 2.2053e-05 1.7235e-05 2.2322e-05 1.9209e-05 1.7892e-05 1.1551e-05 1.8992e-05 1.8414e-05 1.6393e-05 2.3375e-05 3.1259e-05 1.4381e-05 2.2389e-05 1.6252e-05 7.1325e-06 1.4476e-05 1.2754e-05 9.0268e-06 6.0951e-06 6.9021e-06 1.3543e-05 1.5067e-05 7.5675e-06 1.1831e-05 1.1609e-05 1.6261e-05 1.1604e-05 1.3514e-05 4.5867e-06 8.5165e-06 8.5234e-06 1.5771e-05 1.1329e-05 8.9030e-06 1.4324e-05 1.0235e-05 1.2146e-05 1.5123e-05 7.8985e-06 7.8828e-06 4.2352e-06 8.1198e-06 8.0036e-06 5.9467e-06 3.3592e-06 5.4479e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="274.508" dip="25" rake="90"/>
          <nodalPlane probability="0.444444444" strike="290" dip="25" rake="90"/>
          <nodalPlane probability="0.277777778" strike="305.492" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:10" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.1209 29.5964 80.4155 29.5801 80.1504 29.9933 80.4450 29.9771 80.3044 31.2156 80.5750 30.4487 80.4166 30.8029 80.4620 30.1518 78.8619 31.5710 80.5434 30.3223 78.6994 31.8652 80.0922 30.2830 79.3704 31.7796 80.1736 30.4535 79.2080 32.0739 79.9919 31.5238 79.9380 29.7208 79.6077 31.0780 79.8754 29.9282 79.3154 31.4752 79.5888 29.6298 79.0178 29.3494 78.7710 30.9349 78.7476 29.4715 78.9593 30.9098 79.2632 29.7527 78.8132 31.1700 78.9930 29.8749 79.0015 31.1449 78.3927 29.4476 78.8327 30.0149 78.7335 29.8475 78.5427 30.1653 77.5759 30.1957 77.8518 30.3759 77.3976 30.3987 77.6735 30.5788 78.0977 29.6139 78.0368 29.9950</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="39">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>4.8798e-05 5.2476e-05 1.1347e-04 1.2202e-04 9.1373e-05 4.1898e-05 3.6981e-05 3.9846e-05 3.2058e-05 2.6986e-05 4.2700e-05 3.6312e-05 1.3002e-05 2.4593e-05 1.7318e-05 3.2102e-05 1.8697e-05 1.0632e-05 4.8223e-05 1.1180e-05 1.8415e-05 4.6525e-06 7.4620e-06 4.6484e-06 1.0289e-05 6.2452e-06 3.5488e-06 6.2396e-06 4.8934e-06 2.2395e-06 5.0734e-06 2.5381e-06 3.9690e-06 9.9845e-07 4.4300e-06 7.0752e-07 3.1392e-06 1.7530e-06 2.3551e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:11" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.0688 29.4814 80.1525 29.9692 80.3446 29.4451 80.1675 30.1119 80.1291 29.8229 80.4685 29.9445 80.4050 29.7866 80.4835 30.0872 80.5597 30.4655 79.4088 30.3743 80.3919 30.2258 78.8773 31.5407 79.4581 30.5090 80.6004 30.2031 78.7112 31.8269 79.8671 29.7049 79.6716 30.1154 79.7116 30.3420 80.0703 30.2412 80.2702 30.6180 77.9943 30.8408 78.3212 30.7826 79.2703 30.4787 79.0315 30.5801 79.2108 30.7434 79.0984 30.8593 78.2684 31.1397 79.9901 29.7325 79.7129 30.2225 79.9295 30.4188 79.9529 30.4350 80.1926 30.8075 77.8900 30.9944 78.3218 30.9676 79.1645 30.5330 79.1090 30.6772 79.2488 30.9262 79.1962 31.0654 78.3220 31.3166 79.8046 29.9123 79.9673 30.0305 79.5851 30.6086 80.3059 30.3473 80.7503 30.7643 78.2161 30.9527 78.5795 30.7819 79.3555 30.6021 78.7832 30.7274 79.4504 30.7064 78.8189 30.9579 78.6060 31.0637 79.9275 29.9399 80.0087 30.1376 79.8030 30.6854 80.1884 30.5411 80.6726 30.9537 78.1117 31.1063 78.5802 30.9670 79.2496 30.6564 78.8607 30.8245 79.4884 30.8892 78.9167 31.1641 78.6596 31.2406 79.7515 29.5257 79.7545 29.7314 79.4838 30.0589 78.2774 30.6283 79.2165 30.3582 78.9255 30.4976 79.4986 31.0730 78.6419 31.4452 78.4523 31.4662 79.4446 29.7220 79.6148 29.9514 79.2967 30.2214 78.0481 30.7221 79.0804 30.4265 78.6899 30.6147 79.7656 31.2199 78.8660 31.3763 78.5096 31.6312 78.4608 30.3739 78.3185 30.4194 78.5524 30.5870 78.4101 30.6325 79.1704 29.6749 78.3039 30.1800 78.0316 30.4986 78.8327 30.0149 79.1049 30.2263 78.8262 30.3345 79.0547 29.9194 78.0899 30.2977 77.8107 30.6843 78.5427 30.1653 78.9494 30.3091 78.6248 30.4023 77.5759 30.1957 77.8518 30.3759 77.3976 30.3987 77.6735 30.5788 78.0977 29.6139 77.6773 30.0873 78.0368 29.9950 77.9475 30.1439</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="105">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>6.3962e-06 2.4992e-05 1.0141e-05 1.4021e-05 2.1921e-05 2.1417e-05 3.4755e-05 1.2015e-05 1.7708e-05 1.4804e-05 1.6476e-05 1.0156e-05 1.2225e-05 1.0354e-05 1.7849e-05 3.4252e-06 6.5146e-06 7.2806e-06 9.6813e-06 4.6694e-06 7.7480e-06 1.4754e-05 1.1856e-05 9.8446e-06 1.0315e-05 9.2247e-06 6.5279e-06 4.6615e-06 5.9695e-06 4.1066e-06 2.9770e-06 4.7026e-06 6.8275e-06 1.0650e-05 9.8924e-06 1.2290e-05 3.3193e-06 3.6376e-06 4.8620e-06 8.8341e-06 1.3789e-05 1.0276e-05 1.2054e-05 3.5057e-06 1.3973e-05 1.1156e-05 1.0717e-05 5.5774e-06 9.6990e-06 6.6627e-06 7.7935e-06 1.2023e-05 1.2635e-05 5.7962e-06 3.7065e-06 3.5306e-06 1.2313e-05 8.0533e-06 8.9427e-06 6.9629e-06 3.1210e-06 2.6273e-06 5.8046e-06 3.7432e-06 5.2535e-06 5.9615e-06 7.7532e-06 9.5381e-06 7.4542e-06 3.2694e-06 7.3079e-06 6.2994e-06 4.2214e-06 7.9645e-06 7.0903e-06 5.8345e-06 1.3520e-05 6.2200e-06 1.7053e-06 4.2731e-06 8.4089e-06 3.9042e-06 3.2731e-06 5.8450e-06 4.9001e-06 2.2291e-06 3.4162e-06 3.4094e-06 2.1943e-06 3.6367e-06 1.8318e-06 2.6127e-06 3.5119e-06 3.4617e-06 1.7166e-06 2.9041e-06 2.5720e-06 4.3184e-07 1.9160e-06 3.0601e-07 1.3577e-06 7.5820e-07 1.4529e-06 1.0186e-06 2.3563e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="0.277777778" strike="274.508" dip="25" rake="90"/>
          <nodalPlane probability="0.444444444" strike="290" dip="25" rake="90"/>
          <nodalPlane probability="0.277777778" strike="305.492" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z12:12" name="Western Himalayas-III">
        <multiPointGeometry>
          <gml:posList>80.1437 31.0591 80.1074 31.3626 80.5043 31.0911 80.4681 31.3946 79.9919 31.5238 78.9638 31.9776 79.3917 31.8471 79.1802 31.3461 79.4931 31.6154 78.6675 29.3959 79.0673 29.5024 78.4489 29.4120 78.2548 29.5349 78.7897 29.8119 78.5956 29.9348</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="15">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>1.0758e-05 9.3035e-06 1.0435e-05 9.0241e-06 1.3884e-05 9.9484e-06 7.4945e-06 2.6047e-06 1.8548e-06 1.5270e-06 3.0538e-06 6.8826e-07 2.8036e-07 7.8002e-07 3.1774e-07</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="290" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <pointSource id="z13:1" name="Western Nepal Himalayas">
        <pointGeometry>
          <gml:Point>
            <gml:pos>81.7825 29.3727</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.9832e-01</occurRates>
          <magnitudes>5</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </pointSource>
      <multiPointSource id="z13:2" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>82.7809 28.4997 83.3419 29.4101 81.0451 29.3165 81.6062 30.2268</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>7.1043e-02 3.7143e-02 1.5531e-01 8.1199e-02</occurRates>
          <lengths>1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:3" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>82.6137 28.9784 81.0832 29.3616 81.5650 30.0610</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="3">
          <magnitudes>5.8 5.8 5.8</magnitudes>
          <occurRates>5.0981e-02 5.1249e-02 3.0030e-02</occurRates>
          <lengths>1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:4" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>82.6137 28.9784 81.3528 29.2198 80.6959 29.5652 81.8345 29.9193 81.1776 30.2647</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.9562e-02 1.1595e-02 8.0697e-03 6.7943e-03 4.7285e-03</occurRates>
          <lengths>1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="16"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:5" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>82.3530 28.5924 83.1042 29.7044 81.3528 29.2198 80.6959 29.5652 81.8345 29.9193 81.1776 30.2647</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>4.9003e-03 2.6057e-03 4.4491e-03 3.0964e-03 2.6070e-03 1.8144e-03</occurRates>
          <lengths>1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="18"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:6" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>83.0794 28.2178 81.3528 29.2198 81.8537 28.8499 80.6959 29.5652 83.8305 29.3298 81.8345 29.9193 82.6049 29.9619 81.1776 30.2647</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>7.6589e-04 1.7072e-03 1.1144e-03 1.1881e-03 4.0725e-04 1.0003e-03 5.9256e-04 6.9619e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:7" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>83.0794 28.2178 81.3528 29.2198 81.8537 28.8499 80.6959 29.5652 83.8305 29.3298 81.8345 29.9193 82.6049 29.9619 81.1776 30.2647</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>2.9388e-04 6.5505e-04 4.2760e-04 4.5589e-04 1.5626e-04 3.8383e-04 2.2737e-04 2.6713e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:8" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>83.0794 28.2178 81.3528 29.2198 81.8537 28.8499 80.6959 29.5652 83.8305 29.3298 81.8345 29.9193 82.6049 29.9619 81.1776 30.2647</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.1276e-04 2.5135e-04 1.6407e-04 1.7493e-04 5.9960e-05 1.4728e-04 8.7243e-05 1.0250e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z13:9" name="Western Nepal Himalayas">
        <multiPointGeometry>
          <gml:posList>82.3530 28.5924 83.1042 29.7044 81.3528 29.2198 80.6959 29.5652 81.8345 29.9193 81.1776 30.2647</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>1.0622e-04 5.6483e-05 9.6444e-05 6.7121e-05 5.6512e-05 3.9330e-05</occurRates>
          <lengths>1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="300" dip="25" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="20"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z15:1" name="Salt range area">
        <multiPointGeometry>
          <gml:posList>71.9585 33.2439 72.4148 31.8334 72.9259 32.8175 73.5874 32.8432 73.7294 31.6084 73.9073 32.4128 74.2676 31.6788 74.0184 31.9050 74.6878 32.0088 74.4386 32.2349</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="10">
          <magnitudes>5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.3043e-01 6.7224e-02 2.0801e-02 2.2471e-02 1.6163e-02 4.2747e-03 9.2328e-04 1.5554e-03 9.9760e-04 1.6806e-03</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="255" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z15:2" name="Salt range area">
        <multiPointGeometry>
          <gml:posList>72.5055 33.0553 71.5816 33.3738 72.4148 31.8334 72.9259 32.8175 73.5874 32.8432 73.7294 31.6084 73.5230 32.2167 74.0395 32.4803 74.2676 31.6788 74.0184 31.9050 74.6878 32.0088 74.4386 32.2349</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.8624e-02 2.7020e-02 2.3525e-02 7.2790e-03 7.8637e-03 5.6563e-03 3.8308e-04 1.1128e-03 3.2310e-04 5.4430e-04 3.4911e-04 5.8811e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="255" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="11"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z15:3" name="Salt range area">
        <multiPointGeometry>
          <gml:posList>72.2310 32.4879 72.6147 33.2810 71.3071 32.8065 71.6907 33.5995 73.1081 31.4692 72.0886 32.0048 72.9353 32.6450 72.9168 32.9847 73.5968 32.6707 73.5783 33.0104 73.7294 31.6084 73.5230 32.2167 74.0395 32.4803 74.2676 31.6788 74.0184 31.9050 74.6878 32.0088 74.4386 32.2349</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="17">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>1.8547e-03 4.6628e-03 2.6908e-03 6.7649e-03 2.6342e-03 5.5982e-03 1.2536e-03 1.2937e-03 1.3543e-03 1.3976e-03 1.9794e-03 1.3406e-04 3.8943e-04 1.1307e-04 1.9047e-04 1.2217e-04 2.0581e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="255" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z15:4" name="Salt range area">
        <multiPointGeometry>
          <gml:posList>72.2310 32.4879 72.6147 33.2810 71.3071 32.8065 71.6907 33.5995 73.1081 31.4692 72.0886 32.0048 72.9353 32.6450 72.9168 32.9847 73.5968 32.6707 73.5783 33.0104 73.8974 31.5164 73.3921 31.7933 74.1112 31.8207 73.5230 32.2167 74.5314 32.1507 74.0395 32.4803</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>6.4903e-04 1.6317e-03 9.4162e-04 2.3673e-03 9.2182e-04 1.9590e-03 4.3869e-04 4.5271e-04 4.7393e-04 4.8908e-04 4.6246e-04 2.3022e-04 1.0622e-04 4.6912e-05 1.1477e-04 1.3628e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="255" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="13"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z15:5" name="Salt range area">
        <multiPointGeometry>
          <gml:posList>72.2310 32.4879 72.6147 33.2810 71.3071 32.8065 71.6907 33.5995 73.1081 31.4692 72.0886 32.0048 72.9259 32.8175 73.5874 32.8432 73.7294 31.6084 74.1112 31.8207 73.5230 32.2167 74.5314 32.1507 74.0395 32.4803</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="13">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.9042e-04 4.7874e-04 2.7627e-04 6.9457e-04 2.7046e-04 5.7478e-04 2.6154e-04 2.8254e-04 2.0323e-04 3.1165e-05 1.3764e-05 3.3674e-05 3.9984e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="255" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z16:1" name="Delhi-Hardwar ridge">
        <multiPointGeometry>
          <gml:posList>76.6973 28.6900 77.9613 28.0894 78.5530 28.8319 76.9584 28.7058 77.5501 29.4484</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>5 5 5 5 5</magnitudes>
          <occurRates>4.4150e-02 5.4431e-03 8.5149e-03 5.8276e-03 9.1164e-03</occurRates>
          <lengths>1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="50" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z16:2" name="Delhi-Hardwar ridge">
        <multiPointGeometry>
          <gml:posList>76.6973 28.6900 78.3131 28.6256 77.2009 28.7588 77.8075 28.7146 77.2843 29.6409 77.8909 29.5967</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.7415e-02 5.0468e-03 3.0113e-03 1.1691e-03 1.5656e-03 6.0781e-04</occurRates>
          <lengths>1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="50" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="11"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z16:3" name="Delhi-Hardwar ridge">
        <multiPointGeometry>
          <gml:posList>76.5895 28.1123 76.7417 28.9276 77.7061 27.9379 78.5139 28.8531 77.2009 28.7588 77.8075 28.7146 77.2843 29.6409 77.8909 29.5967</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>2.0022e-03 4.8674e-03 4.9487e-04 1.4959e-03 1.1878e-03 4.6116e-04 6.1756e-04 2.3976e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="50" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z16:4" name="Delhi-Hardwar ridge">
        <multiPointGeometry>
          <gml:posList>76.5895 28.1123 76.7417 28.9276 77.7061 27.9379 78.5139 28.8531 77.2009 28.7588 77.8075 28.7146 77.2843 29.6409 77.8909 29.5967</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>7.8979e-04 1.9200e-03 1.9520e-04 5.9006e-04 4.6855e-04 1.8191e-04 2.4360e-04 9.4574e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="50" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="13"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z16:5" name="Delhi-Hardwar ridge">
        <multiPointGeometry>
          <gml:posList>76.5895 28.1123 76.7417 28.9276 77.7061 27.9379 78.5139 28.8531 77.2009 28.7588 77.8075 28.7146 77.2843 29.6409 77.8909 29.5967</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>2.5840e-04 6.2817e-04 6.3867e-05 1.9306e-04 1.5330e-04 5.9516e-05 7.9702e-05 3.0943e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="50" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="14"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z17:1" name="Indo-Gangetic plain">
        <multiPointGeometry>
          <gml:posList>73.5407 30.9839 76.2280 29.5995 74.5966 30.7973 74.2765 30.9782 75.1985 31.5922 74.8785 31.7731</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>5 5 5 5 5 5</magnitudes>
          <occurRates>2.4693e-02 5.2788e-03 2.7239e-03 4.5829e-03 3.1271e-03 5.2613e-03</occurRates>
          <lengths>1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z17:2" name="Indo-Gangetic plain">
        <multiPointGeometry>
          <gml:posList>73.5407 30.9839 75.8225 29.6603 74.4603 31.0107 74.6789 31.6030 75.1904 31.7431 80.9697 27.9597 76.7142 30.0511</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="7">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>8.8834e-03 1.5819e-03 2.9478e-03 1.0119e-03 1.6866e-03 1.1449e-04 2.0262e-04</occurRates>
          <lengths>1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="11"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z17:3" name="Indo-Gangetic plain">
        <multiPointGeometry>
          <gml:posList>73.0077 30.8884 74.0786 31.0803 75.8225 29.6603 74.4603 31.0107 74.6789 31.6030 75.1904 31.7431 80.9697 27.9597 76.7142 30.0511</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>1.6052e-03 1.5905e-03 5.6909e-04 1.0605e-03 3.6404e-04 6.0677e-04 4.1188e-05 7.2893e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="12"/>
        </hypoDepthDist>
      </multiPointSource>
      <multiPointSource id="z17:4" name="Indo-Gangetic plain">
        <multiPointGeometry>
          <gml:posList>73.0077 30.8884 74.0786 31.0803 74.5966 30.7973 74.2765 30.9782 75.1985 31.5922 74.8785 31.7731 75.8225 29.6603 80.9697 27.9597 76.7142 30.0511</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="9">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>4.8299e-04 4.7856e-04 1.0607e-04 1.7846e-04 1.2177e-04 2.0488e-04 1.7123e-04 1.2393e-05 2.1932e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="40" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="13"/>
        </hypoDepthDist>
      </multiPointSource>
    </sourceGroup>
    <sourceGroup name="slab" tectonicRegion="Subduction IntraSlab">
      <pointSource id="z3:1" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0618 36.1318</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.6825e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.436"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:2" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6067 36.3817</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7773e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.456"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:3" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9791 36.2458</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.3742e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.781"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:4" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5240 36.4956</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.5033e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.801"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:5" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9762 36.3362</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.6502e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.164"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:6" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5127 36.5844</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.0147e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.754"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:7" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8943 36.4026</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.8381e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:8" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4308 36.6507</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1564e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.368"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:9" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0137 36.5262</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.9911e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="177.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:10" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7962</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1262e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.947"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:11" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7884 36.5301</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.0334e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="205.539"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:12" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3458 36.8000</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1572e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="209.397"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:13" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3738 36.9003</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.7755e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="232.621"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:14" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8001 36.6424</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.3129e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.948"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:15" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3733 37.0782</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.5496e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="279.944"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:16" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7996 36.8202</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5675e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="281.271"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:17" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0618 36.1318</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7802e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.436"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:18" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6067 36.3817</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8163e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.456"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:19" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9791 36.2458</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4234e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.781"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:20" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5240 36.4956</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4725e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.801"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:21" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9762 36.3362</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5283e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.164"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:22" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5127 36.5844</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9065e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.754"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:23" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8943 36.4026</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5998e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:24" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4308 36.6507</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9604e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.368"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:25" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0137 36.5262</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.6580e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="177.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:26" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7962</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9489e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.947"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:27" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7884 36.5301</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.6740e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="205.539"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:28" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3458 36.8000</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9607e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="209.397"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:29" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3738 36.9003</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5760e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="232.621"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:30" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8001 36.6424</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0199e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.948"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:31" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3733 37.0782</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7297e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="279.944"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:32" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7996 36.8202</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3563e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="281.271"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:33" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1620 36.1440</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5635e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.461"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:34" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6641 36.3857</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5035e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.545"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:35" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9890 36.1544</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3818e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.289"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:36" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4910 36.3961</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3080e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.374"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:37" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9834 36.2118</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.3771e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.237"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:38" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5486 36.4715</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8608e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.388"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:39" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9468 36.2562</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3357e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.494"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:40" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5120 36.5159</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.9567e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.646"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:41" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9762 36.3362</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.6124e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.164"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:42" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5127 36.5844</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.2485e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.754"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:43" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8943 36.4026</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.8841e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:44" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4308 36.6507</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.4533e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.368"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:45" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0137 36.5262</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0105e-02</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="177.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:46" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7962</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.4096e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.947"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:47" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7884 36.5301</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0166e-02</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="205.539"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:48" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3458 36.8000</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.4544e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="209.397"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:49" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2252 36.7898</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3802e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="221.36"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:50" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8050 36.6412</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4253e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.031"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:51" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6215 37.0351</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8940e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="238.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:52" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2013 36.8865</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5845e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.957"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:53" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2324 36.9340</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8085e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="258.797"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:54" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.6923 36.7051</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8199e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="263.758"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:55" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4015 37.1164</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.6161e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="286.653"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:56" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8614 36.8875</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.6774e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.615"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:57" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1620 36.1440</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3548e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.461"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:58" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6641 36.3857</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3320e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.545"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:59" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9890 36.1544</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6659e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.289"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:60" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4910 36.3961</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6379e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.374"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:61" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9834 36.2118</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2839e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.237"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:62" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5486 36.4715</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4678e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.388"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:63" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9468 36.2562</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6484e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.494"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:64" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5120 36.5159</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8845e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.646"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:65" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9762 36.3362</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.6545e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.164"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:66" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5127 36.5844</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7558e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.754"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:67" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8943 36.4026</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.7578e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:68" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4308 36.6507</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8337e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.368"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:69" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0137 36.5262</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8419e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="177.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:70" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7962</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8171e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.947"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:71" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7884 36.5301</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8652e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="205.539"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:72" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3458 36.8000</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8341e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="209.397"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:73" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2252 36.7898</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6653e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="221.36"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:74" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8050 36.6412</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0626e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.031"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:75" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6215 37.0351</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1003e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="238.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:76" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2013 36.8865</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3628e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.957"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:77" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2324 36.9340</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4480e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="258.797"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:78" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.6923 36.7051</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0721e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="263.758"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:79" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4015 37.1164</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3748e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="286.653"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:80" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8614 36.8875</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0179e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.615"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:81" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1620 36.1440</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1509e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.461"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:82" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6641 36.3857</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.0641e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.545"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:83" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9890 36.1544</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.3336e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.289"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:84" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4910 36.3961</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2270e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.374"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:85" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9834 36.2118</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.8814e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.237"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:86" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5486 36.4715</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.5805e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.388"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:87" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9468 36.2562</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2670e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.494"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:88" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5120 36.5159</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.1645e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.646"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:89" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9762 36.3362</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3894e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.164"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:90" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5127 36.5844</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0477e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.754"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:91" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8943 36.4026</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4287e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:92" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4308 36.6507</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0773e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.368"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:93" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0137 36.5262</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4607e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="177.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:94" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7962</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0710e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.947"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:95" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7884 36.5301</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4695e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="205.539"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:96" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3458 36.8000</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0775e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="209.397"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:97" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2252 36.7898</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.3313e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="221.36"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:98" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8050 36.6412</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.8419e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.031"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:99" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6215 37.0351</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.1830e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="238.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:100" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2013 36.8865</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1811e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.957"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:101" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2324 36.9340</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.5050e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="258.797"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:102" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.6923 36.7051</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0760e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="263.758"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:103" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4015 37.1164</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.2269e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="286.653"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:104" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8614 36.8875</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8701e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.615"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:105" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1620 36.1440</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9583e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.461"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:106" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6641 36.3857</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9253e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.545"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:107" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9890 36.1544</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4080e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.289"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:108" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4910 36.3961</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3674e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.374"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:109" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9834 36.2118</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8559e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.237"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:110" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5486 36.4715</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1217e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.388"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:111" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9468 36.2562</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3826e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.494"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:112" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5120 36.5159</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7239e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.646"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:113" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9762 36.3362</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.2824e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.164"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:114" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5127 36.5844</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.9833e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.754"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:115" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8943 36.4026</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4317e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:116" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4308 36.6507</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0959e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.368"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:117" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0137 36.5262</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.5533e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="177.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:118" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7962</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0719e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.947"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:119" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7884 36.5301</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.5869e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="205.539"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:120" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3458 36.8000</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0965e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="209.397"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:121" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2252 36.7898</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4071e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="221.36"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:122" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8050 36.6412</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9814e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.031"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:123" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6215 37.0351</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5903e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="238.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:124" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2013 36.8865</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9698e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.957"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:125" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.2324 36.9340</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0929e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="258.797"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:126" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.6923 36.7051</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5496e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="263.758"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:127" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4015 37.1164</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9872e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="286.653"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:128" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8614 36.8875</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4714e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.615"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:129" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6937 35.9486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0477e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:130" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.5291 35.9510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9837e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.301"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:131" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6637 36.0486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7810e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.121"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:132" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4991 36.0510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0522e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.843"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:133" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4161 36.1488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2606e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.737"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:134" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6243 36.1518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9224e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.649"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:135" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4561 36.2488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.6254e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.275"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:136" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6643 36.2518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.1727e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.187"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:137" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6962 36.3473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.0551e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.363"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:138" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4389 36.3515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.6252e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.667"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:139" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6352 36.4472</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7403e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.888"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:140" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3779 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.0455e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.192"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:141" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6912 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.6285e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.707"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:142" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3927 36.5617</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.2617e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.862"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:143" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6039 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2048e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.257"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:144" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3055 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4116e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.413"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:145" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6937 35.9486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.7850e-03</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:146" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.5291 35.9510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1344e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.301"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:147" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6637 36.0486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0573e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.121"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:148" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4991 36.0510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5406e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.843"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:149" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4161 36.1488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6198e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.737"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:150" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6243 36.1518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1111e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.649"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:151" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4561 36.2488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7585e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.275"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:152" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6643 36.2518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2062e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.187"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:153" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6962 36.3473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1615e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.363"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:154" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4389 36.3515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1386e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.667"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:155" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6352 36.4472</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0418e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.888"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:156" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3779 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9183e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.192"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:157" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6912 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.9934e-03</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.707"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:158" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3927 36.5617</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0004e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.862"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:159" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6039 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.5803e-03</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.257"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:160" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3055 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.1686e-03</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.413"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:161" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6937 35.9486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9598e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:162" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.5291 35.9510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3127e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.301"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:163" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6637 36.0486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0197e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.121"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:164" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4991 36.0510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.8572e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.843"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:165" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4161 36.1488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.1584e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.737"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:166" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6243 36.1518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2242e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.649"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:167" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4561 36.2488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.6858e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.275"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:168" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6643 36.2518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.5859e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.187"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:169" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6962 36.3473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.4160e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.363"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:170" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4389 36.3515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.1309e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.667"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:171" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6352 36.4472</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.9609e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.888"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:172" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3779 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.2930e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.192"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:173" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6912 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.7994e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.707"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:174" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3927 36.5617</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.6054e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.862"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:175" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6039 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7414e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.257"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:176" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3055 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.4858e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.413"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:177" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6937 35.9486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1253e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:178" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.5291 35.9510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6396e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.301"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:179" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6637 36.0486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5283e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.121"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:180" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4991 36.0510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2268e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.843"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:181" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4161 36.1488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3414e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.737"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:182" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6243 36.1518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6060e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.649"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:183" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4561 36.2488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5419e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.275"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:184" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6643 36.2518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7435e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.187"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:185" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6962 36.3473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6789e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.363"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:186" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4389 36.3515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.0913e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.667"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:187" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6352 36.4472</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5059e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.888"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:188" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3779 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7727e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.192"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:189" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6912 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4445e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.707"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:190" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3927 36.5617</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8915e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.862"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:191" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6039 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.6206e-04</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.257"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:192" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3055 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3253e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.413"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:193" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6937 35.9486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2782e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:194" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.5291 35.9510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2338e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.301"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:195" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6637 36.0486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.8103e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.121"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:196" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4991 36.0510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.4662e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.843"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:197" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4161 36.1488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.9016e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.737"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:198" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6243 36.1518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.1058e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.649"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:199" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4561 36.2488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.6639e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.275"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:200" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6643 36.2518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.6286e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.187"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:201" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6962 36.3473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.3831e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.363"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:202" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4389 36.3515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1753e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.667"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:203" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6352 36.4472</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.7253e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.888"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:204" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3779 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0542e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.192"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:205" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6912 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4918e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.707"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:206" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3927 36.5617</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0993e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.862"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:207" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6039 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5171e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.257"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:208" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3055 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.0385e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.413"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:209" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6937 35.9486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6265e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:210" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.5291 35.9510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3700e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.301"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:211" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6637 36.0486</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2090e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.121"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:212" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4991 36.0510</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.2188e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.843"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:213" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4161 36.1488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.3843e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.737"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:214" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6243 36.1518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3213e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.649"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:215" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4561 36.2488</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.6741e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.275"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:216" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6643 36.2518</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5201e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.187"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:217" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6962 36.3473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4268e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.363"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:218" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4389 36.3515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.4683e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.667"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:219" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6352 36.4472</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1767e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.888"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:220" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3779 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0078e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.192"/>
        </hypoDepthDist>
      </pointSource>
      <multiPointSource id="z3:221" name="Hindukush subduction">
        <multiPointGeometry>
          <gml:posList>69.6772 36.5500 70.3741 36.5500</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>7.8 7.8</magnitudes>
          <occurRates>1.6129e-04 3.3773e-04</occurRates>
          <lengths>1 1</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="233.303"/>
        </hypoDepthDist>
      </multiPointSource>
      <pointSource id="z3:222" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.7347 36.6401</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0254e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="260.824"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:223" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4145 36.6552</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9224e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="265.446"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:224" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.5028 36.7382</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.1810e-05</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="290.791"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:225" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.1825 36.7533</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.8386e-05</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="294.404"/>
        </hypoDepthDist>
      </pointSource>
    </sourceGroup>
  </sourceModel>
</nrml>
