<?xml version='1.0' encoding='UTF-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <!-- The job's sources are merged for its own sites, and are valid for those sites only. -->
  <sourceModel name="zones">
    <sourceGroup name="crust" tectonicRegion="Active Shallow Crust">
      <pointSource id="z1:1" name="Pamir-Tian Shan block">
        <pointGeometry>
          <gml:Point>
            <gml:pos>73.0354 37.8470</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.9113e-01</occurRates>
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
            <gml:pos>73.0354 37.8470</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.1185e-01</occurRates>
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
            <gml:pos>73.0354 37.8470</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0913e-01</occurRates>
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
            <gml:pos>73.0354 37.8470</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.8189e-02</occurRates>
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
            <gml:pos>73.0354 37.8470</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3364e-02</occurRates>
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
            <gml:pos>73.0354 37.8470</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.6767e-03</occurRates>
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
          <gml:posList>71.4999 37.2656 75.2018 38.6674</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>7.4 7.4</magnitudes>
          <occurRates>9.5778e-04 6.7880e-04</occurRates>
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
          <gml:posList>71.4999 37.2656 75.2018 38.6674</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>7.8 7.8</magnitudes>
          <occurRates>3.3517e-04 2.3754e-04</occurRates>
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
          <gml:posList>71.2192 36.9860 73.5122 38.3902 72.3144 37.8800 75.6015 38.6727</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>7.3946e-05 2.3101e-05 4.3195e-05 6.0177e-05</occurRates>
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
            <gml:pos>77.5540 37.2911</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2647e-02</occurRates>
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
            <gml:pos>77.5540 37.2911</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3052e-03</occurRates>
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
            <gml:pos>77.5540 37.2911</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4655e-03</occurRates>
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
            <gml:pos>77.5540 37.2911</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.9887e-04</occurRates>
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
            <gml:pos>77.5540 37.2911</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.0803e-05</occurRates>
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
          <gml:posList>74.3143 37.0877 77.2276 36.3354 77.9637 35.6930 78.2716 35.3867 78.2814 34.4382 78.8154 34.5371 78.1012 35.0660 78.6352 35.1649</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>4.1760e-01 2.1238e-01 1.6125e-01 8.0246e-02 8.4320e-03 7.4146e-03 1.1623e-02 1.0220e-02</occurRates>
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
          <gml:posList>74.3143 37.0877 77.5881 36.0437 76.8166 36.6680 77.6384 35.5407 78.2097 35.8081 77.8881 35.2895 78.5343 35.4532 78.5754 34.4204 78.0215 35.0679 78.3808 34.7046 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="11">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.4085e-01 3.8158e-02 3.3474e-02 2.3421e-02 3.0966e-02 1.1003e-02 1.6063e-02 3.4388e-03 3.4142e-03 2.3823e-03 3.4768e-03</occurRates>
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
          <gml:posList>73.2638 36.5959 73.1422 37.1752 75.4519 36.8923 75.3303 37.4717 77.3963 35.8907 77.8159 36.2254 76.6247 36.5149 77.0443 36.8497 77.6384 35.5407 78.2097 35.8081 77.8881 35.2895 78.5343 35.4532 78.5754 34.4204 78.0215 35.0679 78.3808 34.7046 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>9.5691e-03 1.3581e-02 1.0068e-02 1.4289e-02 6.9865e-03 5.8838e-03 6.1289e-03 5.1616e-03 7.8995e-03 1.0445e-02 3.7112e-03 5.4178e-03 1.1599e-03 1.1516e-03 8.0352e-04 1.1727e-03</occurRates>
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
          <gml:posList>73.2638 36.5959 73.1422 37.1752 75.4519 36.8923 75.3303 37.4717 77.3963 35.8907 77.8159 36.2254 76.6247 36.5149 77.0443 36.8497 77.7190 35.4296 77.5487 35.6644 78.2902 35.6971 78.1199 35.9319 77.8881 35.2895 78.5343 35.4532 78.5754 34.4204 78.0215 35.0679 78.3808 34.7046 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="18">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>3.2275e-03 4.5806e-03 3.3958e-03 4.8194e-03 2.3565e-03 1.9845e-03 2.0672e-03 1.7409e-03 1.4040e-03 1.2604e-03 1.8564e-03 1.6664e-03 1.2517e-03 1.8274e-03 3.9120e-04 3.8841e-04 2.7102e-04 3.9553e-04</occurRates>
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
          <gml:posList>73.2638 36.5959 73.1422 37.1752 75.4519 36.8923 75.3303 37.4717 77.3963 35.8907 77.8159 36.2254 76.6247 36.5149 77.0443 36.8497 77.6384 35.5407 78.2097 35.8081 77.8881 35.2895 78.5343 35.4532 78.2814 34.4382 78.8154 34.5371 78.1012 35.0660 78.6352 35.1649</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.0886e-03 1.5450e-03 1.1454e-03 1.6255e-03 7.9481e-04 6.6936e-04 6.9724e-04 5.8719e-04 8.9867e-04 1.1882e-03 4.2219e-04 6.1634e-04 1.0913e-04 9.5959e-05 1.5042e-04 1.3227e-04</occurRates>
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
          <gml:posList>73.2638 36.5959 73.1422 37.1752 75.4519 36.8923 75.3303 37.4717 77.3963 35.8907 77.8159 36.2254 76.6247 36.5149 77.0443 36.8497 77.6384 35.5407 78.2097 35.8081 77.8881 35.2895 78.5343 35.4532 78.5754 34.4204 78.0215 35.0679 78.3808 34.7046 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>3.6717e-04 5.2110e-04 3.8632e-04 5.4827e-04 2.6808e-04 2.2577e-04 2.3517e-04 1.9805e-04 3.0311e-04 4.0076e-04 1.4240e-04 2.0789e-04 4.4504e-05 4.4187e-05 3.0832e-05 4.4997e-05</occurRates>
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
          <gml:posList>73.2638 36.5959 73.1422 37.1752 75.4519 36.8923 75.3303 37.4717 77.3963 35.8907 77.8159 36.2254 76.6247 36.5149 77.0443 36.8497 77.6384 35.5407 78.2097 35.8081 77.8881 35.2895 78.5343 35.4532 78.5754 34.4204 78.0215 35.0679 78.3808 34.7046 78.7095 35.1544</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.2384e-04 1.7576e-04 1.3030e-04 1.8493e-04 9.0419e-05 7.6148e-05 7.9320e-05 6.6801e-05 1.0224e-04 1.3517e-04 4.8030e-05 7.0117e-05 1.5011e-05 1.4904e-05 1.0399e-05 1.5177e-05</occurRates>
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
          <gml:posList>81.5377 34.3925 78.8775 36.4644 80.8554 35.7494 79.2016 34.2838 80.1559 34.7296</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>5 5 5 5 5</magnitudes>
          <occurRates>5.3980e-01 1.6299e-01 1.7231e-01 6.1481e-02 8.8034e-02</occurRates>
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
          <gml:posList>81.4382 33.8535 81.6943 35.2405 79.5794 36.1448 77.7347 36.9846 80.8554 35.7494 79.3012 34.1413 79.0500 34.5007 80.2555 34.5870 80.0043 34.9464</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1563</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="9">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.1764e-01 7.4774e-02 3.5990e-02 2.2107e-02 6.1422e-02 1.3223e-02 8.6917e-03 1.8934e-02 1.2446e-02</occurRates>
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
          <gml:posList>80.6681 33.9486 82.2759 33.7502 80.9242 35.3356 82.5320 35.1372 79.3507 35.8090 79.7817 36.4418 77.5060 36.6489 77.9371 37.2816 80.8554 35.7494 80.1296 34.7239 78.9452 34.0677 78.8681 34.5450 79.6508 34.1438 79.5737 34.6211</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.3871</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>2.1848e-02 2.0085e-02 1.3887e-02 1.2766e-02 6.0215e-03 6.8070e-03 3.6988e-03 4.1814e-03 2.1894e-02 1.0139e-02 1.7661e-03 1.6175e-03 2.8575e-03 2.6171e-03</occurRates>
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
          <gml:posList>80.9702 34.8743 82.4002 35.0266 80.4591 33.8340 80.7108 34.4098 82.1694 33.3343 82.4212 33.9101 80.6086 35.6015 79.4126 35.7238 78.5383 36.6164 81.3420 36.0408 79.8051 36.5395 77.2337 37.1993 79.9586 34.6137 80.3441 34.8622 78.9452 34.0677 78.8681 34.5450 79.6508 34.1438 79.5737 34.6211</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.6639</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="18">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>5.7050e-03 6.0288e-03 3.5049e-03 3.2362e-03 3.1054e-03 2.8674e-03 5.1780e-03 1.8509e-03 2.4797e-03 2.6261e-03 1.8923e-03 1.1588e-03 2.0105e-03 1.6034e-03 6.2952e-04 5.7657e-04 1.0186e-03 9.3288e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.4591 33.8340 81.0278 34.5126 80.7108 34.4098 80.8790 35.4464 82.1694 33.3343 82.4579 34.6649 82.4212 33.9101 82.3091 35.5986 80.6086 35.6015 79.4126 35.7238 78.5383 36.6164 81.3420 36.0408 79.8051 36.5395 77.2337 37.1993 79.9586 34.6137 80.3441 34.8622 78.9452 34.0677 78.8681 34.5450 79.6508 34.1438 79.5737 34.6211</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.9961</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.2493e-03 1.2459e-03 1.1536e-03 7.8768e-04 1.1069e-03 1.3166e-03 1.0221e-03 8.3239e-04 1.8457e-03 6.5976e-04 8.8388e-04 9.3608e-04 6.7450e-04 4.1305e-04 7.1666e-04 5.7154e-04 2.2439e-04 2.0552e-04 3.6307e-04 3.3253e-04</occurRates>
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
          <gml:posList>80.4591 33.8340 81.0278 34.5126 80.7108 34.4098 80.8790 35.4464 82.1694 33.3343 82.4579 34.6649 82.4212 33.9101 82.3091 35.5986 80.6086 35.6015 79.4126 35.7238 78.5383 36.6164 81.3420 36.0408 79.8051 36.5395 77.2337 37.1993 79.9586 34.6137 80.3441 34.8622 78.9452 34.0677 78.8681 34.5450 79.6508 34.1438 79.5737 34.6211</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.8184</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="20">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>4.4532e-04 4.4409e-04 4.1119e-04 2.8077e-04 3.9457e-04 4.6929e-04 3.6432e-04 2.9671e-04 6.5790e-04 2.3517e-04 3.1506e-04 3.3367e-04 2.4042e-04 1.4723e-04 2.5545e-04 2.0373e-04 7.9986e-05 7.3257e-05 1.2942e-04 1.1853e-04</occurRates>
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
          <gml:posList>80.6681 33.9486 82.2759 33.7502 80.9242 35.3356 82.5320 35.1372 79.3507 35.8090 79.7817 36.4418 77.5060 36.6489 77.9371 37.2816 80.6086 35.6015 81.3420 36.0408 80.1296 34.7239 78.9452 34.0677 78.8681 34.5450 79.6508 34.1438 79.5737 34.6211</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>7.0795</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="15">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>3.5270e-04 3.2424e-04 2.2418e-04 2.0610e-04 9.7209e-05 1.0989e-04 5.9712e-05 6.7502e-05 2.3451e-04 1.1894e-04 1.6368e-04 2.8511e-05 2.6113e-05 4.6131e-05 4.2250e-05</occurRates>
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
          <gml:posList>80.4591 33.8340 80.7108 34.4098 82.1694 33.3343 82.4212 33.9101 79.4126 35.7238 79.8051 36.5395 79.9586 34.6137 80.3441 34.8622 79.6281 34.1471 79.5789 34.6140 78.8101 34.0523 79.2323 34.0851 78.7524 34.5481 79.1746 34.5810</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>17.783</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.9986e-05 1.8454e-05 1.7708e-05 1.6351e-05 1.0555e-05 1.0790e-05 1.1465e-05 9.1433e-06 5.4427e-06 4.7729e-06 1.8862e-06 2.0685e-06 1.8291e-06 2.0060e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>81.0278 34.5126 80.8790 35.4464 82.4579 34.6649 82.3091 35.5986 80.6086 35.6015 78.5383 36.6164 81.3420 36.0408 77.2337 37.1993</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>17.783</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.9931e-05 1.2601e-05 2.1062e-05 1.3316e-05 2.9527e-05 1.4140e-05 1.4975e-05 6.6079e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>71.2635 35.2667 73.1654 36.1171 73.2386 35.0181 74.1128 35.1948 74.4698 35.7953</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>5 5 5 5 5</magnitudes>
          <occurRates>7.1097e-01 3.3709e-01 1.9364e-01 1.0712e-01 8.3687e-02</occurRates>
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
          <gml:posList>71.2635 35.2667 73.1654 36.1171 72.8861 34.9969 73.6394 35.0421 74.3174 35.1141 73.7148 35.3517 74.6744 35.7146 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>2.4426e-01 1.1581e-01 3.5395e-02 3.1131e-02 2.4307e-02 1.2493e-02 1.8991e-02 9.7605e-03</occurRates>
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
          <gml:posList>71.0195 34.6358 71.5676 36.0531 72.6938 36.0914 73.7158 36.1471 72.8969 34.8775 74.3174 35.1141 72.8587 35.3000 73.7148 35.3517 73.6502 34.9228 74.6744 35.7146 73.6119 35.3452 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>4.6566e-02 3.7352e-02 2.1428e-02 1.8359e-02 8.7246e-03 8.3510e-03 3.4357e-03 4.2921e-03 7.6734e-03 6.5245e-03 3.0217e-03 3.3533e-03</occurRates>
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
          <gml:posList>70.7291 34.7103 71.8831 34.4144 71.2771 36.1276 72.4312 35.8316 72.7252 35.7090 72.6687 36.3970 73.7472 35.7647 73.6907 36.4527 72.8969 34.8775 74.3174 35.1141 72.8587 35.3000 73.7148 35.3517 73.6502 34.9228 74.6744 35.7146 73.6119 35.3452 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.1972e-02 4.0264e-03 9.6028e-03 3.2297e-03 3.2700e-03 4.0918e-03 2.8016e-03 3.5057e-03 2.9974e-03 2.8691e-03 1.1803e-03 1.4746e-03 2.6363e-03 2.2415e-03 1.0381e-03 1.1521e-03</occurRates>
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
          <gml:posList>70.7291 34.7103 71.8831 34.4144 71.2771 36.1276 72.4312 35.8316 72.7252 35.7090 72.6687 36.3970 73.7472 35.7647 73.6907 36.4527 72.8969 34.8775 74.3174 35.1141 72.8587 35.3000 73.7148 35.3517 73.6502 34.9228 74.6744 35.7146 73.6119 35.3452 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>4.1130e-03 1.3833e-03 3.2991e-03 1.1096e-03 1.1234e-03 1.4058e-03 9.6252e-04 1.2044e-03 1.0298e-03 9.8569e-04 4.0552e-04 5.0660e-04 9.0571e-04 7.7010e-04 3.5666e-04 3.9580e-04</occurRates>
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
          <gml:posList>70.7291 34.7103 71.8831 34.4144 71.2771 36.1276 72.4312 35.8316 72.7252 35.7090 72.6687 36.3970 73.7472 35.7647 73.6907 36.4527 72.8969 34.8775 74.3174 35.1141 72.8587 35.3000 73.7148 35.3517 73.6502 34.9228 74.6744 35.7146 73.6119 35.3452 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.4130e-03 4.7525e-04 1.1334e-03 3.8121e-04 3.8597e-04 4.8297e-04 3.3068e-04 4.1379e-04 3.5379e-04 3.3864e-04 1.3932e-04 1.7405e-04 3.1116e-04 2.6457e-04 1.2253e-04 1.3598e-04</occurRates>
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
          <gml:posList>70.7291 34.7103 71.8831 34.4144 71.2771 36.1276 72.4312 35.8316 72.7252 35.7090 72.6687 36.3970 73.7472 35.7647 73.6907 36.4527 72.8861 34.9969 73.6394 35.0421 74.3174 35.1141 73.7148 35.3517 74.6744 35.7146 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>4.8546e-04 1.6327e-04 3.8940e-04 1.3097e-04 1.3260e-04 1.6593e-04 1.1361e-04 1.4216e-04 1.6941e-04 1.4900e-04 1.1634e-04 5.9795e-05 9.0896e-05 4.6717e-05</occurRates>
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
          <gml:posList>70.7291 34.7103 71.8831 34.4144 71.2771 36.1276 72.4312 35.8316 72.7252 35.7090 72.6687 36.3970 73.7472 35.7647 73.6907 36.4527 72.8861 34.9969 73.6394 35.0421 74.3174 35.1141 73.7148 35.3517 74.6744 35.7146 74.0718 35.9522</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.6678e-04 5.6094e-05 1.3378e-04 4.4995e-05 4.5556e-05 5.7006e-05 3.9031e-05 4.8840e-05 5.8203e-05 5.1190e-05 3.9971e-05 2.0543e-05 3.1228e-05 1.6050e-05</occurRates>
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
          <gml:posList>78.9453 32.8303 75.1531 35.5789 76.1561 36.1369 76.9042 35.5424 77.3039 34.9544 77.2746 35.2938 74.9632 34.5663 76.1496 35.2119 75.3599 34.6352 76.5751 35.2440 74.8387 35.0527 76.1038 35.6247 75.2355 35.1216 76.5293 35.6568 78.4818 34.1315 75.6833 35.2521 78.0092 33.2690 76.7307 33.8113 77.7860 33.5129 76.8558 33.9447 78.6245 33.6511 76.3597 34.0475 78.4013 33.8950 76.4847 34.1808 78.2517 34.3087 76.6791 34.3512 78.1349 33.9219 76.6726 34.6823 77.9867 34.3835 78.0932 34.0435 76.8437 34.8777 78.1961 34.4600 78.2105 34.0795 77.7756 34.5713 78.2509 34.1631 77.9890 34.5646 78.0014 34.1482 77.7876 34.8312 78.0418 34.2317 78.0011 34.8245 76.3500 34.3009 76.9215 34.2679 77.5304 34.8060 77.9629 33.9686 75.9591 34.1627 76.1755 34.0965 76.4518 34.3786 75.6963 34.4979 77.8962 34.0543 76.0525 34.3132 76.2146 34.2376 76.5791 34.5140 75.5922 34.6704 77.8383 34.1800 75.5398 34.7998 77.9510 34.1990 75.5240 34.9647 77.8041 34.3174 75.9767 34.8281 77.9169 34.3364 75.9609 34.9930 76.1500 34.3500 76.2500 34.3500 76.1500 34.4500 76.2500 34.4500 77.1622 33.8280 77.3920 34.6317 75.7489 34.2964 76.3640 34.5887 77.5548 34.4084 76.2972 34.8533 76.5162 34.5535 77.6422 34.5996 76.1374 34.9294 77.4500 33.9500 77.5500 33.9500 77.8500 33.9500 77.4500 34.0500 77.5500 34.0500 77.7500 34.0500 77.7500 34.1500 77.7500 34.2500 76.0500 34.4500 76.3500 34.4500 75.9500 34.5500 76.0500 34.5500 76.2500 34.5500 77.4997 33.7261 77.9148 33.8385 75.9269 34.4033 77.8242 33.7955 76.1837 34.7232 77.7113 33.9457 76.3200 34.7258 77.6500 34.0500 77.5500 34.1500 77.6500 34.1500 77.4500 34.2500 77.5500 34.2500 77.6500 34.2500 77.6500 34.3500 76.1500 34.5500 75.9500 34.6500 76.0500 34.6500 76.1500 34.6500 76.0500 34.7500 77.3222 34.2584 77.3404 34.0832 77.4396 34.1531</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="109">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>3.5119e-02 6.5987e-02 6.2625e-02 2.7194e-02 1.5374e-02 1.6268e-02 3.6986e-03 3.1381e-03 5.2146e-03 4.0828e-03 6.1688e-03 5.9652e-03 8.6973e-03 7.7609e-03 1.1404e-02 1.4027e-02 1.5073e-03 7.4149e-04 1.2791e-03 6.6301e-04 2.3730e-03 3.0277e-03 2.0138e-03 2.7072e-03 6.1578e-03 3.6418e-03 2.0284e-03 1.7688e-03 3.2294e-03 3.1304e-03 1.6971e-03 3.0474e-03 2.0167e-03 1.5006e-03 1.6435e-03 1.0462e-03 2.6058e-03 9.4094e-04 2.1236e-03 6.5602e-04 2.1568e-03 9.0455e-04 2.4946e-03 1.0582e-03 8.6882e-04 1.0563e-03 1.4543e-03 9.0921e-04 1.7765e-03 8.7110e-04 2.3569e-03 5.3713e-04 7.3670e-04 1.0254e-03 2.0700e-04 8.5939e-04 6.2571e-04 6.8792e-04 1.3692e-04 5.7653e-04 4.1388e-04 8.1507e-04 1.1052e-03 6.0008e-04 8.0015e-04 2.7173e-04 8.3820e-04 1.3289e-03 6.9494e-04 4.5686e-04 5.5175e-04 3.9257e-04 5.9449e-04 6.3489e-04 3.2600e-05 7.1890e-05 5.2452e-04 8.0009e-05 1.6595e-04 4.6995e-04 4.9755e-04 3.6049e-04 3.1802e-04 7.6944e-04 6.8776e-05 1.5886e-04 3.9077e-04 1.8611e-04 5.5705e-04 4.7070e-04 1.0518e-04 3.5880e-04 4.5230e-04 3.5372e-04 2.7805e-04 2.1593e-04 3.3172e-04 8.0627e-05 1.6145e-04 2.4417e-04 1.5542e-04 2.9969e-04 3.3508e-05 7.6955e-05 1.4361e-04 8.6238e-05 5.6775e-05 4.6410e-05 1.2510e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>79.4424 32.5240 74.9233 35.4856 75.8722 35.9365 78.5407 33.0797 75.4587 35.7031 76.3984 36.3079 76.9232 35.3664 76.8709 35.8501 77.1245 34.9439 76.1496 35.2119 77.4834 34.9649 76.5751 35.2440 77.0952 35.2833 76.1038 35.6247 77.4541 35.3044 76.5293 35.6568 75.0890 35.0989 78.6084 34.0029 75.5005 35.2310 78.4190 34.1952 75.9005 35.2773 75.3330 34.4850 75.4995 34.6756 74.9366 34.7200 75.1031 34.9106 77.9575 33.4048 76.6193 33.9655 78.6531 33.6365 78.1349 33.9219 78.1961 34.2565 76.3333 34.0610 76.6145 34.3026 76.6726 34.6823 78.3429 33.8854 78.0932 34.0435 78.3360 34.3881 76.4668 34.1941 76.8591 34.4863 76.8437 34.8777 78.2105 34.0795 75.9691 34.1481 78.0137 34.3335 77.7756 34.5713 78.2509 34.1631 75.9995 34.2926 77.9461 34.4591 77.9890 34.5646 78.0014 34.1482 76.1963 34.1157 78.2230 34.4099 77.7876 34.8312 78.0418 34.2317 76.2267 34.2602 78.1554 34.5355 78.0011 34.8245 76.1500 34.3500 76.2500 34.3500 76.1500 34.4500 76.2500 34.4500 76.3500 34.3009 76.9215 34.2679 77.5304 34.8060 77.9629 33.9686 76.4518 34.3786 75.6963 34.4979 75.5279 34.9237 77.8962 34.0543 76.5791 34.5140 75.5922 34.6704 75.9649 34.9520 77.8383 34.1800 77.9510 34.1990 77.8041 34.3174 77.9169 34.3364 77.6500 34.0500 77.5500 34.1500 77.6500 34.1500 77.7500 34.1500 76.3500 34.4500 76.2500 34.5500 77.1622 33.8280 77.3920 34.6317 75.7489 34.2964 76.3640 34.5887 77.5548 34.4084 76.2972 34.8533 76.5162 34.5535 77.6422 34.5996 76.1374 34.9294 75.9744 34.3730 75.8659 34.4260 76.0632 34.4965 75.9547 34.5495 77.8500 33.9500 77.7500 34.0500 77.4500 34.2500 77.5500 34.2500 77.6500 34.2500 77.7500 34.2500 77.6500 34.3500 77.4997 33.7261 77.7326 33.9173 77.9148 33.8385 77.5210 33.9501 76.1837 34.7232 77.5165 34.0500 76.3200 34.7258 77.3256 34.1045 76.0879 34.5377 77.4449 34.1344 76.1692 34.5747 77.2685 34.2592 75.9927 34.6798 77.3878 34.2891 76.0741 34.7168</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="115">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>7.6831e-03 1.8362e-02 1.4059e-02 9.4385e-03 1.3809e-02 1.6472e-02 8.4343e-03 4.8233e-03 3.7492e-03 1.5299e-03 3.7461e-03 1.9905e-03 3.9672e-03 2.9082e-03 3.9640e-03 3.7837e-03 6.0860e-03 1.8421e-03 3.7143e-03 3.7176e-03 3.1244e-03 1.3003e-03 7.8181e-04 2.1390e-03 1.2861e-03 1.4117e-03 1.4170e-03 1.0786e-03 9.8891e-04 1.8103e-03 9.6969e-04 1.3060e-03 8.6232e-04 1.0069e-03 1.5262e-03 1.1918e-03 1.0940e-03 4.6946e-04 8.2737e-04 9.8318e-04 3.7007e-04 9.4686e-04 7.3159e-04 8.0124e-04 4.8635e-04 6.2758e-04 5.1007e-04 1.2704e-03 7.1553e-04 8.9348e-04 4.5874e-04 1.0353e-03 9.4035e-04 5.9220e-04 3.1983e-04 3.9737e-04 5.3880e-04 2.9256e-04 3.9010e-04 1.0515e-03 4.4099e-04 1.2162e-03 5.1590e-04 7.0903e-04 4.4327e-04 4.0597e-04 8.6609e-04 2.6187e-04 3.5916e-04 2.6853e-04 4.9993e-04 4.1898e-04 3.3538e-04 2.8108e-04 1.3556e-04 1.0527e-04 1.6172e-04 2.4257e-04 3.7512e-04 1.9051e-04 1.3248e-04 4.0865e-04 6.4787e-04 3.3880e-04 2.2273e-04 2.6899e-04 1.9139e-04 2.8983e-04 3.0953e-04 1.7313e-04 7.4381e-05 1.7347e-04 7.4527e-05 2.5572e-04 2.2911e-04 3.9308e-05 7.8713e-05 1.1904e-04 1.7575e-04 7.5772e-05 9.0733e-05 2.7179e-04 2.7158e-04 5.0986e-05 1.7492e-04 1.1987e-04 1.7245e-04 2.7294e-05 5.0919e-05 5.4789e-05 1.4825e-04 9.7143e-06 2.8853e-05 1.9500e-05 8.4002e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.8722 35.9365 76.3984 36.3079 79.3255 32.3952 74.9796 35.3915 79.6403 32.7420 74.7860 35.7148 78.4238 32.9509 75.5150 35.6090 78.7386 33.2976 75.3214 35.9323 76.9232 35.3664 76.8709 35.8501 77.1245 34.9439 76.1496 35.2119 77.4834 34.9649 76.5751 35.2440 77.0952 35.2833 76.1038 35.6247 77.4541 35.3044 76.5293 35.6568 78.6084 34.0029 74.8425 34.9980 78.4190 34.1952 75.2344 35.1585 76.7307 33.8113 75.3330 34.4850 75.5207 35.1126 76.8558 33.9447 75.4995 34.6756 75.4827 35.3356 76.3597 34.0475 74.9366 34.7200 75.9207 35.1589 76.4847 34.1808 75.1031 34.9106 75.8827 35.3819 77.8321 33.3151 78.6531 33.6365 78.1349 33.9219 78.1961 34.2565 76.6145 34.3026 76.6726 34.6823 77.9867 34.3835 78.1254 33.5248 78.3429 33.8854 78.0932 34.0435 78.3360 34.3881 76.8591 34.4863 76.8437 34.8777 78.1961 34.4600 78.2105 34.0795 75.9691 34.1481 77.7756 34.5713 78.2509 34.1631 75.9995 34.2926 77.9890 34.5646 78.0014 34.1482 76.1963 34.1157 77.7876 34.8312 78.0418 34.2317 76.2267 34.2602 78.0011 34.8245 76.1500 34.3500 76.2500 34.3500 76.1500 34.4500 76.2500 34.4500 76.3500 34.3009 76.9215 34.2679 77.5304 34.8060 77.9629 33.9686 76.4518 34.3786 75.6963 34.4979 75.5279 34.9237 77.8962 34.0543 76.5791 34.5140 75.5922 34.6704 75.9649 34.9520 76.3606 34.4568 77.8383 34.1800 77.5396 34.4302 76.2629 34.5472 77.9510 34.1990 77.6413 34.5862 76.4965 34.5564 77.8041 34.3174 77.2577 34.5551 76.3988 34.6468 77.9169 34.3364 77.3595 34.7110 77.6500 34.0500 77.5500 34.1500 77.6500 34.1500 77.7500 34.1500 77.1622 33.8280 75.7489 34.2964 75.9417 34.3889 76.2972 34.8533 76.0306 34.5124 76.1374 34.9294 77.8799 33.8314 77.5247 34.2512 76.1557 34.5810 77.9278 33.8573 77.5260 34.3511 76.0361 34.6727 77.7406 34.0062 77.7188 34.2494 76.3052 34.7134 77.7885 34.0321 77.7202 34.3493 76.1856 34.8051 77.4997 33.7261 77.7326 33.9173 77.5210 33.9501 77.4052 34.1245 77.5165 34.0500 77.3481 34.2792</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="117">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>6.8543e-03 8.0306e-03 2.3545e-03 6.3477e-03 1.3913e-03 2.6042e-03 2.8924e-03 4.7737e-03 1.7091e-03 1.9584e-03 4.1120e-03 2.3515e-03 1.8278e-03 7.4589e-04 1.8263e-03 9.7041e-04 1.9341e-03 1.4178e-03 1.9325e-03 1.8446e-03 8.9809e-04 1.1013e-03 1.8124e-03 1.8659e-03 1.7624e-04 6.3392e-04 8.4925e-04 1.5759e-04 3.8115e-04 9.6157e-04 7.1962e-04 1.0428e-03 7.1438e-04 6.4346e-04 6.2701e-04 8.0886e-04 3.9387e-04 5.2582e-04 4.8212e-04 8.8259e-04 6.3671e-04 4.2041e-04 7.6759e-04 2.9436e-04 4.9089e-04 7.4405e-04 5.8102e-04 2.2887e-04 4.0337e-04 7.2431e-04 4.7933e-04 1.8042e-04 3.5667e-04 3.9063e-04 2.3711e-04 2.4867e-04 6.1936e-04 3.4884e-04 2.2365e-04 5.0475e-04 4.5845e-04 1.5593e-04 1.9373e-04 2.6268e-04 1.4263e-04 1.9018e-04 5.1264e-04 2.1500e-04 5.9292e-04 2.5151e-04 3.4567e-04 2.1611e-04 1.9792e-04 4.2224e-04 1.2767e-04 1.7510e-04 1.3092e-04 2.0563e-04 2.4373e-04 1.1523e-04 1.4727e-04 2.0426e-04 1.8665e-04 1.0566e-04 1.6351e-04 5.6198e-05 7.5675e-05 1.3703e-04 9.1031e-05 6.6088e-05 5.1324e-05 7.8845e-05 1.1826e-04 6.4586e-05 3.1585e-04 1.2067e-04 1.3114e-04 1.2090e-04 1.5090e-04 4.8941e-05 6.7656e-05 1.1417e-04 1.2993e-04 1.2438e-05 5.6360e-05 5.1956e-05 1.3355e-04 1.0106e-04 1.3794e-04 2.4552e-05 4.9885e-05 4.4235e-05 1.3251e-04 2.4857e-05 4.0018e-05 5.8438e-05 1.4243e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>74.9796 35.3915 75.9843 35.8287 74.7860 35.7148 75.7097 36.0928 75.5150 35.6090 76.5105 36.2001 75.3214 35.9323 76.2359 36.4641 79.3871 32.5739 78.3912 32.7629 77.1245 34.9439 76.1496 35.2119 76.8150 35.3584 78.8802 32.8754 77.4834 34.9649 76.5751 35.2440 77.0923 35.3788 78.2308 33.2361 77.0952 35.2833 76.1038 35.6247 76.7627 35.8421 78.7198 33.3485 77.4541 35.3044 76.5293 35.6568 77.0400 35.8625 78.6084 34.0029 74.8425 34.9980 78.4190 34.1952 75.2344 35.1585 76.7307 33.8113 75.3330 34.4850 75.5207 35.1126 76.8558 33.9447 75.4995 34.6756 75.4827 35.3356 76.3597 34.0475 74.9366 34.7200 75.9207 35.1589 76.4847 34.1808 75.1031 34.9106 75.8827 35.3819 77.8321 33.3151 78.6531 33.6365 78.1349 33.9219 78.1961 34.2565 76.6145 34.3026 76.6726 34.6823 77.9867 34.3835 78.1254 33.5248 78.3429 33.8854 78.0932 34.0435 78.3360 34.3881 76.8591 34.4863 76.8437 34.8777 78.1961 34.4600 78.2105 34.0795 75.9691 34.1481 76.2990 34.2615 76.4254 34.3867 77.7756 34.5713 78.2509 34.1631 75.9995 34.2926 76.3732 34.3209 76.5915 34.4724 77.9890 34.5646 78.0014 34.1482 76.1963 34.1157 76.1578 34.3812 76.3082 34.5411 77.7876 34.8312 78.0418 34.2317 76.2267 34.2602 76.2320 34.4406 76.4743 34.6267 78.0011 34.8245 76.9215 34.2679 77.5304 34.8060 77.9629 33.9686 75.6963 34.4979 75.5279 34.9237 77.8962 34.0543 75.5922 34.6704 75.9649 34.9520 77.5771 34.1014 77.8383 34.1800 77.5396 34.4302 77.7403 34.1245 77.9510 34.1990 77.6413 34.5862 77.5448 34.2561 77.8041 34.3174 77.2577 34.5551 77.7080 34.2792 77.9169 34.3364 77.3595 34.7110 77.1622 33.8280 75.7489 34.2964 77.9147 33.8503 77.5154 34.0158 75.9417 34.3889 76.2972 34.8533 77.7754 34.0250 77.3715 34.2008 76.0306 34.5124 76.1374 34.9294 76.1557 34.5810 76.0361 34.6727 76.3052 34.7134 76.1856 34.8051 77.4997 33.7261 77.8242 33.7955 77.7113 33.9457</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="112">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>3.0947e-03 1.9770e-03 1.2696e-03 1.3646e-03 2.3273e-03 2.3163e-03 9.5478e-04 1.5988e-03 1.7893e-03 5.6060e-04 8.9112e-04 3.6364e-04 1.2222e-03 7.3219e-04 8.9039e-04 4.7310e-04 7.8247e-04 4.2820e-04 9.4293e-04 6.9124e-04 6.9895e-04 5.5926e-04 9.4217e-04 8.9931e-04 4.4747e-04 4.3785e-04 5.3689e-04 8.8361e-04 9.0966e-04 8.5922e-05 3.0905e-04 4.1404e-04 7.6829e-05 1.8582e-04 4.6879e-04 3.5084e-04 5.0840e-04 3.4828e-04 3.1371e-04 3.0568e-04 3.9434e-04 1.9202e-04 2.5635e-04 2.3505e-04 4.3029e-04 3.1042e-04 2.0496e-04 3.7422e-04 1.4351e-04 2.3932e-04 3.6275e-04 2.8326e-04 1.1158e-04 1.9665e-04 3.5312e-04 2.3369e-04 8.7960e-05 1.4077e-04 2.0624e-04 1.7389e-04 1.9044e-04 1.1560e-04 1.5813e-04 7.9261e-05 1.2123e-04 3.0196e-04 1.7007e-04 1.5815e-04 1.4861e-04 1.0903e-04 2.4608e-04 2.2351e-04 1.7765e-04 5.7115e-05 7.6018e-05 1.0482e-04 2.8907e-04 1.2262e-04 1.0536e-04 9.6492e-05 2.0586e-04 8.5367e-05 6.3826e-05 5.4249e-05 1.1883e-04 5.6179e-05 8.9715e-05 9.9585e-05 9.0999e-05 4.7291e-05 7.9715e-05 2.7398e-05 7.8209e-05 6.6807e-05 4.4380e-05 3.1488e-05 1.5399e-04 8.7207e-05 4.4752e-05 5.8829e-05 6.3935e-05 9.2579e-05 2.2310e-05 5.8945e-05 7.3570e-05 5.5662e-05 2.7477e-05 4.9268e-05 2.4321e-05 2.1566e-05 1.2188e-05 5.2412e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>74.9796 35.3915 75.9843 35.8287 74.7860 35.7148 75.7097 36.0928 75.5150 35.6090 76.5105 36.2001 75.3214 35.9323 76.2359 36.4641 79.6705 32.3989 79.1775 32.7034 78.3912 32.7629 77.1245 34.9439 76.1496 35.2119 76.8150 35.3584 78.8802 32.8754 77.4834 34.9649 76.5751 35.2440 77.0923 35.3788 78.2308 33.2361 77.0952 35.2833 76.1038 35.6247 76.7627 35.8421 78.7198 33.3485 77.4541 35.3044 76.5293 35.6568 77.0400 35.8625 78.6084 34.0029 74.8425 34.9980 78.4190 34.1952 75.2344 35.1585 75.3330 34.4850 75.5207 35.1126 75.4995 34.6756 75.4827 35.3356 74.9366 34.7200 75.9207 35.1589 75.1031 34.9106 75.8827 35.3819 77.8321 33.3151 78.6531 33.6365 78.1349 33.9219 78.1961 34.2565 76.9460 33.8385 76.3333 34.0610 78.1254 33.5248 78.3429 33.8854 78.0932 34.0435 78.3360 34.3881 76.5450 33.9944 76.4668 34.1941 78.2105 34.0795 75.9691 34.1481 76.2990 34.2615 76.6706 34.2519 76.4254 34.3867 76.7874 34.6140 78.0137 34.3335 77.3223 34.5609 77.7756 34.5713 78.2509 34.1631 75.9995 34.2926 76.3732 34.3209 76.5718 34.3412 76.5915 34.4724 76.5635 34.7471 77.9461 34.4591 77.5754 34.5267 77.9890 34.5646 78.0014 34.1482 76.1963 34.1157 76.1578 34.3812 76.9152 34.4356 76.3082 34.5411 76.9585 34.8095 78.2230 34.4099 77.3798 34.8499 77.7876 34.8312 78.0418 34.2317 76.2267 34.2602 76.2320 34.4406 76.8165 34.5249 76.4743 34.6267 76.7345 34.9426 78.1554 34.5355 77.6329 34.8157 78.0011 34.8245 77.9629 33.9686 76.8520 34.1586 75.6963 34.4979 75.5279 34.9237 77.8962 34.0543 77.0182 34.4198 75.5922 34.6704 75.9649 34.9520 77.2275 33.7599 77.5771 34.1014 77.8383 34.1800 75.7733 34.2487 76.0808 34.6474 77.0515 33.8911 77.7403 34.1245 77.9510 34.1990 75.6911 34.3358 76.2577 34.6255 77.5342 34.0393 77.5448 34.2561 77.8041 34.3174 76.0419 34.4210 76.1287 34.9104 77.3582 34.1705 77.7080 34.2792 77.9169 34.3364 75.9597 34.5080 76.3056 34.8885 77.9147 33.8503 77.7754 34.0250 77.4997 33.7261 77.8242 33.7955 77.7113 33.9457</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="119">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.5087e-03 9.6386e-04 6.1897e-04 6.6530e-04 1.1346e-03 1.1293e-03 4.6548e-04 7.7948e-04 3.7080e-04 5.0152e-04 2.7331e-04 4.3444e-04 1.7729e-04 5.9588e-04 3.5696e-04 4.3409e-04 2.3065e-04 3.8148e-04 2.0876e-04 4.5971e-04 3.3700e-04 3.4076e-04 2.7266e-04 4.5933e-04 4.3844e-04 2.1815e-04 2.1346e-04 2.6175e-04 4.3078e-04 4.4349e-04 1.5067e-04 2.0185e-04 9.0594e-05 2.2855e-04 2.4786e-04 1.6980e-04 1.4903e-04 1.9225e-04 9.3617e-05 1.2498e-04 1.1459e-04 2.0978e-04 3.0431e-05 1.1237e-04 6.9964e-05 1.1668e-04 1.7685e-04 1.3810e-04 1.3377e-04 1.2677e-04 1.1393e-04 4.2883e-05 6.8628e-05 6.5348e-05 1.0055e-04 4.8703e-05 1.0972e-04 3.6406e-05 8.4776e-05 9.2846e-05 5.6357e-05 7.7092e-05 8.5988e-05 3.8642e-05 5.1221e-05 7.2723e-05 7.0017e-05 5.9105e-05 1.4721e-04 8.2914e-05 7.7101e-05 2.3490e-05 7.2453e-05 4.6729e-05 1.0353e-04 4.8321e-05 5.3157e-05 1.1997e-04 1.0897e-04 8.6611e-05 3.0909e-05 2.7845e-05 4.9145e-05 6.8623e-05 9.2931e-05 3.7061e-05 5.9781e-05 2.9713e-05 5.1365e-05 4.7043e-05 1.0036e-04 2.1388e-05 4.1619e-05 3.1117e-05 9.7699e-06 2.6448e-05 5.7931e-05 4.0595e-05 3.2140e-05 5.7463e-06 4.3739e-05 4.8550e-05 3.4537e-05 3.4662e-05 2.0483e-05 2.3056e-05 3.8863e-05 3.0992e-05 3.6876e-05 1.2047e-05 3.8129e-05 3.2570e-05 2.6367e-05 3.9769e-05 4.2516e-05 4.5135e-05 1.0514e-05 5.9422e-06 2.5552e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>79.3255 32.3952 74.9796 35.3915 75.9843 35.8287 79.6403 32.7420 74.7860 35.7148 75.7097 36.0928 78.4238 32.9509 75.5150 35.6090 76.5105 36.2001 78.7386 33.2976 75.3214 35.9323 76.2359 36.4641 77.1245 34.9439 76.1496 35.2119 76.8150 35.3584 77.4834 34.9649 76.5751 35.2440 77.0923 35.3788 77.0952 35.2833 76.1038 35.6247 76.7627 35.8421 77.4541 35.3044 76.5293 35.6568 77.0400 35.8625 78.6084 34.0029 74.8425 34.9980 78.4190 34.1952 75.2344 35.1585 78.1833 34.0862 76.1743 34.1238 75.3330 34.4850 75.5207 35.1126 78.0540 34.1918 76.0079 34.2244 75.4995 34.6756 75.4827 35.3356 78.3912 34.2589 76.3373 34.3070 74.9366 34.7200 75.9207 35.1589 78.2619 34.3646 76.1709 34.4075 75.1031 34.9106 75.8827 35.3819 77.8321 33.3151 78.6531 33.6365 78.1349 33.9219 76.9460 33.8385 76.3333 34.0610 76.6145 34.3026 78.1254 33.5248 78.3429 33.8854 78.0932 34.0435 76.5450 33.9944 76.4668 34.1941 76.8591 34.4863 77.2600 33.8292 76.4254 34.3867 76.7874 34.6140 77.6580 34.1194 78.0137 34.3335 77.3223 34.5609 77.7756 34.5713 75.7566 34.3030 77.4940 34.0902 76.5915 34.4724 76.5635 34.7471 77.5957 34.2591 77.9461 34.4591 77.5754 34.5267 77.9890 34.5646 75.9862 34.4412 76.7832 34.1193 76.3082 34.5411 76.9585 34.8095 77.9076 34.1948 78.2230 34.4099 77.3798 34.8499 77.7876 34.8312 75.5297 34.5589 77.0172 34.3803 76.4743 34.6267 76.7345 34.9426 77.8453 34.3346 78.1554 34.5355 77.6329 34.8157 78.0011 34.8245 75.7593 34.6971 77.9629 33.9686 75.5279 34.9237 76.1726 34.6360 77.8962 34.0543 75.9649 34.9520 76.2205 34.8990 77.9147 33.8503 77.7754 34.0250 77.4607 33.5415 77.3238 33.6719 77.8362 33.8092 77.6992 33.9395</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="100">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.6065e-04 4.3313e-04 2.7671e-04 9.4932e-05 1.7769e-04 1.9100e-04 1.9736e-04 3.2573e-04 3.2419e-04 1.1662e-04 1.3363e-04 2.2377e-04 1.2472e-04 5.0895e-05 1.7106e-04 1.2462e-04 6.6215e-05 1.0951e-04 1.3197e-04 9.6745e-05 9.7825e-05 1.3187e-04 1.2587e-04 6.2627e-05 6.1281e-05 7.5143e-05 1.2367e-04 1.2732e-04 4.8103e-05 3.4888e-05 4.3255e-05 5.7948e-05 1.0257e-04 2.8844e-05 2.6008e-05 6.5612e-05 2.7220e-05 5.9490e-05 7.1155e-05 4.8745e-05 5.8040e-05 4.9184e-05 4.2783e-05 5.5192e-05 2.6876e-05 3.5879e-05 3.2897e-05 8.7361e-06 3.2258e-05 4.3446e-05 2.0085e-05 3.3496e-05 5.0770e-05 3.8401e-05 3.6393e-05 1.5617e-05 5.5114e-06 2.8865e-05 1.3982e-05 2.1108e-05 3.1498e-05 1.0452e-05 2.4337e-05 2.4704e-05 7.6157e-06 1.1093e-05 1.4705e-05 1.3551e-05 2.0877e-05 2.0100e-05 1.6968e-05 1.6848e-05 6.4389e-06 2.0800e-05 1.3415e-05 3.2967e-05 2.9723e-05 1.3872e-05 1.5260e-05 1.3779e-05 8.8973e-06 7.9937e-06 1.4109e-05 2.1164e-05 1.9700e-05 2.6679e-05 1.0640e-05 9.3974e-06 1.7162e-05 1.3505e-05 1.9178e-05 2.8812e-05 8.9330e-06 2.2003e-05 1.2205e-05 1.2957e-05 4.1510e-07 1.3949e-06 2.3507e-06 7.8991e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
            <gml:pos>82.0488 31.7035</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3387e-01</occurRates>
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
            <gml:pos>82.0488 31.7035</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1563</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0690e-01</occurRates>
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
          <gml:posList>82.3669 30.6025 83.2675 31.4244 80.5982 31.9955 81.4989 32.8175</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.3871</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>1.1672e-02 1.4583e-02 1.0050e-02 1.2557e-02</occurRates>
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
          <gml:posList>82.7509 31.1891 80.7638 31.5500 80.0600 32.4950 82.2042 32.3211 81.5003 33.2661</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.6639</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.2176e-02 3.0026e-03 2.0271e-03 3.0615e-03 2.0669e-03</occurRates>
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
          <gml:posList>82.7509 31.1891 80.7638 31.5500 80.0600 32.4950 82.2042 32.3211 81.5003 33.2661</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.9961</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>5.5656e-03 1.3724e-03 9.2657e-04 1.3994e-03 9.4476e-04</occurRates>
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
          <gml:posList>83.0207 30.5831 82.5352 31.6735 82.1986 32.3938 81.2616 33.0935 80.5324 31.4425 81.1929 31.7303 79.8655 32.5427 80.5260 32.8305</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.8184</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>1.1301e-03 1.4138e-03 6.5395e-04 4.3819e-04 4.0509e-04 2.6056e-04 2.2186e-04 1.4270e-04</occurRates>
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
          <gml:posList>82.4449 30.3988 80.7638 31.5500 83.2290 30.6498 80.0600 32.4950 81.9594 31.4892 82.2042 32.3211 82.7435 31.7402 81.5003 33.2661</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>7.0795</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.1223e-04 2.3455e-04 3.1032e-04 1.5835e-04 1.4041e-04 2.3916e-04 3.8822e-04 1.6146e-04</occurRates>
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
          <gml:posList>72.7988 33.8694 73.1768 34.6033 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 73.7267 34.2935 73.8273 34.6162 74.2530 34.4313 74.2421 34.6760 74.0134 34.0140 73.9688 34.2416 74.3237 34.0558 74.2791 34.2834</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="14">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.0264e-01 1.1554e-01 2.5931e-02 1.0183e-02 3.6844e-02 1.4469e-02 3.3658e-02 3.0995e-02 1.4865e-02 1.6251e-02 7.3001e-03 9.9569e-03 5.7080e-03 7.7854e-03</occurRates>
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
          <gml:posList>72.7988 33.8694 73.1768 34.6033 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 73.7267 34.2935 73.8273 34.6162 74.0134 34.0140 74.1279 34.4275 73.9688 34.2416 74.4094 34.4361 74.3237 34.0558 74.1170 34.6721 74.2791 34.2834 74.3985 34.6808</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>3.7961e-02 4.2728e-02 9.5901e-03 3.7661e-03 1.3626e-02 5.3511e-03 1.2448e-02 1.1463e-02 2.6998e-03 3.0533e-03 3.6823e-03 2.4440e-03 2.1110e-03 3.3381e-03 2.8793e-03 2.6719e-03</occurRates>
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
          <gml:posList>72.8887 33.7118 72.8453 34.5990 72.6968 34.0485 73.3908 34.6061 73.2141 33.4120 73.7607 33.7660 73.4446 33.1039 73.5433 33.4077 73.8351 33.0167 73.9338 33.3205 73.8273 34.6162 73.7347 34.1546 73.7213 34.3867 74.0134 34.0140 74.1279 34.4275 73.9688 34.2416 74.4094 34.4361 74.3237 34.0558 74.1170 34.6721 74.2791 34.2834 74.3985 34.6808</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="21">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>7.4649e-03 6.2004e-03 6.5740e-03 9.6018e-03 4.6638e-03 1.9352e-03 1.7575e-03 9.4585e-04 1.7264e-03 9.2912e-04 4.2392e-03 1.8479e-03 2.7557e-03 9.9845e-04 1.1292e-03 1.3618e-03 9.0386e-04 7.8070e-04 1.2345e-03 1.0648e-03 9.8815e-04</occurRates>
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
          <gml:posList>72.8887 33.7118 72.8453 34.5990 72.6968 34.0485 73.3908 34.6061 73.4446 33.1039 73.2931 33.3281 73.7893 34.5106 73.5433 33.4077 73.1118 33.5206 73.8326 34.7342 73.8351 33.0167 73.8398 33.6821 74.2810 34.4450 73.9338 33.3205 73.6585 33.8746 74.3244 34.6686 73.7347 34.1546 73.7213 34.3867 74.0134 34.0140 73.9688 34.2416 74.3237 34.0558 74.2791 34.2834</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="22">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.7607e-03 2.2931e-03 2.4313e-03 3.5510e-03 6.4996e-04 9.7275e-04 8.7727e-04 3.4980e-04 7.5205e-04 8.1004e-04 6.3847e-04 4.0363e-04 7.5616e-04 3.4362e-04 3.1206e-04 6.9821e-04 6.8339e-04 1.0191e-03 3.6926e-04 5.0364e-04 2.8872e-04 3.9380e-04</occurRates>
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
          <gml:posList>72.8887 33.7118 72.8453 34.5990 72.6968 34.0485 73.3908 34.6061 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 74.1285 34.0202 73.7893 34.5106 74.2316 34.2342 73.8326 34.7342 73.6561 34.1767 74.2810 34.4450 73.7592 34.3906 74.3244 34.6686</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>1.0210e-03 8.4805e-04 8.9915e-04 1.3133e-03 4.8509e-04 1.9050e-04 6.8924e-04 2.7067e-04 2.2191e-04 3.2444e-04 2.9227e-04 2.9958e-04 2.9809e-04 2.7965e-04 3.9261e-04 2.5822e-04</occurRates>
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
          <gml:posList>72.8887 33.7118 72.8453 34.5990 72.6968 34.0485 73.3908 34.6061 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 74.1285 34.0202 73.7893 34.5106 74.2316 34.2342 73.8326 34.7342 73.6561 34.1767 74.2810 34.4450 73.7592 34.3906 74.3244 34.6686</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>3.7759e-04 3.1363e-04 3.3253e-04 4.8568e-04 1.7940e-04 7.0452e-05 2.5490e-04 1.0010e-04 8.2067e-05 1.1999e-04 1.0809e-04 1.1079e-04 1.1024e-04 1.0342e-04 1.4520e-04 9.5496e-05</occurRates>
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
          <gml:posList>72.8887 33.7118 72.8453 34.5990 72.6968 34.0485 73.3908 34.6061 73.5800 33.0310 74.0666 33.3114 73.2236 33.4560 73.7102 33.7364 74.1285 34.0202 73.7893 34.5106 74.2316 34.2342 73.8326 34.7342 73.6561 34.1767 74.2810 34.4450 73.7592 34.3906 74.3244 34.6686</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="16">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.3964e-04 1.1599e-04 1.2298e-04 1.7962e-04 6.6347e-05 2.6055e-05 9.4270e-05 3.7021e-05 3.0351e-05 4.4374e-05 3.9975e-05 4.0974e-05 4.0771e-05 3.8248e-05 5.3699e-05 3.5317e-05</occurRates>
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
          <gml:posList>74.1285 34.0202 73.7893 34.5106 74.2316 34.2342 73.8326 34.7342 73.6561 34.1767 74.2810 34.4450 73.7592 34.3906 74.3244 34.6686</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.1225e-05 1.6411e-05 1.4784e-05 1.5153e-05 1.5078e-05 1.4145e-05 1.9859e-05 1.3061e-05</occurRates>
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
          <gml:posList>72.8887 33.7118 72.8453 34.5990 72.6968 34.0485 73.3908 34.6061 73.4446 33.1039 73.2931 33.3281 73.5433 33.4077 73.1118 33.5206 73.8351 33.0167 73.8398 33.6821 73.9338 33.3205 73.6585 33.8746</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="12">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>5.1644e-05 4.2896e-05 4.5481e-05 6.6428e-05 1.2159e-05 1.8197e-05 6.5437e-06 1.4068e-05 1.1944e-05 7.5507e-06 6.4280e-06 5.8376e-06</occurRates>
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
          <gml:posList>76.3490 32.8768 76.7821 32.8129 76.0651 33.3565 76.0669 32.9689 76.7116 33.3282 76.4026 33.7105 75.9509 33.1812 75.4499 33.4788 75.6931 33.3277 75.5984 33.8260 75.5370 32.8844 75.5238 33.0961 75.8488 32.8981 75.8356 33.1098 76.3956 32.6185 75.6978 32.6484 76.0054 32.6656 76.6015 32.3598 76.2181 32.4056 76.4758 32.4036 76.3176 32.4458 76.6994 32.5570 76.1148 32.5850 76.5737 32.6009 76.2143 32.6253 76.8656 32.4959 74.0460 32.8369 75.2312 33.3386 74.6797 33.6218 74.2666 33.1711 75.0437 33.5666 74.8552 33.7054 75.9599 31.5323 76.7012 32.2109 75.2803 33.0273 76.2087 31.4946 76.7107 32.3389 75.1636 33.0938 76.0142 31.7839 76.9215 32.1995 75.4272 33.2083 76.2630 31.7461 76.9309 32.3275 75.3106 33.2749 76.2500 32.1500 76.3500 32.1500 76.2500 32.2500 76.3500 32.2500 76.4500 32.2500 76.3500 32.3500 74.7500 33.8500 74.5500 33.9500 74.6500 33.9500 74.7500 33.9500 74.5500 34.1500 74.6500 34.1500 74.5500 34.2500 74.6500 34.2500 75.6114 32.1704 75.7069 32.4214 74.8178 33.4222 74.3597 33.4887 75.2286 33.8844 75.4815 34.0524 76.4409 31.8308 76.1213 32.3561 74.9719 33.7694 74.9159 33.8447 74.4806 33.8145 75.2430 34.1070 74.5910 34.3704 76.6125 31.9144 75.9817 32.4282 75.1146 33.7790 74.8380 33.9255 74.6383 33.7973 75.2545 34.3091 74.6033 34.5704 76.7513 31.9775 74.9526 32.9455 74.5429 33.9408 75.0204 33.9363 74.7766 34.3781 76.8184 32.0915 75.0969 33.0699 74.6156 34.0563 74.9294 33.9988 74.7894 34.5614 76.5909 32.0438 74.7386 33.1201 74.3940 34.0067 75.1281 34.0466 75.0672 34.3638 76.6579 32.1578 74.8830 33.2445 74.4667 34.1222 75.0371 34.1091 75.0800 34.5472 76.4500 32.0500 76.4500 32.1500 76.5500 32.1500 76.0500 32.2500 76.1500 32.2500 76.5500 32.2500 74.7500 34.0500 74.8500 34.0500 76.2260 32.0466 76.0181 32.0612 76.1447 32.1414 75.9722 32.2230 76.2656 31.8823 76.1831 31.9297 76.3749 32.0163 76.2925 32.0636 74.7500 34.1500 74.7500 34.2500 74.8920 34.1500 74.8778 34.2495</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="118">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>4.6520e-02 4.1612e-02 5.6467e-02 5.2250e-02 3.7787e-02 2.8643e-02 3.1383e-02 2.0044e-02 3.2451e-02 1.1897e-02 6.9858e-03 1.6026e-02 9.0890e-03 2.0851e-02 2.0630e-02 6.2701e-03 1.7655e-02 7.8181e-03 5.1363e-03 1.0098e-02 5.1839e-03 4.8803e-03 4.5169e-03 6.3037e-03 4.5588e-03 1.1675e-02 2.0381e-03 4.9738e-03 2.3021e-03 1.3706e-03 2.9736e-03 4.7447e-03 1.1833e-03 2.7438e-03 2.3792e-03 1.5140e-03 3.3349e-03 1.6147e-03 1.6499e-03 1.8883e-03 4.1830e-03 2.1111e-03 2.2952e-03 2.8389e-03 1.1317e-03 1.5995e-03 1.7378e-03 2.4786e-03 2.9252e-03 2.8596e-03 1.2371e-03 7.3735e-04 8.6758e-04 9.2636e-04 1.1475e-03 1.0120e-03 1.0957e-03 9.2347e-04 1.6601e-03 2.7215e-03 2.3197e-03 1.5776e-03 4.1398e-03 2.5761e-03 1.7002e-03 2.6835e-03 2.2092e-03 2.0856e-03 1.3840e-03 1.3923e-03 2.1048e-03 2.1275e-03 3.3912e-03 2.1926e-03 1.3446e-03 2.5103e-03 1.7051e-03 1.0296e-03 1.0467e-03 2.5824e-04 5.1352e-04 1.1226e-03 9.1341e-04 1.2460e-03 4.9209e-04 1.4143e-03 8.6180e-04 4.8620e-04 1.5384e-03 5.4859e-04 6.4691e-04 7.7026e-04 5.0228e-04 1.8314e-03 1.0454e-03 1.7816e-03 5.9132e-04 2.6736e-04 9.0949e-04 1.8296e-03 1.6873e-03 7.5944e-04 1.1332e-03 2.7749e-03 7.7318e-04 6.0204e-04 7.8260e-04 6.3450e-04 8.0568e-04 8.7670e-04 5.8061e-04 2.8714e-04 7.6464e-04 3.7816e-04 7.2207e-04 6.0382e-04 6.9497e-04 4.6259e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.6364 32.7989 76.1849 33.2762 76.4078 33.0033 77.1207 32.8455 75.8890 33.4745 76.0249 32.8786 76.5659 33.3142 76.5224 33.6302 76.1256 33.0955 77.0502 33.3607 76.2265 33.8285 75.9509 33.1812 75.6931 33.3277 75.5370 32.8844 75.2669 33.5338 75.5238 33.0961 75.5530 33.4479 75.8488 32.8981 75.4153 33.8810 75.8356 33.1098 75.7014 33.7951 75.6978 32.6484 76.2990 32.6209 76.0054 32.6656 76.4931 32.6160 76.6015 32.3598 76.2181 32.4056 76.4758 32.4036 76.3176 32.4458 76.6994 32.5570 76.1148 32.5850 76.5737 32.6009 76.2143 32.6253 76.7870 32.5043 74.0460 32.8369 75.2312 33.3386 74.6797 33.6218 77.0705 32.4741 74.2666 33.1711 75.0437 33.5666 74.8552 33.7054 75.9599 31.5323 76.3711 32.1512 76.7012 32.2109 75.2803 33.0273 75.0352 33.7254 75.4116 33.9804 76.2087 31.4946 76.2559 32.1976 76.7107 32.3389 75.1636 33.0938 75.0956 33.7973 75.5823 34.1492 76.0142 31.7839 76.4435 32.2774 76.9215 32.1995 75.4272 33.2083 74.8446 33.8380 75.1399 34.1734 76.2630 31.7461 76.3283 32.3238 76.9309 32.3275 75.3106 33.2749 74.9050 33.9099 75.3105 34.3423 76.4500 32.0500 76.4500 32.1500 76.5500 32.1500 76.5500 32.2500 74.7500 33.8500 74.5500 33.9500 74.6500 33.9500 74.7500 33.9500 75.7069 32.4214 74.8178 33.4222 74.3597 33.4887 76.4409 31.8308 76.1213 32.3561 74.4806 33.8145 75.3168 33.8531 74.5981 34.1500 74.5910 34.3704 76.6125 31.9144 75.9817 32.4282 74.6383 33.7973 75.1685 33.9058 74.5944 34.2500 74.6033 34.5704 76.2344 31.9239 76.7513 31.9775 75.4843 31.8221 76.0052 32.0821 74.9526 32.9455 74.5429 33.9408 75.0204 33.9363 74.7766 34.3781 76.3581 31.9823 76.8184 32.0915 75.8539 31.8805 75.9034 32.1476 75.0969 33.0699 74.6156 34.0563 74.9294 33.9988 74.7894 34.5614 76.1251 32.0867 76.5909 32.0438 75.3863 32.2580 76.1341 32.2229 74.7386 33.1201 74.3940 34.0067 75.1281 34.0466 75.0672 34.3638 76.2488 32.1451 76.6579 32.1578 75.7559 32.3164 76.0323 32.2885 74.8830 33.2445 74.4667 34.1222 75.0371 34.1091 75.0800 34.5472 74.7938 34.0500 74.7537 34.1562 74.7690 34.2547 74.9130 34.1387 74.9283 34.2372</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="126">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.1849e-02 1.2697e-02 1.4666e-02 8.4581e-03 5.4667e-03 9.9831e-03 1.3308e-02 1.1531e-02 7.4393e-03 9.4999e-03 4.9643e-03 5.0640e-03 1.3699e-02 1.4165e-02 3.0494e-03 3.1512e-03 6.9957e-03 5.5982e-03 3.9675e-03 1.8704e-03 9.1019e-03 3.3228e-03 2.7370e-03 4.5228e-03 7.7065e-03 4.4825e-03 3.4127e-03 2.2421e-03 4.4081e-03 2.2629e-03 2.1303e-03 1.9717e-03 2.7516e-03 1.9900e-03 3.6823e-03 8.8968e-04 2.1711e-03 1.0049e-03 1.4139e-03 5.9828e-04 1.2980e-03 2.0711e-03 5.1652e-04 1.0297e-03 1.1977e-03 1.0386e-03 8.1344e-04 7.5452e-04 6.6090e-04 1.2558e-03 1.4558e-03 7.0485e-04 9.2958e-04 5.4890e-04 7.2022e-04 1.4743e-03 8.2428e-04 1.8259e-03 7.8207e-04 6.7912e-04 9.2152e-04 1.7980e-03 1.0019e-03 1.2392e-03 8.9374e-04 4.9404e-04 3.9701e-04 7.9865e-04 7.3653e-04 1.2113e-03 5.4002e-04 3.2186e-04 3.7871e-04 4.0437e-04 1.1880e-03 1.0126e-03 6.8865e-04 7.4216e-04 1.1714e-03 6.0413e-04 7.3302e-04 9.4261e-04 9.1877e-04 9.2868e-04 1.4803e-03 1.0958e-03 1.0741e-03 8.8145e-04 4.4944e-04 4.1631e-04 4.5689e-04 9.1605e-05 2.6144e-04 1.1273e-04 2.2416e-04 4.9003e-04 3.9872e-04 4.4829e-04 5.4391e-04 1.0612e-04 1.6690e-04 2.1481e-04 6.1735e-04 3.7619e-04 2.1224e-04 3.4011e-04 6.7153e-04 2.4413e-04 6.4546e-04 2.3947e-04 2.8239e-04 3.3623e-04 2.1925e-04 3.6624e-04 7.9943e-04 2.8281e-04 4.1204e-04 4.5632e-04 7.7771e-04 2.5812e-04 1.1671e-04 6.0030e-04 4.1021e-04 3.1164e-04 2.0584e-04 1.5638e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.4078 33.0033 76.0249 32.8786 76.1256 33.0955 75.9509 33.1812 76.1600 33.2660 75.6931 33.3277 75.9123 33.4947 76.2662 32.4484 76.6997 32.7078 76.6160 33.0691 75.5370 32.8844 76.4618 33.4839 75.2669 33.5338 76.1639 32.5866 76.6761 32.9590 76.4597 33.2890 75.5238 33.0961 76.5865 33.7545 75.5530 33.4479 76.4924 32.5661 77.2425 32.7435 77.0291 33.2756 75.8488 32.8981 76.0898 33.6044 75.4153 33.8810 76.3901 32.7043 77.2189 32.9948 76.8729 33.4954 75.8356 33.1098 76.2144 33.8750 75.7014 33.7951 76.6015 32.3598 75.7048 32.5596 76.4758 32.4036 75.6920 32.7212 76.6994 32.5570 76.0124 32.5767 76.5737 32.6009 75.9996 32.7384 76.7870 32.5043 74.0460 32.8369 75.2312 33.3386 74.6797 33.6218 77.0705 32.4741 74.2666 33.1711 75.0437 33.5666 74.8552 33.7054 75.9599 31.5323 76.3711 32.1512 76.7012 32.2109 75.9896 32.1713 75.2803 33.0273 75.0352 33.7254 75.4116 33.9804 74.6095 34.3718 76.2087 31.4946 76.2559 32.1976 76.7107 32.3389 76.1380 32.1830 75.1636 33.0938 75.0956 33.7973 75.5823 34.1492 74.6075 34.5665 76.0142 31.7839 76.4435 32.2774 76.9215 32.1995 75.9641 32.3991 75.4272 33.2083 74.8446 33.8380 75.1399 34.1734 74.9973 34.3747 76.2630 31.7461 76.3283 32.3238 76.9309 32.3275 76.1126 32.4108 75.3106 33.2749 74.9050 33.9099 75.3105 34.3423 74.9952 34.5694 75.7069 32.4214 74.8178 33.4222 76.4409 31.8308 76.7878 32.0394 76.4649 32.0976 74.1959 33.2892 74.4806 33.8145 74.7493 33.8890 75.3168 33.8531 74.9809 33.9634 74.5981 34.1500 76.6125 31.9144 76.6273 32.1057 76.5450 32.2309 74.4804 33.6357 74.6383 33.7973 74.5927 33.9607 75.1685 33.9058 75.0886 34.0737 74.5944 34.2500 76.2344 31.9239 75.4843 31.8221 74.9526 32.9455 74.5429 33.9408 74.7460 34.0734 76.3581 31.9823 75.8539 31.8805 75.0969 33.0699 74.6156 34.0563 74.8868 34.0575 76.1251 32.0867 75.3863 32.2580 74.7386 33.1201 74.3940 34.0067 74.7713 34.2312 76.2488 32.1451 75.7559 32.3164 74.8830 33.2445 74.4667 34.1222 74.9121 34.2153</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="120">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>5.1721e-03 3.6921e-03 5.8092e-03 4.1468e-03 5.9798e-03 5.7171e-03 6.1834e-03 3.8014e-03 2.2483e-03 3.0532e-03 2.1041e-03 1.3311e-03 2.2611e-03 1.3756e-03 2.1871e-03 2.8171e-03 2.4985e-03 3.0537e-03 1.4641e-03 2.4437e-03 1.6177e-03 8.0259e-04 1.4232e-03 1.7319e-03 1.8050e-03 8.1645e-04 1.5737e-03 7.4052e-04 1.6900e-03 3.9731e-03 1.1688e-03 1.4504e-03 1.4897e-03 5.3779e-04 1.9242e-03 6.5696e-04 9.2991e-04 1.5142e-03 1.2011e-03 1.8498e-03 1.6074e-03 3.8836e-04 9.4774e-04 4.3866e-04 6.1718e-04 2.6116e-04 5.6660e-04 9.0408e-04 2.2547e-04 4.4950e-04 5.2281e-04 2.9676e-04 4.5335e-04 3.5508e-04 3.2936e-04 4.9659e-04 2.8849e-04 5.4820e-04 6.3546e-04 3.0888e-04 3.0768e-04 4.0578e-04 2.3960e-04 2.4180e-04 3.1439e-04 6.4355e-04 3.5981e-04 5.8823e-04 7.9705e-04 3.4139e-04 2.9644e-04 1.8306e-04 4.0226e-04 7.8486e-04 4.3734e-04 6.1224e-04 5.4094e-04 3.9013e-04 2.1566e-04 8.9136e-05 5.1857e-04 4.4201e-04 3.2396e-04 4.3687e-04 5.6598e-04 1.2750e-04 2.6371e-04 4.3625e-04 3.1997e-04 3.7812e-04 4.1146e-04 4.0538e-04 6.4210e-04 8.0621e-04 1.7311e-04 4.7833e-04 2.8181e-04 4.6886e-04 2.5944e-04 3.8477e-04 1.8172e-04 3.9987e-05 4.9207e-05 9.7849e-05 2.5551e-04 1.9568e-04 4.6322e-05 9.3767e-05 2.6948e-04 1.3475e-04 1.4846e-04 1.0657e-04 1.0453e-04 1.2327e-04 2.2587e-04 1.5987e-04 1.2345e-04 1.9919e-04 3.3948e-04 1.1912e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.4078 33.0033 76.0249 32.8786 76.1256 33.0955 76.1600 33.2660 75.9123 33.4947 76.2662 32.4484 76.6997 32.7078 76.6160 33.0691 75.5370 32.8844 75.9055 33.1249 76.4618 33.4839 75.2669 33.5338 76.1639 32.5866 76.6761 32.9590 76.4597 33.2890 75.5238 33.0961 75.9933 33.2337 76.5865 33.7545 75.5530 33.4479 76.4924 32.5661 77.2425 32.7435 77.0291 33.2756 75.8488 32.8981 75.6476 33.2714 76.0898 33.6044 75.4153 33.8810 76.3901 32.7043 77.2189 32.9948 76.8729 33.4954 75.8356 33.1098 75.7355 33.3802 76.2144 33.8750 75.7014 33.7951 76.6015 32.3598 76.9268 32.2119 75.7048 32.5596 76.4758 32.4036 76.6952 32.2937 75.6920 32.7212 76.6994 32.5570 77.0466 32.4507 76.0124 32.5767 76.5737 32.6009 76.8150 32.5324 75.9996 32.7384 74.0460 32.8369 75.2312 33.3386 74.6797 33.6218 74.2666 33.1711 75.0437 33.5666 74.8552 33.7054 75.9599 31.5323 76.3711 32.1512 75.3163 31.9640 75.9896 32.1713 75.2803 33.0273 75.0352 33.7254 75.4116 33.9804 74.6095 34.3718 76.2087 31.4946 76.2559 32.1976 75.6613 31.8852 76.1380 32.1830 75.1636 33.0938 75.0956 33.7973 75.5823 34.1492 74.6075 34.5665 76.0142 31.7839 76.4435 32.2774 75.4734 32.4475 75.9641 32.3991 75.4272 33.2083 74.8446 33.8380 75.1399 34.1734 74.9973 34.3747 76.2630 31.7461 76.3283 32.3238 75.8184 32.3687 76.1126 32.4108 75.3106 33.2749 74.9050 33.9099 75.3105 34.3423 74.9952 34.5694 74.8178 33.4222 75.2286 33.8844 76.4409 31.8308 76.7878 32.0394 76.4649 32.0976 74.1959 33.2892 74.4806 33.8145 74.7493 33.8890 74.9809 33.9634 74.5981 34.1500 76.6125 31.9144 76.6273 32.1057 76.5450 32.2309 74.4804 33.6357 74.6383 33.7973 74.5927 33.9607 75.0886 34.0737 74.5944 34.2500 76.2344 31.9239 74.9526 32.9455 74.5429 33.9408 74.7460 34.0734 76.3581 31.9823 75.0969 33.0699 74.6156 34.0563 74.8868 34.0575 76.1251 32.0867 74.7386 33.1201 74.3940 34.0067 74.7713 34.2312 76.2488 32.1451 74.8830 33.2445 74.4667 34.1222 74.9121 34.2153</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="118">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.2577e-03 1.6117e-03 2.5358e-03 1.8102e-03 2.4956e-03 1.6594e-03 9.8141e-04 1.3328e-03 9.1847e-04 5.8106e-04 1.2594e-03 9.8702e-04 6.0045e-04 9.5470e-04 1.2297e-03 1.0906e-03 1.3330e-03 1.3509e-03 6.3909e-04 1.0667e-03 7.0615e-04 3.5034e-04 6.2126e-04 7.5599e-04 1.3022e-03 7.8793e-04 3.5639e-04 6.8693e-04 3.2325e-04 7.3771e-04 1.7343e-03 1.3969e-03 5.1018e-04 6.3314e-04 6.5028e-04 2.7807e-04 2.3475e-04 8.3994e-04 5.8357e-04 2.8677e-04 4.0592e-04 3.1078e-04 6.6099e-04 5.2432e-04 6.5221e-04 8.0746e-04 1.6952e-04 4.1370e-04 1.9148e-04 1.1400e-04 2.4733e-04 3.9464e-04 9.8422e-05 1.9621e-04 1.9315e-05 1.2954e-04 1.9789e-04 1.5500e-04 1.4377e-04 2.1677e-04 1.2593e-04 2.3930e-04 3.4146e-05 1.3483e-04 1.3431e-04 1.7713e-04 1.0459e-04 1.0555e-04 1.3723e-04 2.8092e-04 1.1235e-04 2.5677e-04 3.4793e-04 1.4902e-04 1.2940e-04 7.9910e-05 1.7559e-04 3.4260e-04 1.9863e-04 2.6725e-04 2.3613e-04 1.7030e-04 9.4138e-05 3.8909e-05 1.9295e-04 3.4434e-04 1.4142e-04 1.9070e-04 2.4706e-04 5.5657e-05 1.1512e-04 1.9043e-04 1.6505e-04 1.7961e-04 1.7696e-04 2.8029e-04 3.5192e-04 7.5563e-05 2.0880e-04 1.2301e-04 1.1325e-04 1.6796e-04 7.9326e-05 2.1479e-05 4.2712e-05 1.1153e-04 8.5420e-05 4.0931e-05 1.1763e-04 5.8821e-05 6.4807e-05 4.5630e-05 5.3807e-05 9.8597e-05 6.9786e-05 8.6951e-05 1.4819e-04 5.1999e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.4078 33.0033 76.0249 32.8786 76.1256 33.0955 76.1600 33.2660 75.9123 33.4947 76.2662 32.4484 76.6997 32.7078 76.6160 33.0691 75.5370 32.8844 75.9055 33.1249 76.4618 33.4839 75.2669 33.5338 76.1639 32.5866 76.6761 32.9590 76.4597 33.2890 75.5238 33.0961 75.9933 33.2337 76.5865 33.7545 75.5530 33.4479 76.4924 32.5661 77.2425 32.7435 77.0291 33.2756 75.8488 32.8981 75.6476 33.2714 76.0898 33.6044 75.4153 33.8810 76.3901 32.7043 77.2189 32.9948 76.8729 33.4954 75.8356 33.1098 75.7355 33.3802 76.2144 33.8750 75.7014 33.7951 76.6015 32.3598 75.7048 32.5596 76.4758 32.4036 75.6920 32.7212 76.6994 32.5570 76.0124 32.5767 76.5737 32.6009 75.9996 32.7384 76.7870 32.5043 74.0460 32.8369 75.2312 33.3386 74.6797 33.6218 77.0705 32.4741 74.2666 33.1711 75.0437 33.5666 74.8552 33.7054 75.9599 31.5323 76.3711 32.1512 76.7012 32.2109 75.3163 31.9640 75.9896 32.1713 75.2803 33.0273 75.0352 33.7254 75.2273 33.8308 75.4116 33.9804 74.6095 34.3718 76.2087 31.4946 76.2559 32.1976 76.7107 32.3389 75.6613 31.8852 76.1380 32.1830 75.1636 33.0938 75.0956 33.7973 75.3049 33.9272 75.5823 34.1492 74.6075 34.5665 76.0142 31.7839 76.4435 32.2774 76.9215 32.1995 75.4734 32.4475 75.9641 32.3991 75.4272 33.2083 74.8446 33.8380 74.9894 33.9654 75.1399 34.1734 74.9973 34.3747 76.2630 31.7461 76.3283 32.3238 76.9309 32.3275 75.8184 32.3687 76.1126 32.4108 75.3106 33.2749 74.9050 33.9099 75.0671 34.0618 75.3105 34.3423 74.9952 34.5694 74.8178 33.4222 76.4409 31.8308 76.4649 32.0976 74.1959 33.2892 74.4806 33.8145 74.7493 33.8890 74.5981 34.1500 76.6125 31.9144 76.5450 32.2309 74.4804 33.6357 74.6383 33.7973 74.5927 33.9607 74.5944 34.2500 76.2344 31.9239 76.7513 31.9775 74.9526 32.9455 74.5429 33.9408 74.7460 34.0734 76.3581 31.9823 76.8184 32.0915 75.0969 33.0699 74.6156 34.0563 74.8868 34.0575 76.1251 32.0867 76.5909 32.0438 74.7386 33.1201 74.3940 34.0067 74.7713 34.2312 76.2488 32.1451 76.6579 32.1578 74.8830 33.2445 74.4667 34.1222 74.9121 34.2153</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="123">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>9.8552e-04 7.0351e-04 1.1069e-03 7.9017e-04 1.0894e-03 7.2434e-04 4.2840e-04 5.8178e-04 4.0092e-04 2.5364e-04 5.4973e-04 4.3085e-04 2.6211e-04 4.1674e-04 5.3678e-04 4.7608e-04 5.8188e-04 5.8970e-04 2.7897e-04 4.6564e-04 3.0825e-04 1.5293e-04 2.7119e-04 3.3000e-04 5.6845e-04 3.4394e-04 1.5557e-04 2.9986e-04 1.4110e-04 3.2202e-04 7.5706e-04 6.0977e-04 2.2270e-04 2.7637e-04 2.8386e-04 1.0247e-04 3.6665e-04 1.2518e-04 1.7719e-04 2.8853e-04 2.2887e-04 3.5247e-04 3.0628e-04 7.4000e-05 1.8059e-04 8.3585e-05 1.1760e-04 4.9763e-05 1.0796e-04 1.7227e-04 4.2963e-05 8.5650e-05 9.9620e-05 8.4311e-06 5.6547e-05 8.6384e-05 6.7659e-05 7.7531e-05 6.2758e-05 9.4624e-05 5.4971e-05 1.0446e-04 1.2108e-04 1.4905e-05 5.8856e-05 5.8627e-05 7.7319e-05 5.4894e-05 4.5655e-05 4.6073e-05 5.9905e-05 1.2263e-04 6.8560e-05 4.9044e-05 1.1208e-04 1.5188e-04 6.5050e-05 8.1596e-05 5.6486e-05 3.4882e-05 7.6649e-05 1.4955e-04 8.3333e-05 8.6704e-05 1.1666e-04 1.0307e-04 7.4338e-05 5.7772e-05 4.1093e-05 1.6984e-05 8.4224e-05 6.1730e-05 1.0784e-04 2.4295e-05 5.0250e-05 8.3125e-05 7.8403e-05 7.7244e-05 1.5362e-04 3.2985e-05 9.1144e-05 5.3698e-05 7.3316e-05 3.4627e-05 3.8003e-05 9.3761e-06 1.8645e-05 4.8686e-05 3.7287e-05 4.5241e-05 1.7867e-05 5.1349e-05 2.5676e-05 2.8289e-05 5.5856e-05 1.9918e-05 2.3488e-05 4.3039e-05 3.0463e-05 6.6494e-05 3.7955e-05 6.4687e-05 2.2698e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.4078 33.0033 76.0249 32.8786 76.1256 33.0955 76.1600 33.2660 75.9123 33.4947 76.2662 32.4484 76.6997 32.7078 76.6160 33.0691 75.5370 32.8844 75.9055 33.1249 76.4618 33.4839 75.2669 33.5338 76.1639 32.5866 76.6761 32.9590 76.4597 33.2890 75.5238 33.0961 75.9933 33.2337 76.5865 33.7545 75.5530 33.4479 76.4924 32.5661 77.2425 32.7435 77.0291 33.2756 75.8488 32.8981 75.6476 33.2714 76.0898 33.6044 75.4153 33.8810 76.3901 32.7043 77.2189 32.9948 76.8729 33.4954 75.8356 33.1098 75.7355 33.3802 76.2144 33.8750 75.7014 33.7951 76.6015 32.3598 75.7048 32.5596 76.4758 32.4036 75.6920 32.7212 76.6994 32.5570 76.0124 32.5767 76.5737 32.6009 75.9996 32.7384 76.7870 32.5043 74.0460 32.8369 74.6797 33.6218 77.0705 32.4741 74.2666 33.1711 74.8552 33.7054 75.9599 31.5323 76.6857 31.9801 76.3711 32.1512 76.7012 32.2109 75.9896 32.1713 75.2803 33.0273 75.1281 33.2789 75.0352 33.7254 74.6588 33.8614 75.2273 33.8308 75.4116 33.9804 74.8059 34.0743 76.2087 31.4946 76.7804 32.0951 76.2559 32.1976 76.7107 32.3389 76.1380 32.1830 75.1636 33.0938 75.2883 33.3716 75.0956 33.7973 74.7409 33.9393 75.3049 33.9272 75.5823 34.1492 74.8615 34.1965 76.0142 31.7839 76.4670 32.1067 76.4435 32.2774 76.9215 32.1995 75.9641 32.3991 75.4272 33.2083 74.9406 33.5069 74.8446 33.8380 74.4361 34.0264 74.9894 33.9654 75.1399 34.1734 74.5692 34.1502 76.2630 31.7461 76.5617 32.2217 76.3283 32.3238 76.9309 32.3275 76.1126 32.4108 75.3106 33.2749 75.1008 33.5996 74.9050 33.9099 74.5182 34.1043 75.0671 34.0618 75.3105 34.3423 74.6248 34.2723 76.4409 31.8308 76.2986 31.9542 75.4621 32.4442 74.6480 33.3169 74.1959 33.2892 74.4806 33.8145 74.5910 34.3704 74.7811 34.4418 76.6125 31.9144 76.1892 32.1170 75.8042 32.4123 74.8806 33.4612 74.4804 33.6357 74.6383 33.7973 74.6033 34.5704 75.0716 34.4275 75.4843 31.8221 74.9526 32.9455 75.8539 31.8805 75.0969 33.0699 75.3863 32.2580 74.7386 33.1201 75.7559 32.3164 74.8830 33.2445</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="120">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>4.3020e-04 3.0709e-04 4.8319e-04 3.4492e-04 4.7553e-04 3.1618e-04 1.8700e-04 2.5395e-04 1.7501e-04 1.1072e-04 2.3997e-04 1.8807e-04 1.1441e-04 1.8191e-04 2.3431e-04 2.0782e-04 2.5400e-04 2.5741e-04 1.2178e-04 2.0326e-04 1.3456e-04 6.6757e-05 1.1838e-04 1.4405e-04 2.4814e-04 1.5014e-04 6.7909e-05 1.3089e-04 6.1594e-05 1.4057e-04 3.3047e-04 2.6617e-04 9.7212e-05 1.2064e-04 1.2391e-04 4.4731e-05 1.6005e-04 5.4644e-05 7.7347e-05 1.2595e-04 9.9906e-05 1.5386e-04 1.3370e-04 3.2302e-05 3.6486e-05 5.1334e-05 2.1722e-05 7.5198e-05 1.8754e-05 2.7185e-05 3.7388e-05 4.3486e-05 2.4684e-05 3.7708e-05 2.8080e-05 2.9534e-05 2.3720e-05 3.3843e-05 2.7395e-05 3.0933e-05 2.3996e-05 3.7535e-05 4.5597e-05 5.2855e-05 2.5692e-05 2.5592e-05 5.0749e-05 3.3751e-05 3.8371e-05 2.3962e-05 1.9929e-05 2.4686e-05 2.6150e-05 5.8452e-05 5.3529e-05 2.9928e-05 4.8927e-05 6.6296e-05 1.6788e-05 2.8395e-05 2.5471e-05 3.5618e-05 2.4657e-05 3.9912e-05 3.3458e-05 8.0705e-05 6.5282e-05 3.6376e-05 5.0924e-05 4.4994e-05 3.0340e-05 3.2450e-05 4.1205e-05 2.5219e-05 1.7938e-05 3.1852e-05 2.6946e-05 3.1392e-05 1.2269e-05 9.9242e-06 1.0605e-05 2.1935e-05 3.3358e-05 2.2182e-05 3.3718e-05 2.5646e-05 3.0864e-05 2.6841e-05 1.4398e-05 3.9786e-05 1.6318e-05 1.2198e-05 3.3260e-06 4.0928e-06 3.8529e-06 7.7992e-06 8.8637e-06 8.6946e-06 1.0268e-05 1.6568e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.2662 32.4484 75.9055 33.1249 76.1639 32.5866 75.9933 33.2337 76.4924 32.5661 75.6476 33.2714 76.3901 32.7043 75.7355 33.3802 76.6015 32.3598 76.4758 32.4036 76.6994 32.5570 76.5737 32.6009 75.6358 33.0966 74.6797 33.6218 75.0674 33.7638 75.4899 33.1475 74.8552 33.7054 74.8768 33.8763 76.6857 31.9801 76.3711 32.1512 75.2803 33.0273 76.7804 32.0951 76.2559 32.1976 75.1636 33.0938 76.4670 32.1067 76.4435 32.2774 75.4272 33.2083 76.5617 32.2217 76.3283 32.3238 75.3106 33.2749</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="30">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>8.1630e-05 1.0475e-04 7.9408e-05 1.1236e-04 5.8735e-05 1.0832e-04 5.7136e-05 1.1619e-04 5.4088e-05 6.9863e-05 3.3763e-05 4.3611e-05 6.6669e-05 1.5927e-05 2.7625e-05 3.7144e-05 3.2825e-05 2.6560e-05 1.1867e-05 1.6320e-05 1.6460e-05 1.6385e-05 1.9904e-05 1.1171e-05 2.5515e-05 2.3366e-05 2.8939e-05 3.5229e-05 2.8497e-05 1.9640e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.4078 33.0033 76.0249 32.8786 76.1256 33.0955 76.6997 32.7078 76.6160 33.0691 76.1099 33.2278 76.4618 33.4839 76.6761 32.9590 76.4597 33.2890 76.2492 33.3339 76.5865 33.7545 77.2425 32.7435 77.0291 33.2756 75.8622 33.4565 76.0898 33.6044 77.2189 32.9948 76.8729 33.4954 76.0015 33.5626 76.2144 33.8750 75.7048 32.5596 75.7770 32.9447 75.4831 33.3848 75.4761 33.6283 75.6920 32.7212 75.9373 32.9637 75.6147 33.4995 75.3896 33.8040 76.0124 32.5767 75.7509 33.1004 75.2465 33.5757 75.7980 33.7397 75.9996 32.7384 75.9112 33.1194 75.3781 33.6904 75.7115 33.9154 75.9599 31.5323 76.7012 32.2109 76.7775 32.4414 75.9896 32.1713 75.4020 32.7503 74.2589 32.7381 75.1281 33.2789 74.6588 33.8614 75.2273 33.8308 75.4116 33.9804 74.8059 34.0743 76.2087 31.4946 76.7107 32.3389 76.7945 32.5540 76.1380 32.1830 75.6124 32.7467 74.0029 32.8569 75.2883 33.3716 74.7409 33.9393 75.3049 33.9272 75.5823 34.1492 74.8615 34.1965 76.0142 31.7839 76.9215 32.1995 77.0610 32.4112 75.9641 32.3991 75.4076 32.9776 74.4796 33.0723 74.9406 33.5069 74.4361 34.0264 74.9894 33.9654 75.1399 34.1734 74.5692 34.1502 76.2630 31.7461 76.9309 32.3275 77.0780 32.5239 76.1126 32.4108 75.6180 32.9739 74.2236 33.1911 75.1008 33.5996 74.5182 34.1043 75.0671 34.0618 75.3105 34.3423 74.6248 34.2723 76.4409 31.8308 76.2986 31.9542 75.4621 32.4442 74.6480 33.3169 74.1959 33.2892 74.4806 33.8145 74.5910 34.3704 74.7811 34.4418 76.6125 31.9144 76.1892 32.1170 75.8042 32.4123 74.8806 33.4612 74.4804 33.6357 74.6383 33.7973 74.6033 34.5704 75.0716 34.4275 75.4843 31.8221 74.9526 32.9455 75.8539 31.8805 75.0969 33.0699 75.3863 32.2580 74.7386 33.1201 75.7559 32.3164 74.8830 33.2445</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="104">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>1.8779e-04 1.3405e-04 2.1092e-04 1.5056e-04 1.1086e-04 7.6395e-05 1.3289e-04 8.2097e-05 1.0228e-04 9.0715e-05 7.4688e-05 5.3157e-05 2.9140e-05 5.1674e-05 8.8358e-05 6.5537e-05 2.6887e-05 6.1360e-05 4.9661e-05 4.2435e-05 1.9526e-05 5.6678e-05 5.4671e-05 2.8155e-05 2.3853e-05 3.3604e-05 3.0055e-05 2.8461e-05 5.4978e-05 6.8948e-05 2.4924e-05 2.0393e-05 6.7162e-05 4.0878e-05 1.3702e-05 2.0614e-05 8.1864e-06 1.8982e-05 2.5761e-05 1.0775e-05 6.3751e-06 2.3702e-06 1.2258e-05 1.0354e-05 1.4773e-05 1.1958e-05 1.3503e-05 1.0474e-05 2.3072e-05 3.2600e-05 1.1215e-05 8.3435e-06 1.1730e-05 2.2153e-05 1.6750e-05 1.0460e-05 8.6995e-06 1.0776e-05 1.1415e-05 1.3064e-05 9.8911e-06 2.1357e-05 2.0661e-05 1.5939e-06 7.3281e-06 1.1119e-05 1.5548e-05 1.0763e-05 1.7422e-05 1.4605e-05 1.5879e-05 1.2517e-05 2.2229e-05 2.7040e-05 7.8882e-06 1.3244e-05 1.7987e-05 1.1008e-05 7.8300e-06 1.3904e-05 1.1762e-05 1.3703e-05 5.3554e-06 4.3321e-06 4.6293e-06 9.5749e-06 1.4561e-05 9.6829e-06 1.4719e-05 1.1195e-05 1.3473e-05 1.1716e-05 6.2851e-06 1.7367e-05 7.1232e-06 5.3247e-06 1.4518e-06 1.7866e-06 1.6819e-06 3.4045e-06 3.8692e-06 3.7953e-06 4.4822e-06 7.2323e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.3071 32.7865 76.4078 33.0033 76.0249 32.8786 76.1256 33.0955 75.9055 33.1249 76.1099 33.2278 75.9933 33.2337 76.2492 33.3339 75.6476 33.2714 75.8622 33.4565 75.7355 33.3802 76.0015 33.5626 76.2990 32.6209 76.6660 32.7296 76.6003 33.1039 76.4931 32.6160 76.6545 32.9490 76.4485 33.2791 76.6015 32.3598 75.7048 32.5596 76.2181 32.4056 76.8161 33.1938 75.7770 32.9447 76.5489 33.4536 75.9943 33.5575 75.4831 33.3848 75.4761 33.6283 74.7923 33.6062 76.4758 32.4036 75.6920 32.7212 76.3176 32.4458 77.1209 33.2578 75.9373 32.9637 76.3502 33.5427 76.2630 33.5507 75.6147 33.4995 75.3896 33.8040 74.6772 33.7388 76.6994 32.5570 76.0124 32.5767 76.1148 32.5850 76.7314 33.4774 75.7509 33.1004 76.7075 33.7021 76.0052 33.8604 75.2465 33.5757 75.7980 33.7397 75.0317 33.7523 76.5737 32.6009 75.9996 32.7384 76.2143 32.6253 77.0362 33.5415 75.9112 33.1194 76.5088 33.7913 76.2739 33.8536 75.3781 33.6904 75.7115 33.9154 74.9165 33.8849 76.3078 32.1767 76.0653 32.1773 76.8837 32.7039 75.6358 33.0966 74.7095 33.9095 75.2594 33.8708 74.8306 34.1285 76.3802 32.3029 76.0398 32.4051 76.8896 32.9979 75.4899 33.1475 74.4868 34.0746 75.0216 34.0054 74.5939 34.2044 76.4801 31.7911 76.6857 31.9801 76.7012 32.2109 76.7775 32.4414 75.4020 32.7503 75.2803 33.0273 75.1281 33.2789 75.4116 33.9804 76.5804 31.9188 76.7804 32.0951 76.7107 32.3389 76.7945 32.5540 75.6124 32.7467 75.1636 33.0938 75.2883 33.3716 75.5823 34.1492 76.1556 31.9705 76.4670 32.1067 76.9215 32.1995 77.0610 32.4112 75.4076 32.9776 75.4272 33.2083 74.9406 33.5069 75.1399 34.1734 76.2559 32.0981 76.5617 32.2217 76.9309 32.3275 77.0780 32.5239 75.6180 32.9739 75.3106 33.2749 75.1008 33.5996 75.3105 34.3423 74.5822 33.8034 75.0473 33.0271 74.6480 33.3169 74.8333 33.2016 74.8806 33.4612</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="109">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>8.1972e-05 5.8516e-05 9.2069e-05 6.5723e-05 4.5725e-05 5.8007e-05 4.9049e-05 3.2603e-05 4.7281e-05 3.8570e-05 5.0719e-05 2.1678e-05 3.1290e-05 3.8062e-05 3.1222e-05 3.1011e-05 3.0599e-05 3.0270e-05 2.3610e-05 8.5233e-06 1.5511e-05 2.0913e-05 2.4741e-05 1.3097e-05 8.4053e-06 2.3865e-05 1.2290e-05 9.9724e-06 3.0496e-05 1.0412e-05 1.5655e-05 9.8765e-06 1.4669e-05 2.0097e-05 2.0579e-05 1.3119e-05 1.2424e-05 7.3524e-06 1.4738e-05 2.3999e-05 1.3641e-05 2.0381e-05 3.0097e-05 8.5624e-06 6.4646e-06 1.0880e-05 8.9017e-06 1.5892e-05 1.9037e-05 2.9317e-05 1.3767e-05 9.6251e-06 1.7844e-05 1.3139e-05 1.5827e-05 5.9811e-06 8.9985e-06 1.1717e-05 1.5812e-05 9.5988e-06 1.6692e-05 2.9102e-05 1.1831e-05 1.1015e-05 1.0598e-05 2.2639e-05 1.9026e-05 1.6517e-05 1.6214e-05 1.2705e-05 1.1592e-05 1.3674e-05 4.7464e-06 5.1801e-06 8.2860e-06 1.1245e-05 2.7828e-06 7.1851e-06 5.3506e-06 5.2200e-06 7.6738e-06 7.1522e-06 1.0071e-05 1.4230e-05 3.6421e-06 4.8764e-06 9.6701e-06 3.7974e-06 3.8244e-06 1.1138e-05 5.7026e-06 4.3176e-06 9.0188e-06 1.2632e-05 3.1988e-06 4.6983e-06 6.1831e-06 1.5378e-05 6.9313e-06 5.4640e-06 1.1803e-05 8.5734e-06 5.7812e-06 3.4179e-06 1.1761e-05 2.2660e-06 1.8910e-06 4.8137e-06 5.1144e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.9599 31.5323 77.1830 32.6914 74.2589 32.7381 74.6095 34.3718 76.2087 31.4946 77.0559 32.9562 74.0029 32.8569 74.6075 34.5665 76.0142 31.7839 77.6020 32.8329 74.4796 33.0723 74.9973 34.3747 76.2630 31.7461 77.4748 33.0976 74.2236 33.1911 74.9952 34.5694 75.4621 32.4442 75.8042 32.4123 75.4843 31.8221 74.2358 33.2662 75.8539 31.8805 74.1026 33.3430 75.3863 32.2580 74.5203 33.6126 75.7559 32.3164 74.3872 33.6895</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="26">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>3.5735e-06 6.5876e-06 1.0346e-06 7.8704e-06 4.5723e-06 4.9695e-06 5.1204e-06 3.8322e-06 4.9827e-06 2.3183e-06 6.9575e-07 2.9014e-06 6.3754e-06 1.7489e-06 3.4433e-06 1.4127e-06 2.3377e-06 5.8810e-06 6.3375e-07 1.4149e-06 7.3416e-07 6.0584e-07 1.6889e-06 1.9210e-06 1.9565e-06 8.2253e-07</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>76.2662 32.4484 76.0679 32.8430 75.9055 33.1249 76.1099 33.2278 76.1639 32.5866 75.9614 32.9254 75.9933 33.2337 76.2492 33.3339 76.4924 32.5661 76.2555 33.0133 75.6476 33.2714 75.8622 33.4565 76.3901 32.7043 76.1490 33.0957 75.7355 33.3802 76.0015 33.5626 76.3220 32.9545 76.6003 33.1039 76.3667 33.1198 76.4485 33.2791 76.6015 32.3598 76.9268 32.2119 75.7048 32.5596 76.2141 32.7327 76.5731 32.7262 76.8161 33.1938 75.7770 32.9447 76.5489 33.4536 75.9943 33.5575 75.4831 33.3848 75.4761 33.6283 74.7923 33.6062 76.4758 32.4036 76.6952 32.2937 75.6920 32.7212 76.1925 32.8266 76.7420 32.7324 77.1209 33.2578 75.9373 32.9637 76.3502 33.5427 76.2630 33.5507 75.6147 33.4995 75.3896 33.8040 74.6772 33.7388 76.6994 32.5570 77.0466 32.4507 76.0124 32.5767 76.4130 32.7649 76.5616 32.9455 76.7314 33.4774 75.7509 33.1004 76.7075 33.7021 76.0052 33.8604 75.2465 33.5757 75.7980 33.7397 75.0317 33.7523 76.5737 32.6009 76.8150 32.5324 75.9996 32.7384 76.3914 32.8588 76.7305 32.9518 77.0362 33.5415 75.9112 33.1194 76.5088 33.7913 76.2739 33.8536 75.3781 33.6904 75.7115 33.9154 74.9165 33.8849 76.3078 32.1767 76.0653 32.1773 75.6358 33.0966 74.7095 33.9095 75.2594 33.8708 74.8306 34.1285 76.3802 32.3029 76.0398 32.4051 75.4899 33.1475 74.4868 34.0746 75.0216 34.0054 74.5939 34.2044 75.9599 31.5323 76.4801 31.7911 76.6857 31.9801 76.8471 32.7044 77.1830 32.6914 75.4020 32.7503 74.2589 32.7381 74.7563 33.0448 75.2803 33.0273 75.1281 33.2789 75.4116 33.9804 74.6095 34.3718 76.2087 31.4946 76.5804 31.9188 76.7804 32.0951 76.9469 32.7030 77.0559 32.9562 75.6124 32.7467 74.0029 32.8569 75.0015 33.1025 75.1636 33.0938 75.2883 33.3716 75.5823 34.1492 74.6075 34.5665 76.0142 31.7839 76.1556 31.9705 76.4670 32.1067 76.8530 32.9984 77.6020 32.8329 75.4076 32.9776 74.4796 33.0723 74.6438 33.3809 75.4272 33.2083 74.9406 33.5069 75.1399 34.1734 74.9973 34.3747 76.2630 31.7461 76.2559 32.0981 76.5617 32.2217 76.9528 32.9970 77.4748 33.0976 75.6180 32.9739 74.2236 33.1911 74.8890 33.4386 75.3106 33.2749 75.1008 33.5996 75.3105 34.3423 74.9952 34.5694 74.5822 33.8034 75.4621 32.4442 74.1959 33.2892 75.8042 32.4123 74.4804 33.6357</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="133">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>1.5554e-05 1.5442e-05 1.9960e-05 2.5321e-05 1.5131e-05 2.1184e-05 2.1411e-05 1.4232e-05 1.1192e-05 1.3594e-05 2.0639e-05 1.6836e-05 1.0887e-05 1.8649e-05 2.2139e-05 9.4628e-06 1.7500e-05 1.3629e-05 6.7448e-06 1.3213e-05 1.0306e-05 4.4072e-06 3.7206e-06 9.4872e-06 7.4743e-06 9.1288e-06 1.0800e-05 5.7169e-06 3.6691e-06 1.0417e-05 5.3648e-06 4.3531e-06 1.3312e-05 9.2490e-06 4.5451e-06 8.2529e-06 9.1405e-06 4.3112e-06 6.4030e-06 8.7727e-06 8.9830e-06 5.7268e-06 5.4231e-06 3.2095e-06 6.4334e-06 4.9255e-06 1.0476e-05 1.0348e-05 6.0087e-06 8.8965e-06 1.3138e-05 3.7376e-06 2.8219e-06 4.7492e-06 3.8857e-06 6.9371e-06 8.3098e-06 1.0337e-05 1.2797e-05 9.0018e-06 7.3482e-06 4.2015e-06 7.7892e-06 5.7354e-06 6.9089e-06 2.6108e-06 3.9280e-06 5.1145e-06 6.9024e-06 4.1900e-06 1.2703e-05 5.1645e-06 4.8081e-06 4.6262e-06 9.8822e-06 8.3052e-06 7.0776e-06 5.5459e-06 5.0601e-06 5.9691e-06 1.5599e-06 2.0719e-06 2.2612e-06 4.6106e-06 2.8756e-06 1.2148e-06 4.5163e-07 7.7076e-07 3.1364e-06 2.3356e-06 2.2786e-06 3.4356e-06 1.9959e-06 3.3497e-06 3.1221e-06 2.6756e-06 2.1693e-06 1.5898e-06 2.2352e-06 1.7473e-06 2.1286e-06 4.2211e-06 1.6576e-06 1.6728e-06 2.1750e-06 1.6694e-06 4.8618e-06 4.5625e-06 1.0120e-06 3.9369e-06 3.0371e-07 1.1112e-06 5.5143e-06 1.3963e-06 2.0509e-06 1.2665e-06 2.7830e-06 2.6990e-06 6.7128e-06 2.6477e-06 7.6340e-07 5.1524e-06 1.5031e-06 2.5191e-06 3.7424e-06 2.5236e-06 1.4920e-06 6.1667e-07 5.1337e-06 1.0205e-06 8.8210e-07 2.5671e-06 1.1976e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>75.4843 31.8221 75.8539 31.8805 75.3863 32.2580 75.7559 32.3164</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>2.7664e-07 3.2047e-07 7.3725e-07 8.5406e-07</occurRates>
          <lengths>1 1 1 1</lengths>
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
          <gml:posList>78.4398 31.9360 78.3828 32.5553 77.9978 31.4131 77.5284 31.4788 77.7889 31.4290 77.5990 31.7456 77.8595 31.6957 77.8408 31.1468 76.5169 31.2061 76.4391 31.5166 77.6290 31.1761 77.7196 31.2671 77.4342 31.3163 77.5248 31.4074 77.0500 31.5500 77.1500 31.5500 77.1500 31.6500 77.1500 31.7500 76.7500 31.8500 76.8500 31.8500 76.9500 31.8500 76.8500 31.9500 76.7758 31.5218 77.2720 30.6066 76.9849 31.3549 76.8342 31.6840 77.2805 31.4776 77.5233 31.0001 77.1138 31.4431 76.6951 31.7464 77.3625 31.6400 77.7017 30.9877 76.8050 31.2379 76.9234 31.5815 76.7291 31.2815 77.0085 31.5640 76.9452 31.4144 76.9667 31.7335 76.8694 31.4580 77.0517 31.7161 76.8500 31.1500 76.9500 31.1500 77.3500 31.1500 76.9500 31.2500 77.0500 31.2500 77.1500 31.2500 77.2500 31.2500 77.3500 31.2500 77.1500 31.3500 77.2500 31.3500 77.3500 31.3500 77.2500 31.7500 77.3500 31.7500 77.4500 31.7500 77.0500 31.8500 77.1500 31.8500 77.2500 31.8500 77.0500 31.9500 77.1500 31.9500 77.5320 30.8236 77.0089 30.5668 77.3702 31.8783 77.3876 31.0579 77.1010 30.8027 77.5050 31.9435 77.5275 31.1465 77.2830 30.7729 77.3742 30.7885 77.2472 30.9250 77.3384 30.9406 77.0500 31.1500 77.1500 31.1500 77.2500 31.1500 76.9500 31.9500 76.9500 32.0500 77.0500 32.0500 77.0500 32.1500 77.4488 32.0921 77.2242 32.2642 77.2410 31.9643 77.1400 32.0649 77.3133 32.0544 77.2082 32.1544 77.1500 30.9500 77.1500 31.0500 77.2500 31.0500 76.8033 31.0338 77.0526 30.9821 76.9860 31.0529</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="89">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>7.8199e-02 7.5813e-02 2.4445e-02 5.1100e-03 6.8966e-03 3.4882e-03 4.7077e-03 1.4402e-02 3.5430e-03 5.3379e-03 3.0055e-03 4.9504e-03 1.5940e-03 2.6255e-03 1.4467e-03 1.1415e-03 9.0923e-04 7.0597e-04 9.6696e-04 9.9034e-04 8.3596e-04 7.9478e-04 5.4364e-03 2.5130e-03 3.5312e-03 2.9230e-03 3.5275e-03 2.2780e-03 3.2894e-03 1.6617e-03 3.5719e-03 2.4972e-03 1.7895e-03 1.5164e-03 9.0928e-04 1.1889e-03 1.8328e-03 1.7603e-03 9.3130e-04 1.3801e-03 4.3030e-04 6.0591e-04 5.6123e-04 1.2565e-03 1.4942e-03 1.4450e-03 1.1553e-03 7.8721e-04 1.7368e-03 1.3523e-03 9.4897e-04 6.9562e-04 7.4390e-04 6.9860e-04 6.2763e-04 5.0270e-04 4.9986e-04 4.6188e-04 3.6823e-04 1.2446e-03 3.8474e-04 1.3699e-03 1.0856e-03 6.9715e-04 8.1273e-04 1.4593e-03 2.7765e-04 3.7863e-04 4.7032e-04 6.4139e-04 7.5509e-04 7.8542e-04 6.9595e-04 6.3172e-04 5.4444e-04 4.3796e-04 4.8033e-04 8.7338e-04 7.7668e-04 4.6101e-04 4.8298e-04 5.7786e-04 6.4651e-04 1.9879e-04 3.3688e-04 4.1372e-04 2.9044e-04 2.1388e-04 3.6085e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>78.2681 31.7989 78.5552 32.4689 78.6499 32.1038 78.0477 32.7234 77.9511 31.3211 78.0622 31.5401 77.5284 31.4788 77.7889 31.4290 77.5990 31.7456 77.8595 31.6957 77.8408 31.1468 76.3177 31.1700 76.7624 31.2923 77.1197 31.5016 77.6290 31.1761 76.6145 31.2238 76.9293 31.3186 77.1284 31.6699 77.7196 31.2671 76.2400 31.4805 76.7104 31.5303 77.3550 31.4929 77.4342 31.3163 76.5367 31.5343 76.8773 31.5567 77.3636 31.6612 77.5248 31.4074 77.2720 30.6066 76.9849 31.3549 76.8342 31.6840 76.9608 31.5738 76.7760 31.8700 77.5233 31.0001 77.1138 31.4431 76.6951 31.7464 77.0040 31.7259 76.9176 31.8743 77.7017 30.9877 77.3730 31.7326 77.2715 30.8104 77.2626 31.8136 77.3194 30.9315 77.5165 31.8742 77.5208 30.7390 77.4060 31.9552 77.5687 30.8601 76.8500 31.1500 76.9500 31.1500 77.3500 31.1500 76.9500 31.2500 77.0500 31.2500 77.1500 31.2500 77.2500 31.2500 77.3500 31.2500 77.1500 31.3500 77.2500 31.3500 77.3500 31.3500 77.0500 31.8500 77.1500 31.8500 76.9500 31.9500 77.0500 31.9500 77.1500 31.9500 76.9500 32.0500 77.0500 32.0500 77.0500 32.1500 77.0089 30.5668 77.3876 31.0579 77.1010 30.8027 77.5275 31.1465 77.2844 31.9707 77.2177 32.0774 77.2302 32.0667 77.1195 32.1097 77.4813 32.0512 77.2930 32.2430 77.4271 32.1471 77.1948 32.2754 77.1500 30.9500 77.1500 31.0500 77.2500 31.0500 77.0500 31.1500 77.1500 31.1500 77.2500 31.1500 76.8033 31.0338 77.0526 30.9821 76.9860 31.0529</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="86">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.8105e-02 2.1060e-02 1.4795e-02 1.0836e-02 5.9625e-03 4.3221e-03 2.1499e-03 2.9016e-03 1.4676e-03 1.9807e-03 6.0593e-03 4.9019e-04 1.1337e-03 1.2187e-03 1.2645e-03 1.0004e-03 1.0068e-03 1.0854e-03 2.0828e-03 7.3853e-04 1.2950e-03 1.2965e-03 6.7065e-04 1.5073e-03 1.1501e-03 1.1548e-03 1.1046e-03 1.0573e-03 1.4857e-03 1.2298e-03 1.1382e-03 7.5942e-04 9.5840e-04 1.3839e-03 6.9912e-04 1.3213e-03 7.5017e-04 1.0507e-03 5.9894e-04 2.8828e-04 6.4220e-04 4.5727e-04 3.7980e-04 2.0181e-04 4.0723e-04 3.2011e-04 1.8104e-04 2.5492e-04 2.3613e-04 5.2863e-04 6.2866e-04 6.0795e-04 4.8605e-04 3.3120e-04 7.3070e-04 5.6894e-04 3.9926e-04 2.6406e-04 2.1150e-04 2.6578e-04 1.9433e-04 1.5492e-04 2.2906e-04 1.8426e-04 2.0209e-04 1.6187e-04 4.5674e-04 2.9331e-04 6.1397e-04 2.4056e-04 1.7404e-04 1.7204e-04 2.3873e-04 2.2851e-04 1.6411e-04 1.6343e-04 2.2510e-04 8.3638e-05 1.4173e-04 1.7406e-04 3.1769e-04 3.3045e-04 2.9281e-04 1.2219e-04 8.9985e-05 1.5182e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>78.3389 31.7347 78.4340 32.2939 78.1034 31.9482 78.6308 32.5779 78.7207 32.0396 77.9265 32.5484 78.4852 32.2531 78.1233 32.8324 77.9511 31.3211 78.0622 31.5401 77.5284 31.4788 77.7889 31.4290 77.5990 31.7456 77.8595 31.6957 77.7984 31.0762 77.8750 31.2038 76.3177 31.1700 76.7624 31.2923 76.7207 31.6601 77.1197 31.5016 77.6290 31.1761 76.6145 31.2238 76.9293 31.3186 76.7727 31.7835 77.1284 31.6699 77.7196 31.2671 76.2400 31.4805 76.7104 31.5303 76.9546 31.5886 77.3550 31.4929 77.4342 31.3163 76.5367 31.5343 76.8773 31.5567 77.0067 31.7120 77.3636 31.6612 77.5248 31.4074 76.9849 31.3549 76.7760 31.8700 77.2567 30.4920 77.5233 31.0001 77.1138 31.4431 76.9176 31.8743 77.2814 30.6775 77.7017 30.9877 77.3730 31.7326 77.2715 30.8104 77.2626 31.8136 77.3194 30.9315 77.5165 31.8742 77.5208 30.7390 77.4060 31.9552 77.5687 30.8601 76.8500 31.1500 76.9500 31.1500 77.0500 31.1500 77.1500 31.1500 77.2500 31.1500 77.3500 31.1500 76.9500 31.2500 77.0500 31.2500 77.1500 31.2500 77.3500 31.2500 77.1500 31.3500 76.9500 31.9500 76.9500 32.0500 77.0500 32.0500 77.0500 32.1500 77.0089 30.5668 77.2397 31.2645 77.0946 31.8500 77.1609 32.0960 77.3876 31.0579 77.1010 30.8027 77.3048 31.3542 77.0942 31.9500 77.2362 32.2617 77.5275 31.1465 77.2844 31.9707 77.2302 32.0667 77.4813 32.0512 77.4271 32.1471 77.1391 30.9863 77.2277 31.0559 76.7934 30.9584 76.7997 31.0568 77.0203 30.9478 77.0267 31.0462</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="87">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>5.3266e-03 3.4012e-03 2.2907e-03 5.4593e-03 4.3528e-03 1.7501e-03 1.8720e-03 2.8091e-03 2.5086e-03 1.8184e-03 9.0452e-04 1.2208e-03 6.1744e-04 8.3332e-04 1.1386e-03 1.4107e-03 2.0624e-04 4.7696e-04 3.2799e-04 5.1273e-04 5.3201e-04 4.2091e-04 4.2359e-04 3.4535e-04 4.5666e-04 8.7627e-04 3.1072e-04 5.4485e-04 5.7135e-04 5.4549e-04 2.8216e-04 6.3415e-04 4.8388e-04 6.0161e-04 4.8584e-04 4.6475e-04 6.2506e-04 3.1951e-04 1.7000e-04 4.0322e-04 5.8226e-04 3.1562e-04 2.7484e-04 4.4204e-04 2.5199e-04 1.2129e-04 2.7019e-04 1.9239e-04 1.5979e-04 8.4906e-05 1.7133e-04 1.3468e-04 7.6168e-05 1.0725e-04 1.3366e-04 1.3903e-04 1.2319e-04 9.9344e-05 2.2241e-04 2.6450e-04 2.5578e-04 1.3934e-04 3.0743e-04 1.1182e-04 9.6372e-05 7.7524e-05 8.5023e-05 6.8104e-05 2.5668e-04 2.0008e-04 1.7366e-04 1.9216e-04 1.2340e-04 3.5516e-04 1.4694e-04 1.6375e-04 2.5831e-04 1.0121e-04 7.2383e-05 9.6139e-05 6.8758e-05 6.4754e-05 1.0330e-04 1.2202e-05 4.4606e-05 2.0693e-05 7.5644e-05</occurRates>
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
          <gml:posList>78.3389 31.7347 78.4340 32.2939 78.1034 31.9482 78.6308 32.5779 78.7207 32.0396 77.9265 32.5484 78.4852 32.2531 78.1233 32.8324 77.9511 31.3211 78.0622 31.5401 77.5284 31.4788 77.7889 31.4290 77.5990 31.7456 77.8595 31.6957 77.7984 31.0762 77.8750 31.2038 76.3177 31.1700 76.7624 31.2923 76.7207 31.6601 77.1197 31.5016 77.6290 31.1761 76.6145 31.2238 76.9293 31.3186 76.7727 31.7835 77.1284 31.6699 77.7196 31.2671 76.2400 31.4805 76.7104 31.5303 76.9546 31.5886 77.3550 31.4929 77.4342 31.3163 76.5367 31.5343 76.8773 31.5567 77.0067 31.7120 77.3636 31.6612 77.5248 31.4074 77.2720 30.6066 76.9849 31.3549 76.7760 31.8700 77.5233 31.0001 77.1138 31.4431 76.9176 31.8743 77.7017 30.9877 77.1881 31.2492 77.3730 31.7326 77.4138 31.0505 77.1445 31.3319 77.2626 31.8136 77.5175 31.1411 77.3299 31.3033 77.5165 31.8742 77.2840 31.1580 77.2863 31.3861 77.4060 31.9552 77.3877 31.2486 76.8500 31.1500 76.9500 31.1500 76.9500 31.2500 77.0500 31.2500 77.5320 30.8236 77.0089 30.5668 77.0688 31.1500 77.0946 31.8500 76.9558 31.9763 77.2618 32.0107 77.1609 32.0960 77.3356 30.7819 77.1010 30.8027 77.2298 31.1500 77.0942 31.9500 77.0380 32.1199 77.4587 32.0912 77.2362 32.2617 77.2998 30.9340 76.7984 31.0357 77.1391 30.9863 77.0253 31.0251 77.2277 31.0559</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="78">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.2410e-03 1.4310e-03 9.6377e-04 2.2969e-03 1.8313e-03 7.3631e-04 7.8759e-04 1.1819e-03 1.0554e-03 7.6506e-04 3.8056e-04 5.1361e-04 2.5977e-04 3.5060e-04 4.7903e-04 5.9354e-04 8.6769e-05 2.0067e-04 1.3799e-04 2.1572e-04 2.2383e-04 1.7709e-04 1.7822e-04 1.4530e-04 1.9213e-04 3.6867e-04 1.3073e-04 2.2923e-04 2.4038e-04 2.2950e-04 1.1871e-04 2.6680e-04 2.0358e-04 2.5311e-04 2.0441e-04 1.9553e-04 1.8715e-04 2.6298e-04 1.3442e-04 1.6965e-04 2.4497e-04 1.3279e-04 1.8598e-04 1.5535e-04 1.0602e-04 7.5650e-05 1.6265e-04 1.1368e-04 1.0771e-04 8.6160e-05 6.7228e-05 4.3977e-05 9.0213e-05 7.2084e-05 6.2614e-05 3.2046e-05 4.5124e-05 9.3574e-05 1.1128e-04 9.2689e-05 2.8653e-05 8.5272e-05 8.4179e-05 8.3781e-05 7.3035e-05 7.3064e-05 4.8875e-05 5.1919e-05 8.1285e-05 6.1821e-05 7.2200e-05 6.9377e-05 6.8895e-05 8.2793e-05 2.3900e-05 2.7244e-05 4.0531e-05 4.3461e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>78.3389 31.7347 78.4340 32.2939 78.1034 31.9482 78.6308 32.5779 78.7207 32.0396 77.9265 32.5484 78.4852 32.2531 78.1233 32.8324 77.9511 31.3211 78.0622 31.5401 77.5284 31.4788 77.7889 31.4290 77.5990 31.7456 77.8595 31.6957 77.7984 31.0762 77.8750 31.2038 76.3177 31.1700 76.7624 31.2923 76.7207 31.6601 77.1197 31.5016 77.6290 31.1761 76.6145 31.2238 76.9293 31.3186 76.7727 31.7835 77.1284 31.6699 77.7196 31.2671 76.2400 31.4805 76.7104 31.5303 76.9546 31.5886 77.3550 31.4929 77.4342 31.3163 76.5367 31.5343 76.8773 31.5567 77.0067 31.7120 77.3636 31.6612 77.5248 31.4074 76.9849 31.3549 76.7760 31.8700 77.2567 30.4920 77.5233 31.0001 77.1138 31.4431 76.9176 31.8743 77.2814 30.6775 77.7017 30.9877 77.1881 31.2492 77.0124 31.8635 77.3730 31.7326 77.3055 31.9709 77.2715 30.8104 77.4138 31.0505 77.1445 31.3319 77.1346 31.8962 77.2626 31.8136 77.4441 32.0971 77.3194 30.9315 77.5175 31.1411 77.3299 31.3033 76.9411 32.0567 77.5165 31.8742 77.1186 32.1194 77.5208 30.7390 77.2840 31.1580 77.2863 31.3861 77.0632 32.0893 77.4060 31.9552 77.2572 32.2456 77.5687 30.8601 77.3877 31.2486 77.0089 30.5668 76.8921 31.1705 77.0688 31.1500 77.1010 30.8027 77.0235 31.2502 77.2298 31.1500 76.8648 30.9476 76.8631 31.0473 77.1839 30.9517 77.1821 31.0514</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="78">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>9.4286e-04 6.0205e-04 4.0548e-04 9.6636e-04 7.7050e-04 3.0978e-04 3.3136e-04 4.9724e-04 4.4405e-04 3.2188e-04 1.6011e-04 2.1609e-04 1.0929e-04 1.4751e-04 2.0154e-04 2.4972e-04 3.6506e-05 8.4428e-05 5.8057e-05 9.0758e-05 9.4171e-05 7.4506e-05 7.4980e-05 6.1131e-05 8.0834e-05 1.5511e-04 5.5001e-05 9.6445e-05 1.0114e-04 9.6557e-05 4.9946e-05 1.1225e-04 8.5652e-05 1.0649e-04 8.5999e-05 8.2266e-05 1.1064e-04 5.6556e-05 3.0092e-05 7.1375e-05 1.0307e-04 5.5867e-05 4.8649e-05 7.8245e-05 6.5358e-05 3.2892e-05 4.4605e-05 2.7919e-05 2.1469e-05 3.1828e-05 6.8433e-05 3.5204e-05 4.7827e-05 2.8840e-05 3.4055e-05 4.5316e-05 3.6250e-05 2.8477e-05 2.8285e-05 3.0931e-05 1.5029e-05 1.8502e-05 3.7955e-05 3.0478e-05 3.0328e-05 3.1951e-05 2.3839e-05 2.6343e-05 1.2055e-05 4.1028e-05 3.5876e-05 2.1844e-05 7.7628e-05 3.4199e-05 4.1007e-06 1.5371e-05 7.8731e-06 2.9511e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>78.3389 31.7347 78.4340 32.2939 78.1034 31.9482 78.6308 32.5779 78.7207 32.0396 77.9265 32.5484 78.4852 32.2531 78.1233 32.8324 77.9511 31.3211 78.0622 31.5401 77.5284 31.4788 77.7889 31.4290 77.5990 31.7456 77.8595 31.6957 77.7984 31.0762 77.8750 31.2038 77.0104 31.3284 76.3177 31.1700 76.7624 31.2923 76.7207 31.6601 77.1197 31.5016 76.8995 31.7871 77.5788 30.9213 77.6290 31.1761 77.0578 31.4432 76.6145 31.2238 76.9293 31.3186 76.7727 31.7835 77.1284 31.6699 76.7939 31.9175 77.6735 31.0207 77.7196 31.2671 77.2256 31.2641 76.2400 31.4805 76.7104 31.5303 76.9546 31.5886 77.3550 31.4929 77.1170 31.9145 77.3398 31.0862 77.4342 31.3163 77.2730 31.3789 76.5367 31.5343 76.8773 31.5567 77.0067 31.7120 77.3636 31.6612 77.0114 32.0450 77.4345 31.1856 77.5248 31.4074 77.3159 31.7745 77.2567 30.4920 77.3009 30.8846 77.4593 31.9161 77.2814 30.6775 77.5502 30.8133 76.9448 31.1610 77.3055 31.9709 76.9688 31.2523 77.4441 32.0971 77.1683 31.1185 77.1186 32.1194 77.1923 31.2098 77.2572 32.2456 77.0089 30.5668 76.8634 31.0263 77.1010 30.8027 77.1825 31.0304</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="66">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>2.4061e-04 1.5364e-04 1.0348e-04 2.4661e-04 1.9663e-04 7.9056e-05 8.4562e-05 1.2689e-04 1.1332e-04 8.2143e-05 4.0860e-05 5.5145e-05 2.7892e-05 3.7643e-05 5.1432e-05 6.3727e-05 3.0522e-05 9.3162e-06 2.1546e-05 1.4816e-05 2.3161e-05 1.3406e-05 1.3274e-05 2.4032e-05 2.8437e-05 1.9014e-05 1.9135e-05 1.5600e-05 2.0629e-05 1.6871e-05 2.4484e-05 3.9583e-05 2.5190e-05 1.4036e-05 2.4612e-05 2.5810e-05 2.4641e-05 1.3654e-05 1.1094e-05 1.2746e-05 2.3469e-05 2.8646e-05 2.1858e-05 2.7176e-05 2.1947e-05 1.7183e-05 2.0462e-05 2.0994e-05 2.3588e-05 7.6793e-06 1.4170e-05 1.4958e-05 1.2415e-05 9.9192e-06 1.3568e-05 7.1250e-06 1.6737e-05 7.3600e-06 7.9957e-06 7.8935e-06 9.8633e-06 8.1539e-06 3.0764e-06 4.9690e-06 5.5745e-06 9.5403e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.2941 29.8655 80.3759 30.9995 80.3687 30.2934 79.7689 31.4463 78.8805 31.7887 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 79.2887 29.6280 79.0117 30.9642 78.6021 31.4684 79.2211 30.7893 79.4609 30.7505 79.7714 30.3051 77.9942 30.8408 78.2527 31.1472 80.0007 30.3742 77.8900 30.9944 78.3086 31.3067 79.6540 30.5943 78.2160 30.9526 78.5812 31.0616 79.8834 30.6635 78.1118 31.1063 78.6371 31.2211 79.2500 30.4500 79.3500 30.4500 79.5500 30.4500 79.4500 30.5500 79.5500 30.5500 79.5500 30.6500 79.6703 29.8640 79.0817 30.6420 78.9230 30.6807 78.7926 30.8166 79.0500 30.3500 79.1500 30.3500 79.2500 30.3500 79.3500 30.3500 79.4500 30.3500 79.5500 30.3500 79.0500 30.4500 79.1500 30.4500 79.4500 30.4500 78.1500 30.5500 78.2500 30.5500 78.4500 30.5500 78.5500 30.5500 79.1500 30.5500 79.2500 30.5500 79.3500 30.5500 78.2500 30.6500 78.3500 30.6500 78.4500 30.6500 78.5500 30.6500 79.2500 30.6500 79.3500 30.6500 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 79.4739 30.0616 78.3500 30.9925 78.5189 29.6223 78.7637 30.0351 78.7057 30.3678 78.9183 30.5034 79.1049 30.2263 78.6885 30.5502 78.9494 30.3090 78.6967 30.6500 77.9067 30.6941 77.9299 30.7816 78.1131 30.6535 78.1362 30.7410 78.4500 30.7500 78.5500 30.7500 78.6500 30.7500 78.4500 30.8500 78.5500 30.8500 78.6500 30.8500 78.4500 30.9500 79.3956 30.2500 77.6990 30.6359 78.5922 30.9500 78.2970 30.0758 77.8960 30.5503 78.4026 30.3193 78.2991 30.4468 78.3575 30.2158 77.9095 30.6498 78.5025 30.4495 78.3559 30.5436 79.1833 30.1015 79.2982 30.0800 79.2184 30.2407 79.3332 30.2192 77.9500 30.1500 78.0500 30.1500 77.8500 30.2500 77.9500 30.2500 78.0943 29.6446 77.8421 29.9664 78.1613 30.1713 78.2589 30.2630 77.8097 30.3500 78.0198 30.3456 78.1184 30.4458 78.1011 30.0298 78.0880 30.2553 78.1918 30.3543 77.8081 30.4500 77.9422 30.4360 78.0432 30.5390 77.6190 30.0023 77.4087 30.2040 77.5874 30.1059 77.3845 30.4053 77.8373 30.0519 77.6965 30.2297 77.8057 30.1554 77.6723 30.4310</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="123">
          <magnitudes>5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5</magnitudes>
          <occurRates>1.2062e-01 5.4964e-02 4.8801e-02 2.0100e-02 3.8628e-02 1.2086e-02 1.1814e-02 1.6327e-02 1.5960e-02 1.4127e-02 1.7515e-02 1.9978e-02 1.0563e-02 1.0006e-02 6.6425e-03 6.4162e-03 4.6537e-03 3.6964e-03 5.6524e-03 3.2513e-03 6.9077e-03 1.1571e-02 6.5930e-03 3.8440e-03 1.0193e-02 4.6062e-03 5.8443e-03 5.0025e-03 2.3648e-03 3.8899e-03 2.5023e-03 1.9956e-03 1.0946e-02 1.5021e-02 5.8477e-03 4.8232e-03 2.5421e-03 3.5305e-03 3.7580e-03 3.2055e-03 2.3676e-03 1.7046e-03 3.7212e-03 5.3500e-03 3.5668e-03 6.8083e-04 1.0446e-03 1.7665e-03 1.5931e-03 5.7469e-03 6.3395e-03 5.4704e-03 1.6491e-03 2.0896e-03 2.1810e-03 1.9013e-03 5.0735e-03 4.3169e-03 2.4216e-03 2.6463e-03 3.3127e-03 3.2251e-03 4.7056e-03 5.7843e-03 1.4278e-03 3.3754e-03 3.7886e-03 5.9766e-03 3.0076e-03 1.9856e-03 2.3999e-03 2.6148e-03 6.9448e-04 1.0962e-03 1.7442e-03 2.7531e-03 2.4310e-03 2.0055e-03 1.5817e-03 2.7158e-03 2.1388e-03 1.6206e-03 2.7869e-03 2.6158e-03 1.7857e-03 3.8563e-03 8.3558e-04 1.2363e-03 1.8213e-03 1.4786e-03 1.2524e-03 1.3487e-03 2.3695e-03 1.6680e-03 7.5689e-04 4.2932e-04 1.4638e-03 8.3026e-04 4.1156e-04 3.9883e-04 3.4477e-04 3.9384e-04 6.8083e-04 4.6934e-04 6.0239e-04 7.7241e-04 4.5591e-04 5.8706e-04 6.9878e-04 6.6934e-04 8.5563e-04 9.3093e-04 6.7742e-04 5.0111e-04 6.8311e-04 1.6643e-04 1.6281e-04 2.4838e-04 1.1142e-04 4.7616e-04 4.0497e-04 7.1060e-04 2.7714e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.2941 29.8655 80.3759 30.9995 80.3687 30.2934 79.7689 31.4463 78.8805 31.7887 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.6021 31.4684 78.9318 29.6040 79.2211 30.7893 79.1284 30.9220 79.5952 29.6487 79.4609 30.7505 78.8492 31.0231 79.7714 30.3051 77.9942 30.8408 78.2527 31.1472 80.0007 30.3742 77.8900 30.9944 78.3086 31.3067 79.6540 30.5943 78.2160 30.9526 78.5812 31.0616 79.8834 30.6635 78.1118 31.1063 78.6371 31.2211 79.3500 30.3500 79.4500 30.3500 79.5500 30.3500 79.2500 30.4500 79.3500 30.4500 79.4500 30.4500 79.5500 30.4500 79.4500 30.5500 79.5500 30.5500 79.5500 30.6500 79.6703 29.8640 79.0757 30.5754 78.9230 30.6807 79.0876 30.7085 78.7926 30.8166 79.1849 30.3111 79.2361 30.3872 79.0486 30.3792 79.0999 30.4554 78.1500 30.5500 78.2500 30.5500 78.4500 30.5500 78.5500 30.5500 79.1500 30.5500 79.2500 30.5500 79.3500 30.5500 78.2500 30.6500 78.3500 30.6500 78.4500 30.6500 78.5500 30.6500 79.2500 30.6500 79.3500 30.6500 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 78.4500 30.8500 78.4500 30.9500 78.5500 30.9500 78.6500 30.9500 79.4739 30.0616 78.3500 30.9925 78.5189 29.6223 78.7637 30.0351 78.7057 30.3678 78.9183 30.5034 79.1049 30.2263 78.6885 30.5502 78.9494 30.3090 78.6967 30.6500 79.2435 30.1105 78.4037 30.3255 77.9067 30.6941 78.5010 30.7131 79.1868 30.1947 78.5307 30.4006 77.9299 30.7816 78.4582 30.7900 79.4195 30.1985 78.2900 30.4684 78.1131 30.6535 78.6466 30.7734 79.3629 30.2827 78.4171 30.5434 78.1362 30.7410 78.6038 30.8503 77.6990 30.6359 78.2970 30.0758 77.8960 30.5503 78.3575 30.2158 77.9095 30.6498 78.1677 30.1820 78.0659 30.3457 78.0703 30.2429 77.9517 30.3920 78.2660 30.2989 78.1400 30.4812 78.1685 30.3598 78.0258 30.5276 78.0943 29.6446 77.8421 29.9664 77.6001 30.0643 78.0172 30.1552 77.3989 30.2858 77.8097 30.3500 78.1011 30.0298 77.8184 30.1139 77.8854 30.2432 77.6866 30.3115 77.8081 30.4500</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="118">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>5.2169e-02 2.3773e-02 2.1107e-02 8.6935e-03 1.6707e-02 5.2272e-03 5.1096e-03 7.0617e-03 6.9027e-03 8.6408e-03 2.8234e-03 4.5688e-03 4.4104e-03 3.2865e-03 4.3279e-03 3.1649e-03 2.8730e-03 2.7751e-03 2.0128e-03 1.5988e-03 2.4448e-03 1.4063e-03 2.9877e-03 5.0044e-03 2.8516e-03 1.6626e-03 4.4087e-03 1.9923e-03 1.3864e-03 1.0240e-03 7.3725e-04 2.5277e-03 2.1636e-03 1.5427e-03 1.0228e-03 1.6824e-03 1.0823e-03 8.6311e-04 4.7341e-03 3.2465e-03 2.5292e-03 3.2503e-03 2.0861e-03 1.2958e-03 2.0925e-03 1.8307e-03 2.9563e-03 2.9447e-04 4.5179e-04 7.6405e-04 6.8902e-04 2.4856e-03 2.7419e-03 2.3660e-03 7.1325e-04 9.0379e-04 9.4329e-04 8.2233e-04 2.1943e-03 1.8671e-03 1.0474e-03 1.1446e-03 1.4328e-03 1.3949e-03 1.1746e-03 1.2054e-03 9.6369e-04 7.0420e-04 2.0352e-03 2.5018e-03 6.1755e-04 1.4599e-03 1.6386e-03 2.5850e-03 1.3008e-03 8.5881e-04 1.0380e-03 1.1309e-03 4.2899e-04 7.6780e-04 3.0037e-04 8.5864e-04 6.7298e-04 7.0277e-04 4.7412e-04 1.0377e-03 5.9743e-04 8.8912e-04 7.5441e-04 1.0561e-03 9.3721e-04 8.1381e-04 1.1908e-03 1.2764e-03 7.7234e-04 3.6140e-04 5.3472e-04 5.4168e-04 5.8334e-04 3.5868e-04 2.0340e-04 3.0008e-04 2.9136e-04 3.8580e-04 2.3580e-04 3.2278e-04 3.3778e-04 2.9447e-04 2.0300e-04 1.7941e-04 3.4622e-04 1.1861e-04 1.9719e-04 2.8950e-04 5.1329e-04 3.2375e-04 2.9502e-04 2.9299e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.2735 29.5879 80.5107 30.6469 80.3030 29.9849 80.2782 31.2550 80.1944 30.3467 79.3983 31.2729 78.7351 31.7118 80.5272 30.2448 79.9806 31.5453 79.1989 31.9572 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.9318 29.6040 79.1284 30.9220 78.7876 31.3712 79.5952 29.6487 78.8492 31.0231 78.4790 31.5330 79.7714 30.3051 77.9942 30.8408 79.1945 30.4708 79.2113 30.7443 78.2527 31.1472 80.0007 30.3742 77.8900 30.9944 79.3359 30.4763 79.2516 30.9289 78.3086 31.3067 79.6540 30.5943 78.2160 30.9526 79.1869 30.6169 79.4511 30.7054 78.5812 31.0616 79.8834 30.6635 78.1118 31.1063 79.3284 30.6223 79.4914 30.8900 78.6371 31.2211 79.6703 29.8640 79.3625 30.3612 79.5173 30.4818 79.0757 30.5754 78.9230 30.6807 79.4911 30.3991 79.5105 30.6089 79.0876 30.7085 78.7926 30.8166 79.3954 29.9833 79.1849 30.3111 78.8964 30.4513 79.5381 30.1054 79.2361 30.3872 78.9515 30.5346 79.2083 30.1458 79.0486 30.3792 78.6584 30.5684 79.3510 30.2678 79.0999 30.4554 78.7134 30.6516 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 78.4500 30.8500 78.4500 30.9500 78.5500 30.9500 78.6500 30.9500 78.3500 30.9925 78.5189 29.6223 78.7057 30.3678 78.4988 30.5500 78.1933 30.5662 77.9209 30.7477 78.8616 29.9678 79.1049 30.2263 78.4954 30.6500 78.3243 30.6492 78.1273 30.7070 78.5889 30.1553 78.9494 30.3090 78.4037 30.3255 78.5010 30.7131 78.5307 30.4006 78.4582 30.7900 78.2900 30.4684 78.6466 30.7734 78.4171 30.5434 78.6038 30.8503 77.6990 30.6359 77.9031 30.6022 78.2970 30.0758 78.3575 30.2158 77.9778 29.5868 78.1677 30.1820 78.0659 30.3457 78.2068 29.6387 78.0703 30.2429 77.9517 30.3920 77.8593 29.9754 78.2660 30.2989 78.1400 30.4812 78.0883 30.0273 78.1685 30.3598 78.0258 30.5276 77.8088 30.4098 77.6001 30.0643 78.0172 30.1552 77.3989 30.2858 77.8184 30.1139 77.8854 30.2432 77.6866 30.3115</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="113">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>6.7853e-03 4.3200e-03 1.5778e-02 5.9621e-03 4.3472e-03 1.3668e-03 4.9604e-03 4.7820e-03 2.3932e-03 2.2657e-03 2.2608e-03 2.2100e-03 3.0543e-03 2.9855e-03 1.2212e-03 1.9076e-03 1.4914e-03 1.4215e-03 1.3689e-03 2.2458e-03 1.2426e-03 1.2003e-03 1.4747e-03 1.4936e-03 8.7056e-04 6.9149e-04 1.0574e-03 2.1044e-03 4.8251e-04 6.0822e-04 1.2922e-03 2.1645e-03 1.4384e-03 1.4148e-03 1.2333e-03 7.1910e-04 1.9068e-03 2.0526e-03 4.5707e-04 8.6168e-04 2.0476e-03 8.6632e-04 9.8637e-04 1.4042e-03 1.0939e-03 1.1623e-03 1.0251e-03 1.4058e-03 9.0227e-04 3.5144e-04 5.6046e-04 5.0430e-04 5.7191e-04 9.0505e-04 5.9471e-04 4.1764e-04 7.9180e-04 4.0363e-04 6.7964e-04 1.2786e-03 4.7599e-04 4.5300e-04 4.9505e-04 6.1970e-04 6.0331e-04 5.0804e-04 5.2134e-04 4.1681e-04 3.0458e-04 1.0821e-03 2.6710e-04 7.0874e-04 6.2853e-04 3.7871e-04 3.3498e-04 4.0470e-04 5.6262e-04 7.6359e-04 6.4345e-04 8.4132e-04 2.2672e-04 4.4895e-04 3.3209e-04 3.7137e-04 3.0396e-04 4.4883e-04 3.8456e-04 4.5680e-04 3.5199e-04 5.5207e-04 3.3405e-04 4.8358e-04 1.5631e-04 2.3428e-04 5.0887e-05 1.5513e-04 8.7973e-05 6.8074e-05 1.2979e-04 1.2602e-04 9.4711e-05 1.6686e-04 1.0199e-04 1.2670e-04 1.3960e-04 1.4609e-04 2.1201e-04 7.7598e-05 1.4974e-04 5.1300e-05 2.2201e-04 1.4003e-04 1.2760e-04</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.2735 29.5879 80.5107 30.6469 80.3030 29.9849 80.2782 31.2550 80.1944 30.3467 79.3983 31.2729 78.7351 31.7118 80.5272 30.2448 79.9806 31.5453 79.1989 31.9572 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 79.1284 30.9220 78.7876 31.3712 78.8492 31.0231 78.4790 31.5330 78.9464 29.4438 79.5043 30.3526 79.7714 30.3051 77.9942 30.8408 79.1945 30.4708 79.0321 30.5789 79.2113 30.7443 78.2527 31.1472 78.9156 29.7831 79.3934 30.3900 80.0007 30.3742 77.8900 30.9944 79.3359 30.4763 79.1107 30.6758 79.2516 30.9289 78.3086 31.3067 79.6098 29.4885 79.5933 30.5484 79.6540 30.5943 78.2160 30.9526 79.1869 30.6169 78.7847 30.7281 79.4511 30.7054 78.5812 31.0616 79.5790 29.8279 79.4824 30.5858 79.8834 30.6635 78.1118 31.1063 79.3284 30.6223 78.8633 30.8250 79.4914 30.8900 78.6371 31.2211 79.6703 29.8640 79.3954 29.9833 78.4698 30.7666 78.5618 29.4485 79.0253 30.1808 79.1849 30.3111 78.8964 30.4513 79.5381 30.1054 78.6314 30.7736 78.2800 29.5632 79.0759 30.2935 79.2361 30.3872 78.9515 30.5346 79.2083 30.1458 78.4603 30.9290 78.8628 29.9977 78.6513 30.3055 79.0486 30.3792 78.6584 30.5684 79.3510 30.2678 78.6218 30.9361 78.5810 30.1125 78.7019 30.4183 79.0999 30.4554 78.7134 30.6516 78.2500 30.7500 78.3500 30.7500 78.2500 30.8500 78.3500 30.8500 78.3500 30.9925 78.4988 30.5500 78.1933 30.5662 77.9209 30.7477 78.4954 30.6500 78.3243 30.6492 78.1273 30.7070 77.9842 30.3906 78.4037 30.3255 78.1002 30.4533 78.5307 30.4006 77.8466 30.5800 78.2900 30.4684 77.9626 30.6427 78.4171 30.5434 77.6990 30.6359 78.2970 30.0758 78.3575 30.2158 77.9778 29.5868 78.1677 30.1820 78.2068 29.6387 78.0703 30.2429 77.8593 29.9754 78.2660 30.2989 78.0883 30.0273 78.1685 30.3598 77.6001 30.0643 78.0172 30.1552 77.3989 30.2858 77.8097 30.3500 77.8184 30.1139 77.8854 30.2432 77.6866 30.3115 77.8081 30.4500</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="113">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>2.9348e-03 1.8684e-03 6.8244e-03 2.5787e-03 1.8802e-03 5.9118e-04 2.1454e-03 2.0683e-03 1.0351e-03 9.7994e-04 9.7785e-04 9.5584e-04 1.3210e-03 1.2913e-03 8.2505e-04 6.4505e-04 5.9205e-04 9.7136e-04 2.7882e-04 3.5733e-04 5.3744e-04 5.1913e-04 6.3781e-04 6.0958e-04 6.4599e-04 3.7653e-04 2.4935e-04 6.0211e-04 2.9908e-04 4.5734e-04 9.1016e-04 7.5964e-04 2.0869e-04 2.6306e-04 3.2455e-04 2.9347e-04 5.5890e-04 9.3616e-04 6.2213e-04 3.1587e-04 6.1193e-04 5.3344e-04 2.9025e-04 4.9450e-04 3.1102e-04 8.2472e-04 8.8779e-04 3.9363e-04 1.9769e-04 3.7269e-04 8.8560e-04 1.5200e-04 4.3070e-04 5.7220e-05 1.5258e-04 2.4240e-04 2.1812e-04 2.4736e-04 3.2013e-04 3.2628e-05 2.7700e-04 3.9144e-04 2.5722e-04 1.8064e-04 4.5747e-04 1.9028e-04 1.1170e-04 3.4246e-04 1.7457e-04 2.9395e-04 3.4003e-04 1.0850e-04 2.0277e-04 5.5302e-04 2.0587e-04 1.9593e-04 2.1411e-04 2.6803e-04 2.6094e-04 4.6800e-04 2.7185e-04 1.6380e-04 1.4488e-04 3.3027e-04 2.7830e-04 3.6388e-04 9.0584e-05 1.4363e-04 9.6276e-05 1.3147e-04 1.0769e-04 1.6633e-04 1.1446e-04 1.5224e-04 1.4448e-04 6.7607e-05 1.0133e-04 2.2009e-05 6.7097e-05 2.9443e-05 5.6136e-05 4.0964e-05 7.2171e-05 5.4799e-05 6.0381e-05 3.3562e-05 6.4766e-05 2.2188e-05 3.6888e-05 9.6020e-05 6.0564e-05 5.5189e-05 5.4809e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.1209 29.5964 80.2870 30.5833 80.4155 29.5801 80.6746 30.6935 80.1504 29.9933 80.0545 31.1915 80.4450 29.9771 80.4421 31.3016 80.1944 30.3467 79.3983 31.2729 78.7351 31.7118 80.5272 30.2448 79.9806 31.5453 79.1989 31.9572 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 79.2211 30.7893 79.1284 30.9220 78.7876 31.3712 79.4609 30.7505 78.8492 31.0231 78.4790 31.5330 78.9464 29.4438 79.5043 30.3526 79.7714 30.3051 77.9942 30.8408 79.1945 30.4708 79.0321 30.5789 78.2527 31.1472 78.9156 29.7831 79.3934 30.3900 80.0007 30.3742 77.8900 30.9944 79.3359 30.4763 79.1107 30.6758 78.3086 31.3067 79.6098 29.4885 79.5933 30.5484 79.6540 30.5943 78.2160 30.9526 79.1869 30.6169 78.7847 30.7281 78.5812 31.0616 79.5790 29.8279 79.4824 30.5858 79.8834 30.6635 78.1118 31.1063 79.3284 30.6223 78.8633 30.8250 78.6371 31.2211 79.6703 29.8640 79.2165 30.3581 79.0803 30.4262 79.3954 29.9833 78.2539 30.7961 78.4698 30.7666 78.5618 29.4485 79.0253 30.1808 78.8964 30.4513 79.5381 30.1054 78.3366 30.7822 78.6314 30.7736 78.2800 29.5632 79.0759 30.2935 78.9515 30.5346 79.2083 30.1458 78.3005 31.0025 78.4603 30.9290 78.8628 29.9977 78.6513 30.3055 78.6584 30.5684 79.3510 30.2678 78.3832 30.9887 78.6218 30.9361 78.5810 30.1125 78.7019 30.4183 78.7134 30.6516 78.4988 30.5500 78.1933 30.5662 77.9209 30.7477 78.4954 30.6500 78.3243 30.6492 78.1273 30.7070 78.2760 30.0864 77.9842 30.3906 78.4037 30.3255 78.3905 30.1910 78.1002 30.4533 78.5307 30.4006 78.1027 30.2275 77.8466 30.5800 78.2900 30.4684 78.2172 30.3320 77.9626 30.6427 78.4171 30.5434 77.6990 30.6359 77.9778 29.5868 77.7089 30.0325 77.5259 30.1944 78.2068 29.6387 77.6550 30.1438 77.4378 30.3309 77.8593 29.9754 77.9720 30.1272 77.8304 30.3405 78.0883 30.0273 77.9182 30.2385 77.7423 30.4770</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="110">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>6.1162e-04 3.4168e-04 6.5771e-04 4.6645e-04 1.4222e-03 4.7156e-04 1.5294e-03 6.4375e-04 8.1322e-04 2.5569e-04 9.2793e-04 8.9456e-04 4.4769e-04 4.2384e-04 4.2293e-04 4.1341e-04 5.7136e-04 5.5850e-04 3.6966e-04 3.5684e-04 2.7899e-04 3.5017e-04 2.5607e-04 4.2013e-04 1.2059e-04 1.5455e-04 2.3245e-04 2.2453e-04 2.7586e-04 2.6365e-04 1.6285e-04 1.0785e-04 2.6042e-04 1.2936e-04 1.9780e-04 3.9366e-04 3.2855e-04 1.1378e-04 1.4037e-04 1.2693e-04 2.4173e-04 4.0490e-04 2.6908e-04 1.3662e-04 2.3072e-04 1.2554e-04 2.1388e-04 1.3452e-04 3.5670e-04 3.8398e-04 1.7025e-04 1.6119e-04 3.8304e-04 2.7415e-04 3.8731e-04 6.5744e-05 1.6974e-04 1.8628e-04 2.4748e-05 6.5995e-05 9.4339e-05 1.0699e-04 2.0374e-04 1.3846e-04 1.4112e-05 1.1981e-04 1.1125e-04 7.8128e-05 1.0684e-04 1.9786e-04 8.2297e-05 4.8310e-05 7.5506e-05 1.2714e-04 1.2824e-04 1.4707e-04 4.6928e-05 8.7702e-05 8.9042e-05 1.1758e-04 7.0844e-05 6.2664e-05 1.4284e-04 1.2037e-04 1.5738e-04 3.4379e-05 3.9179e-05 6.2123e-05 4.1880e-05 4.1641e-05 5.6861e-05 4.8435e-05 4.6578e-05 7.1938e-05 5.9004e-05 4.9504e-05 6.5845e-05 6.2490e-05 9.5193e-06 1.9507e-05 1.0705e-05 1.2734e-05 1.8194e-05 7.9595e-06 1.7717e-05 3.7540e-05 3.1237e-05 2.3701e-05 3.5013e-05 2.3226e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.1209 29.5964 80.2870 30.5833 80.4155 29.5801 80.6746 30.6935 80.1504 29.9933 80.0545 31.1915 80.4450 29.9771 80.4421 31.3016 80.1944 30.3467 79.3983 31.2729 78.7351 31.7118 80.5272 30.2448 79.9806 31.5453 79.1989 31.9572 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.9318 29.6040 79.2211 30.7893 79.1284 30.9220 78.7876 31.3712 79.5952 29.6487 79.4609 30.7505 78.8492 31.0231 78.4790 31.5330 79.5043 30.3526 79.7714 30.3051 77.9942 30.8408 79.1945 30.4708 79.0321 30.5789 78.2527 31.1472 79.3934 30.3900 80.0007 30.3742 77.8900 30.9944 79.3359 30.4763 79.1107 30.6758 78.3086 31.3067 79.5933 30.5484 79.6540 30.5943 78.2160 30.9526 79.1869 30.6169 78.7847 30.7281 78.5812 31.0616 79.4824 30.5858 79.8834 30.6635 78.1118 31.1063 79.3284 30.6223 78.8633 30.8250 78.6371 31.2211 79.6703 29.8640 79.2165 30.3581 78.9262 30.4964 79.0803 30.4262 78.6882 30.6134 79.3954 29.9833 78.4609 30.3737 78.2343 30.5667 78.2539 30.7961 78.4698 30.7666 78.5618 29.4485 79.0253 30.1808 79.5381 30.1054 78.3184 30.4191 78.2849 30.6713 78.3366 30.7822 78.6314 30.7736 78.2800 29.5632 79.0759 30.2935 79.2083 30.1458 78.5521 30.5869 77.9672 30.6627 78.3005 31.0025 78.4603 30.9290 78.8628 29.9977 78.6513 30.3055 79.3510 30.2678 78.4096 30.6322 78.0178 30.7673 78.3832 30.9887 78.6218 30.9361 78.5810 30.1125 78.7019 30.4183 78.2760 30.0864 77.5162 30.3295 77.9842 30.3906 78.3905 30.1910 77.7587 30.3071 78.1002 30.4533 78.1027 30.2275 77.5565 30.6533 77.8466 30.5800 78.2172 30.3320 77.7990 30.6309 77.9626 30.6427 77.9778 29.5868 77.7089 30.0325 78.2068 29.6387 77.6550 30.1438 77.8593 29.9754 77.9720 30.1272 78.0883 30.0273 77.9182 30.2385</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="103">
          <magnitudes>7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>2.6453e-04 1.4778e-04 2.8447e-04 2.0175e-04 6.1513e-04 2.0396e-04 6.6149e-04 2.7843e-04 3.5173e-04 1.1059e-04 4.0134e-04 3.8691e-04 1.9363e-04 1.8332e-04 1.8292e-04 1.7881e-04 2.4712e-04 2.4156e-04 9.8805e-05 1.5988e-04 1.5434e-04 1.2067e-04 1.1501e-04 1.5145e-04 1.1075e-04 1.8171e-04 6.6844e-05 1.0054e-04 9.7113e-05 1.1931e-04 1.1403e-04 7.0437e-05 1.1263e-04 5.5948e-05 8.5553e-05 1.7026e-04 1.4210e-04 4.9211e-05 5.4898e-05 1.0455e-04 1.7513e-04 1.1638e-04 5.9090e-05 9.9789e-05 9.2505e-05 5.8182e-05 1.5428e-04 1.6608e-04 7.3636e-05 6.9718e-05 1.6567e-04 1.1857e-04 8.8921e-05 1.6752e-04 7.1169e-05 2.8435e-05 4.8791e-05 3.7853e-05 7.3414e-05 8.0570e-05 1.0704e-05 2.8544e-05 4.6273e-05 4.0951e-05 7.1725e-05 8.8120e-05 5.9887e-05 6.1037e-06 5.1819e-05 3.3791e-05 7.2825e-05 2.3593e-05 4.6209e-05 8.5578e-05 3.5594e-05 2.0895e-05 5.4990e-05 6.1125e-05 4.4705e-05 5.5465e-05 6.3609e-05 2.0297e-05 3.7932e-05 1.4869e-05 8.1305e-06 1.6945e-05 1.8114e-05 1.8990e-05 1.8010e-05 2.0949e-05 9.4541e-06 2.0145e-05 2.5520e-05 2.2082e-05 2.1411e-05 4.1172e-06 8.4368e-06 5.5078e-06 7.8690e-06 7.6630e-06 1.6237e-05 1.0251e-05 1.5144e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>79.1945 30.4708 79.3359 30.4763 79.1869 30.6169 79.3284 30.6223 78.2130 30.9748 79.2165 30.3581 78.0863 31.1124 79.0803 30.4262 78.4609 30.3737 78.2343 30.5667 78.2539 30.7961 78.4698 30.7666 78.3184 30.4191 78.2849 30.6713 78.3366 30.7822 78.6314 30.7736 78.5521 30.5869 77.9672 30.6627 78.3005 31.0025 78.4603 30.9290 78.4096 30.6322 78.0178 30.7673 78.3832 30.9887 78.6218 30.9361</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="24">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>5.1605e-05 7.3641e-05 5.0336e-05 7.1830e-05 6.9739e-05 5.1284e-05 5.4786e-05 7.2453e-05 2.1103e-05 1.6372e-05 3.1752e-05 3.4848e-05 1.7712e-05 3.1022e-05 3.8113e-05 2.5902e-05 3.1498e-05 1.0204e-05 1.9986e-05 3.7014e-05 2.6437e-05 1.9335e-05 2.3990e-05 2.7512e-05</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.2735 29.5879 80.3030 29.9849 80.2870 30.5833 80.6746 30.6935 80.0545 31.1915 80.4421 31.3016 80.1944 30.3467 79.3983 31.2729 78.7351 31.7118 80.5272 30.2448 79.9806 31.5453 79.1989 31.9572 79.8350 29.8209 80.0483 29.8675 79.7515 30.1049 79.9649 30.1515 78.7876 31.3712 78.4790 31.5330 78.9464 29.4438 79.5043 30.3526 79.2113 30.7443 79.0990 30.8617 78.9156 29.7831 79.3934 30.3900 79.2516 30.9289 79.2035 31.0762 79.6098 29.4885 79.5933 30.5484 79.4511 30.7054 78.8198 30.9627 79.5790 29.8279 79.4824 30.5858 79.4914 30.8900 78.9243 31.1773 79.6703 29.8640 79.7162 30.3736 79.6659 30.5604 78.9262 30.4964 79.0757 30.5754 78.9230 30.6807 78.4061 31.1785 78.5127 31.0602 79.9365 30.3390 79.9013 30.6576 78.6882 30.6134 79.0876 30.7085 78.7926 30.8166 78.2173 31.2546 78.6752 31.2017 79.3954 29.9833 78.0560 30.7949 79.5381 30.1054 78.1336 30.9082 79.2083 30.1458 77.8651 30.8922 79.3510 30.2678 77.9427 31.0054 78.5189 29.6223 78.8616 29.9678 79.1049 30.2263 78.8214 30.3294 78.5889 30.1553 78.9494 30.3090 78.6237 30.3951 78.2760 30.0864 77.5162 30.3295 77.9842 30.3906 78.3905 30.1910 77.7587 30.3071 78.1002 30.4533 78.1027 30.2275 77.5565 30.6533 77.8466 30.5800 78.2172 30.3320 77.7990 30.6309 77.9626 30.6427 77.6829 30.0863 77.9460 30.1809 77.9778 29.5868 78.2068 29.6387 77.8593 29.9754 78.0883 30.0273</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="82">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>2.3745e-04 5.5216e-04 6.3917e-05 8.7258e-05 8.8213e-05 1.2043e-04 1.5213e-04 4.7832e-05 1.7359e-04 1.6734e-04 8.3749e-05 7.9286e-05 7.9117e-05 7.7337e-05 1.0688e-04 1.0448e-04 5.2191e-05 7.8592e-05 2.2559e-05 2.8911e-05 5.2267e-05 4.7989e-05 2.0175e-05 4.8716e-05 1.6885e-05 1.8765e-05 2.6259e-05 2.3744e-05 4.9511e-05 3.4437e-05 2.3484e-05 4.0010e-05 1.5995e-05 1.3466e-05 7.1654e-05 2.8702e-05 4.6357e-05 3.8459e-05 4.9138e-05 3.8281e-05 2.8334e-05 3.9584e-05 3.8438e-05 2.4569e-05 3.0782e-05 4.9195e-05 3.1574e-05 2.5810e-05 3.1335e-05 1.2299e-05 1.6183e-05 2.0014e-05 2.7218e-05 1.4615e-05 1.9968e-05 2.3784e-05 3.3584e-05 9.3470e-06 1.4162e-05 1.9689e-05 1.0278e-05 7.9341e-06 1.5711e-05 1.4524e-05 6.4312e-06 3.5165e-06 7.3291e-06 7.8345e-06 8.2135e-06 7.7896e-06 9.0607e-06 4.0890e-06 8.7132e-06 1.1038e-05 9.5506e-06 9.2607e-06 7.0525e-06 1.3572e-05 1.7808e-06 2.3822e-06 3.3144e-06 4.4338e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>79.9380 29.7208 79.4347 30.3761 78.7876 31.3712 79.8754 29.9282 79.5237 30.5719 78.4790 31.5330 79.6716 30.1154 79.1945 30.4708 79.2113 30.7443 79.7130 30.2225 79.3359 30.4763 79.2516 30.9289 79.9673 30.0305 79.1869 30.6169 79.4511 30.7054 80.0087 30.1376 79.3284 30.6223 79.4914 30.8900 79.7545 29.7314 79.4838 30.0589 79.7162 30.3736 79.6659 30.5604 78.2130 30.9748 79.2165 30.3581 78.9262 30.4964 79.0757 30.5754 78.9230 30.6807 79.0982 30.8712 78.4061 31.1785 78.5127 31.0602 79.6148 29.9514 79.2967 30.2214 79.9365 30.3390 79.9013 30.6576 78.0863 31.1124 79.0803 30.4262 78.6882 30.6134 79.0876 30.7085 78.7926 30.8166 79.2094 31.0457 78.2173 31.2546 78.6752 31.2017 78.4609 30.3737 78.2343 30.5667 78.0560 30.7949 78.2539 30.7961 78.4698 30.7666 78.3184 30.4191 78.2849 30.6713 78.1336 30.9082 78.3366 30.7822 78.6314 30.7736 78.5521 30.5869 77.9672 30.6627 77.8651 30.8922 78.3005 31.0025 78.4603 30.9290 78.4096 30.6322 78.0178 30.7673 77.9427 31.0054 78.3832 30.9887 78.6218 30.9361 79.0359 30.2630 78.3389 30.1439 78.0440 30.4229 78.8214 30.3294 78.1656 30.2849 77.9063 30.6123 78.6237 30.3951 77.6829 30.0863 77.9460 30.1809</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="71">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.8960e-05 3.3575e-05 2.2573e-05 4.8902e-05 2.7574e-05 3.3992e-05 1.5275e-05 2.2320e-05 2.2606e-05 1.3996e-05 3.1851e-05 7.3032e-06 3.2329e-05 2.1771e-05 2.1414e-05 2.9622e-05 3.1068e-05 6.9180e-06 1.2318e-05 1.3976e-05 1.2414e-05 2.0050e-05 3.0163e-05 2.2181e-05 1.6634e-05 2.1253e-05 1.6557e-05 1.7240e-05 1.2255e-05 1.7121e-05 1.8674e-05 1.6608e-05 1.6625e-05 1.0627e-05 2.3696e-05 3.1337e-05 1.3314e-05 2.1277e-05 1.3656e-05 7.0324e-06 1.1163e-05 1.3553e-05 9.1272e-06 7.0812e-06 6.9993e-06 1.3733e-05 1.5072e-05 7.6607e-06 1.3417e-05 1.1772e-05 1.6485e-05 1.1203e-05 1.3623e-05 4.4136e-06 8.6365e-06 8.6441e-06 1.6009e-05 1.1434e-05 8.3628e-06 1.4526e-05 1.0376e-05 1.1899e-05 1.5311e-05 6.1701e-06 6.5390e-06 4.4455e-06 8.6928e-06 7.7739e-06 6.2816e-06 3.0503e-06 5.8702e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.1209 29.5964 80.4155 29.5801 80.1504 29.9933 80.4450 29.9771 80.2921 31.2326 80.1944 30.3467 80.1667 30.7630 80.5272 30.2448 80.6517 30.6803 78.8519 31.5477 78.6601 31.8172 79.3157 31.7931 79.1238 32.0626 79.9737 31.5403 79.4131 31.0156 79.7493 31.1468 79.1759 31.4674 79.5121 31.5986 79.5889 29.6298 79.0047 29.3353 78.7684 30.9592 78.7489 29.4649 78.9539 30.9097 79.2737 29.7297 78.8561 31.2036 79.0180 29.8593 79.0416 31.1541 78.5189 29.6223 78.8616 29.9678 78.5889 30.1553 77.5162 30.3295 77.7587 30.3071 77.5565 30.6533 77.7990 30.6309 77.9778 29.5868 78.2068 29.6387 77.8593 29.9754 78.0883 30.0273</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="38">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>4.9486e-05 5.3215e-05 1.1507e-04 1.2374e-04 8.6273e-05 6.5797e-05 2.4544e-05 7.2378e-05 4.4808e-05 2.9371e-05 4.5708e-05 1.3415e-05 2.0877e-05 3.4098e-05 5.7456e-06 5.7246e-06 5.6816e-06 5.6608e-06 1.8672e-05 4.4526e-06 7.8637e-06 4.7421e-06 9.8617e-06 5.8744e-06 3.3683e-06 6.2563e-06 4.2241e-06 4.0427e-06 6.1254e-06 3.4316e-06 1.5210e-06 3.5525e-06 1.7686e-06 4.1308e-06 7.7020e-07 1.0303e-06 1.4335e-06 1.9177e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.0688 29.4814 80.1525 29.9692 80.3446 29.4451 80.1675 30.1119 80.1291 29.8229 80.4685 29.9445 80.4050 29.7866 80.4835 30.0872 79.4347 30.3761 80.4783 30.1660 79.5237 30.5719 80.5350 30.3617 79.8671 29.7049 79.6716 30.1154 79.7714 30.3051 80.2249 30.2156 79.9835 30.6698 77.9942 30.8408 78.3222 30.7810 79.1945 30.4708 79.0321 30.5789 79.2113 30.7443 79.0990 30.8617 78.2527 31.1472 78.7621 31.4781 79.9901 29.7325 79.7130 30.2225 80.0007 30.3742 80.0685 30.3313 80.0131 30.9182 77.8900 30.9944 78.3180 30.9662 79.3359 30.4763 79.1107 30.6758 79.2516 30.9289 79.2035 31.0762 78.3086 31.3067 78.9432 31.5712 79.8046 29.9123 79.9673 30.0305 79.6540 30.5943 80.3686 30.3601 80.3558 30.6368 78.2160 30.9526 78.5787 30.7853 79.1869 30.6169 78.7847 30.7281 79.4511 30.7054 78.8198 30.9627 78.5812 31.0616 78.5759 31.7471 79.9275 29.9399 80.0087 30.1376 79.8834 30.6635 80.2122 30.4757 80.3855 30.8852 78.1118 31.1063 78.5746 30.9705 79.3284 30.6223 78.8633 30.8250 79.4914 30.8900 78.9243 31.1773 78.6371 31.2211 78.7569 31.8403 79.7516 29.5259 79.7545 29.7314 79.4838 30.0589 79.2165 30.3581 78.9262 30.4964 79.4395 31.1391 78.6322 31.3944 78.4642 31.4235 79.4446 29.7220 79.6148 29.9514 79.2967 30.2214 79.0803 30.4262 78.6882 30.6134 79.7459 31.1196 78.8636 31.3752 78.5145 31.5942 77.6536 30.3368 78.4609 30.3737 78.2343 30.5667 77.5891 30.5928 78.3184 30.4191 78.2849 30.6713 77.9984 30.4014 78.5521 30.5869 77.9672 30.6627 77.9338 30.6574 78.4096 30.6322 78.0178 30.7673 79.1483 29.6702 78.3389 30.1439 78.8616 29.9678 79.1049 30.2263 78.8214 30.3294 79.0940 29.9185 78.1656 30.2849 78.5889 30.1553 78.9494 30.3090 78.6237 30.3951 77.6829 30.0863 77.9460 30.1809</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="104">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>6.4863e-06 2.5344e-05 1.0284e-05 1.4219e-05 2.2230e-05 2.1718e-05 3.5244e-05 1.2185e-05 1.4522e-05 1.7184e-05 1.1926e-05 1.3425e-05 3.4734e-06 6.6065e-06 8.1345e-06 8.3776e-06 1.9398e-06 7.8574e-06 1.4841e-05 9.6537e-06 9.2263e-06 9.7775e-06 8.9773e-06 5.6990e-06 4.2368e-06 4.7271e-06 6.0534e-06 4.5267e-06 6.4431e-06 1.6001e-06 6.9221e-06 1.0688e-05 1.3776e-05 1.1498e-05 3.1587e-06 3.5103e-06 3.9816e-06 6.0072e-06 8.9586e-06 1.3983e-05 8.4593e-06 8.1019e-06 5.2909e-06 1.4169e-05 1.1163e-05 9.4164e-06 4.7809e-06 9.2619e-06 6.4421e-06 8.0739e-06 7.9219e-06 1.2192e-05 1.2812e-05 4.7075e-06 6.2310e-06 4.3644e-06 1.2483e-05 8.0391e-06 1.3437e-05 5.9579e-06 2.9921e-06 2.5190e-06 5.6409e-06 1.1232e-05 3.7954e-06 5.3275e-06 6.0446e-06 9.5937e-06 7.1945e-06 2.9145e-06 5.2378e-06 5.2970e-06 4.2806e-06 8.0766e-06 7.1832e-06 1.3554e-05 5.7583e-06 2.3959e-06 5.1382e-06 8.7925e-06 1.7409e-06 3.9476e-06 3.0627e-06 1.7567e-06 3.3134e-06 5.8032e-06 3.7026e-06 5.8923e-06 1.9089e-06 3.7362e-06 4.9456e-06 3.6170e-06 2.2566e-06 2.6687e-06 2.6493e-06 3.6831e-06 1.9227e-06 2.2773e-06 3.7598e-06 1.4842e-06 2.9390e-06 2.7169e-06 1.3193e-06 2.5390e-06</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
          <gml:posList>80.1620 30.9850 79.9823 31.2142 80.4815 31.1712 80.3017 31.4004 79.9737 31.5403 80.5940 30.5148 78.9378 31.9513 80.7306 30.9301 79.3519 31.8745 79.1723 31.3671 79.4854 31.6524 78.6701 29.3886 79.0666 29.5014 78.4609 29.4045 78.2611 29.5007 78.7236 29.8100 78.5237 29.9062 77.9778 29.5868 78.2068 29.6387 77.8593 29.9754 78.0883 30.0273</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="21">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>5.4975e-06 5.8238e-06 1.2622e-05 1.3371e-05 1.4748e-05 1.0457e-05 1.0900e-05 6.3430e-06 7.0060e-06 2.2731e-06 2.2834e-06 1.5712e-06 3.1183e-06 6.4260e-07 2.9818e-07 5.5174e-07 2.5601e-07 3.3312e-07 4.4563e-07 6.2001e-07 8.2942e-07</occurRates>
          <lengths>1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</lengths>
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
            <gml:pos>81.7814 29.3733</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.9802e-01</occurRates>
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
          <gml:posList>82.7835 28.4951 83.3434 29.3994 81.0414 29.3187 81.6014 30.2230</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="4">
          <magnitudes>5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>7.0661e-02 3.7383e-02 1.5469e-01 8.1840e-02</occurRates>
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
          <gml:posList>82.6202 28.9708 81.0764 29.3697 81.5760 30.0586</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="3">
          <magnitudes>5.8 5.8 5.8</magnitudes>
          <occurRates>5.0661e-02 5.1518e-02 3.0037e-02</occurRates>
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
          <gml:posList>82.6202 28.9708 81.3426 29.2223 80.6963 29.5801 81.8422 29.9112 81.1959 30.2691</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>1.9439e-02 1.1625e-02 8.1427e-03 6.7780e-03 4.7476e-03</occurRates>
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
          <gml:posList>82.0604 28.7548 83.3585 29.2557 81.3426 29.2223 80.6963 29.5801 81.8422 29.9112 81.1959 30.2691</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>4.2424e-03 3.2165e-03 4.4606e-03 3.1244e-03 2.6008e-03 1.8217e-03</occurRates>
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
          <gml:posList>82.3396 28.2023 81.3426 29.2223 81.7749 29.3196 80.6963 29.5801 83.6377 28.7032 81.8422 29.9112 83.0730 29.8205 81.1959 30.2691</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7 7 7 7 7 7 7 7</magnitudes>
          <occurRates>8.2292e-04 1.7116e-03 8.0492e-04 1.1989e-03 6.2393e-04 9.9793e-04 6.1028e-04 6.9899e-04</occurRates>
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
          <gml:posList>82.3396 28.2023 81.3426 29.2223 81.7749 29.3196 80.6963 29.5801 83.6377 28.7032 81.8422 29.9112 83.0730 29.8205 81.1959 30.2691</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.4 7.4 7.4 7.4 7.4 7.4 7.4 7.4</magnitudes>
          <occurRates>3.1576e-04 6.5675e-04 3.0885e-04 4.6001e-04 2.3941e-04 3.8291e-04 2.3417e-04 2.6821e-04</occurRates>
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
          <gml:posList>82.3396 28.2023 81.3426 29.2223 81.7749 29.3196 80.6963 29.5801 83.6377 28.7032 81.8422 29.9112 83.0730 29.8205 81.1959 30.2691</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>7.8 7.8 7.8 7.8 7.8 7.8 7.8 7.8</magnitudes>
          <occurRates>1.2116e-04 2.5200e-04 1.1851e-04 1.7651e-04 9.1862e-05 1.4693e-04 8.9852e-05 1.0291e-04</occurRates>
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
          <gml:posList>82.0604 28.7548 83.3585 29.2557 81.3426 29.2223 80.6963 29.5801 81.8422 29.9112 81.1959 30.2691</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>3.4875</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>8.2 8.2 8.2 8.2 8.2 8.2</magnitudes>
          <occurRates>9.1962e-05 6.9725e-05 9.6694e-05 6.7728e-05 5.6377e-05 3.9489e-05</occurRates>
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
          <gml:posList>76.7104 28.6990 78.0991 28.0644 78.6047 28.8789 77.0277 28.5775 77.5333 29.3920</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="5">
          <magnitudes>5 5 5 5 5</magnitudes>
          <occurRates>4.4546e-02 4.9366e-03 9.2962e-03 4.9997e-03 9.4151e-03</occurRates>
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
          <gml:posList>76.7104 28.6990 78.3950 28.6509 77.2435 28.7390 77.8467 28.7046 77.3093 29.6302 77.9125 29.5958</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="6">
          <magnitudes>5.4 5.4 5.4 5.4 5.4 5.4</magnitudes>
          <occurRates>1.7572e-02 5.3025e-03 2.7776e-03 1.1621e-03 1.4509e-03 6.0706e-04</occurRates>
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
          <gml:posList>76.5930 28.1433 76.7635 28.9502 77.7535 27.8817 78.5623 28.8516 77.2435 28.7390 77.8467 28.7046 77.3093 29.6302 77.9125 29.5958</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>5.8 5.8 5.8 5.8 5.8 5.8 5.8 5.8</magnitudes>
          <occurRates>2.1579e-03 4.7734e-03 4.3283e-04 1.6588e-03 1.0957e-03 4.5841e-04 5.7233e-04 2.3946e-04</occurRates>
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
          <gml:posList>76.5930 28.1433 76.7635 28.9502 77.7535 27.8817 78.5623 28.8516 77.2435 28.7390 77.8467 28.7046 77.3093 29.6302 77.9125 29.5958</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>6.2 6.2 6.2 6.2 6.2 6.2 6.2 6.2</magnitudes>
          <occurRates>8.5119e-04 1.8829e-03 1.7073e-04 6.5432e-04 4.3219e-04 1.8082e-04 2.2576e-04 9.4457e-05</occurRates>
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
          <gml:posList>76.5930 28.1433 76.7635 28.9502 77.7535 27.8817 78.5623 28.8516 77.2435 28.7390 77.8467 28.7046 77.3093 29.6302 77.9125 29.5958</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="8">
          <magnitudes>6.6 6.6 6.6 6.6 6.6 6.6 6.6 6.6</magnitudes>
          <occurRates>2.7849e-04 6.1605e-04 5.5860e-05 2.1408e-04 1.4140e-04 5.9162e-05 7.3865e-05 3.0904e-05</occurRates>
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
            <gml:pos>71.0576 36.1296</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.6838e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.345"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:2" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6050 36.3806</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.6218e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.367"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:3" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9748 36.2435</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2913e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.685"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:4" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5222 36.4944</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2080e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.706"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:5" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9740 36.3352</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.5797e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.151"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:6" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5139 36.5848</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7493e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.74"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:7" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8921 36.4018</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.8273e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.826"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:8" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4320 36.6515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.9280e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:9" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9777 36.5135</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.0971e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="178.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:10" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5406 36.7820</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4828e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.875"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:11" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7905 36.5404</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.1100e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="208.024"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:12" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3534 36.8089</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4928e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="210.81"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:13" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3788 36.9109</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2389e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="234.841"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:14" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7842 36.6444</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1417e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.425"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:15" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3923 37.0895</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2513e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="280.629"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:16" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7977 36.8229</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5036e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.212"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:17" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0576 36.1296</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7807e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.345"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:18" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6050 36.3806</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7572e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="66.367"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:19" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9748 36.2435</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3919e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.685"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:20" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5222 36.4944</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3602e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="106.706"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:21" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9740 36.3352</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5015e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.151"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:22" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5139 36.5848</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8056e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.74"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:23" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8921 36.4018</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5957e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.826"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:24" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4320 36.6515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8736e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:25" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9777 36.5135</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.6983e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="178.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:26" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5406 36.7820</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0845e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.875"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:27" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7905 36.5404</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7032e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="208.024"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:28" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3534 36.8089</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0883e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="210.81"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:29" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3788 36.9109</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3720e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="234.841"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:30" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7842 36.6444</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9548e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.425"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:31" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3923 37.0895</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6163e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="280.629"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:32" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7977 36.8229</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3321e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.212"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:33" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1555 36.1410</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5595e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.449"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:34" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6608 36.3843</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.4332e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.557"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:35" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9826 36.1512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3528e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.238"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:36" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4878 36.3945</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.1983e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.346"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:37" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9827 36.2110</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.3106e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.112"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:38" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5493 36.4721</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.6489e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.474"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:39" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9411 36.2529</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2882e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:40" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5078 36.5139</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7264e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.647"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:41" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9740 36.3352</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.5105e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.151"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:42" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5139 36.5848</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.8648e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.74"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:43" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8921 36.4018</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.8684e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.826"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:44" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4320 36.6515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.1231e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:45" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9777 36.5135</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0258e-02</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="178.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:46" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5406 36.7820</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.9251e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.875"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:47" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7905 36.5404</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0277e-02</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="208.024"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:48" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3534 36.8089</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.9395e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="210.81"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:49" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3788 36.9109</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.0180e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="234.841"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:50" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7842 36.6444</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.4321e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.425"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:51" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3923 37.0895</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.1450e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="280.629"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:52" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7977 36.8229</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.0643e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.212"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:53" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1555 36.1410</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3533e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.449"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:54" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6608 36.3843</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3053e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.557"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:55" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9826 36.1512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6549e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.238"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:56" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4878 36.3945</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5961e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.346"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:57" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9827 36.2110</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2586e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.112"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:58" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5493 36.4721</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3873e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.474"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:59" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9411 36.2529</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6303e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:60" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5078 36.5139</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7969e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.647"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:61" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9740 36.3352</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.6158e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.151"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:62" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5139 36.5848</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.6099e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.74"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:63" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8921 36.4018</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.7519e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.826"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:64" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4320 36.6515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7081e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:65" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9777 36.5135</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.9002e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="178.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:66" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5406 36.7820</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.0130e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.875"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:67" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7905 36.5404</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.9073e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="208.024"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:68" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3534 36.8089</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.0185e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="210.81"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:69" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8829 36.6479</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5008e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="225.351"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:70" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4966 36.9471</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5583e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="230.1"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:71" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7149 36.6445</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4180e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="244.878"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:72" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3287 36.9436</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4722e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.626"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:73" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3353 36.9965</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4407e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="262.884"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:74" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7964 36.7543</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.7651e-04</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="264.15"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:75" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3359 37.0982</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2810e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="289.821"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:76" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7970 36.8560</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.6829e-04</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.087"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:77" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1555 36.1410</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1451e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.449"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:78" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6608 36.3843</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.9624e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.557"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:79" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9826 36.1512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2917e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.238"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:80" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4878 36.3945</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.0684e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.346"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:81" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9827 36.2110</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7852e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.112"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:82" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5493 36.4721</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.2743e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.474"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:83" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9411 36.2529</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.1983e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:84" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5078 36.5139</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.8317e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.647"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:85" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9740 36.3352</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3747e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.151"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:86" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5139 36.5848</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.9226e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.74"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:87" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8921 36.4018</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4264e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.826"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:88" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4320 36.6515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0296e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:89" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9777 36.5135</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4828e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="178.089"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:90" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5406 36.7820</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1455e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.875"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:91" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7905 36.5404</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4855e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="208.024"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:92" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3534 36.8089</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1476e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="210.81"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:93" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8829 36.6479</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.7061e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="225.351"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:94" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4966 36.9471</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.9245e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="230.1"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:95" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7149 36.6445</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.3909e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="244.878"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:96" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3287 36.9436</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.5973e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.626"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:97" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3353 36.9965</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4772e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="262.884"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:98" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7964 36.7543</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.7126e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="264.15"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:99" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3359 37.0982</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.8702e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="289.821"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:100" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7970 36.8560</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.3011e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.087"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:101" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.1555 36.1410</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9561e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="57.449"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:102" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.6608 36.3843</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8867e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="60.557"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:103" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9826 36.1512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3920e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="81.238"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:104" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4878 36.3945</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3071e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="84.346"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:105" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9827 36.2110</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8193e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.112"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:106" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5493 36.4721</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0052e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="97.474"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:107" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9411 36.2529</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3565e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.286"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:108" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5078 36.5139</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5973e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="113.647"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:109" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.9740 36.3352</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.2264e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.151"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:110" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5139 36.5848</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.7725e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="131.74"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:111" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8921 36.4018</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4231e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="158.826"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:112" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4320 36.6515</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.9144e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="159.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:113" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3927 36.6745</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2912e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="170.309"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:114" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8465 36.4640</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.1917e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="180.904"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:115" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.5710 36.7996</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0952e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="181.86"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:116" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.0247 36.5892</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9187e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="192.455"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:117" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4264 36.7993</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1869e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="199.377"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:118" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8179 36.5292</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7754e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.714"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:119" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4463 36.8649</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0027e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="214.38"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:120" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8378 36.5948</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5416e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="216.717"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:121" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.8829 36.6479</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1694e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="225.351"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:122" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.4966 36.9471</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2524e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="230.1"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:123" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7149 36.6445</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0496e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="244.878"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:124" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3287 36.9436</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1280e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="249.626"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:125" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3353 36.9965</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0824e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="262.884"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:126" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7964 36.7543</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4115e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="264.15"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:127" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>71.3359 37.0982</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.8516e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="289.821"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:128" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.7970 36.8560</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2551e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="240.397" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="291.087"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:129" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6995 35.9484</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1100e-02</occurRates>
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
            <gml:pos>70.5345 35.9512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.0773e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.361"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:131" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6636 36.0483</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8485e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.037"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:132" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4986 36.0511</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.1543e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.899"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:133" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4152 36.1489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3482e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:134" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6270 36.1516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9870e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.586"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:135" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4508 36.2489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7067e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.318"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:136" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6626 36.2516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.2333e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.127"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:137" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6964 36.3474</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.1261e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:138" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4365 36.3514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.7180e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.641"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:139" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6388 36.4473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8196e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.942"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:140" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3789 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1573e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.169"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:141" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6942 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.7068e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.708"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:142" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3921 36.5616</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.4100e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.861"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:143" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6067 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2399e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.242"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:144" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3046 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.1702</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4781e-02</occurRates>
          <magnitudes>5.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.395"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:145" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6995 35.9484</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.0221e-03</occurRates>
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
            <gml:pos>70.5345 35.9512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1700e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.361"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:147" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6636 36.0483</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0830e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.037"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:148" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4986 36.0511</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5794e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.899"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:149" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4152 36.1489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6531e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:150" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6270 36.1516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1356e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.586"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:151" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4508 36.2489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7894e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.318"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:152" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6626 36.2516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.2293e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.127"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:153" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6964 36.3474</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1885e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:154" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4365 36.3514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.1739e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.641"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:155" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6388 36.4473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0720e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.942"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:156" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3789 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9608e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.169"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:157" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6942 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0291e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.708"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:158" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3921 36.5616</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.0568e-02</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.861"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:159" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6067 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.7139e-03</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.242"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:160" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3046 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.4038</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.4213e-03</occurRates>
          <magnitudes>6.2</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.395"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:161" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6995 35.9484</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.0499e-03</occurRates>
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
            <gml:pos>70.5345 35.9512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.4481e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.361"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:163" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6636 36.0483</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.1173e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.037"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:164" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4986 36.0511</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.0048e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.899"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:165" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4152 36.1489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2850e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:166" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6270 36.1516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.3175e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.586"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:167" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4508 36.2489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.8032e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.318"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:168" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6626 36.2516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.6735e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.127"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:169" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6964 36.3474</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.5186e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:170" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4365 36.3514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.2650e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.641"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:171" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6388 36.4473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0755e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.942"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:172" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3789 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.4546e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.169"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:173" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6942 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.9126e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.708"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:174" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3921 36.5616</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>7.8198e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.861"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:175" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6067 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7922e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.242"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:176" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3046 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>1.684</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.5819e-03</occurRates>
          <magnitudes>6.6</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.395"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:177" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6995 35.9484</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1595e-03</occurRates>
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
            <gml:pos>70.5345 35.9512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6911e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.361"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:179" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6636 36.0483</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5653e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.037"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:180" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4986 36.0511</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2830e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.899"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:181" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4152 36.1489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3895e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:182" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6270 36.1516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6415e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.586"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:183" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4508 36.2489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5865e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.318"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:184" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6626 36.2516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7768e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.127"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:185" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6964 36.3474</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.7179e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:186" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4365 36.3514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.1423e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.641"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:187" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6388 36.4473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.5495e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.942"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:188" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3789 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.8342e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.169"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:189" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6942 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.4875e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.708"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:190" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3921 36.5616</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.9730e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.861"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:191" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6067 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.8136e-04</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.242"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:192" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3046 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.0202</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.3618e-03</occurRates>
          <magnitudes>7</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.395"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:193" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6995 35.9484</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.4085e-04</occurRates>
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
            <gml:pos>70.5345 35.9512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.4295e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.361"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:195" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6636 36.0483</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.9513e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.037"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:196" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4986 36.0511</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.6795e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.899"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:197" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4152 36.1489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.0846e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:198" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6270 36.1516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.2408e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.586"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:199" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4508 36.2489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>9.8337e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.318"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:200" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6626 36.2516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.7553e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.127"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:201" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6964 36.3474</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>6.5313e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:202" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4365 36.3514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1947e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.641"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:203" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6388 36.4473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.8909e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.942"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:204" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3789 36.4514</gml:pos>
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
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.169"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:205" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6942 36.5579</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.6554e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="235.708"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:206" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3921 36.5616</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.1303e-03</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="236.861"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:207" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6067 36.7102</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5905e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="282.242"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:208" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3046 36.7140</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.4234</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>5.1774e-04</occurRates>
          <magnitudes>7.4</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="283.395"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:209" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6995 35.9484</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.6761e-04</occurRates>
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
            <gml:pos>70.5345 35.9512</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4444e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="50.361"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:211" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6636 36.0483</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2626e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.037"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:212" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4986 36.0511</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.2999e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="80.899"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:213" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4152 36.1489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.4539e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="110.778"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:214" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6270 36.1516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.3727e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="111.586"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:215" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4508 36.2489</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>3.7387e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="141.318"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:216" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6626 36.2516</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.5683e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="142.127"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:217" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6964 36.3474</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.4831e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="171.415"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:218" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4365 36.3514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.5419e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="172.641"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:219" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.6388 36.4473</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>2.2397e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="201.942"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:220" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.3789 36.4514</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.0966e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="203.169"/>
        </hypoDepthDist>
      </pointSource>
      <multiPointSource id="z3:221" name="Hindukush subduction">
        <multiPointGeometry>
          <gml:posList>69.6803 36.5500 70.3740 36.5500</gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <multiMFD kind="arbitraryMFD" size="2">
          <magnitudes>7.8 7.8</magnitudes>
          <occurRates>1.6628e-04 3.4711e-04</occurRates>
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
            <gml:pos>69.7360 36.6402</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.0540e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="260.862"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:223" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.4125 36.6551</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>1.9796e-04</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="265.422"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:224" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>69.5060 36.7383</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>4.2848e-05</occurRates>
          <magnitudes>7.8</magnitudes>
        </arbitraryMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="270" dip="70" rake="90"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="290.842"/>
        </hypoDepthDist>
      </pointSource>
      <pointSource id="z3:225" name="Hindukush subduction">
        <pointGeometry>
          <gml:Point>
            <gml:pos>70.1824 36.7533</gml:pos>
          </gml:Point>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>800</lowerSeismoDepth>
        </pointGeometry>
        <magScaleRel>Leonard2014_Interplate</magScaleRel>
        <ruptAspectRatio>2.9072</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>8.0477e-05</occurRates>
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
