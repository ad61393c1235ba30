package org.talik.model.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.task.Progress;

/** Tables as people head them are recognised unaided, whatever the file is called. */
class CommonTablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      well-tops      | well,top,md (m)/W-1,Shale,25/W-1,Sand,40
      well-tops      | Well,Formation,Top/W-1,Shale,25/W-1,Sand,40
      well-tops      | WELL;TOP;DEPTH/W-1;Shale;25,5/W-2;Shale;31,5
      well-tops      | Well,Surface,MD,TVD/W-1,Shale,25,25/W-1,Sand,40,39
      well-tops      | Top,MD/Shale,25/Sand,40
      well-survey    | MD,INC,AZI/0,0,0/100,2,45/200,4,50
      well-survey    | Depth (ft),Inclination,Azimuth/0,0,0/100,2,45
      well-survey    | HoleID,Depth,Dip,Azimuth/A,0,-60,90/A,50,-58,92
      well-collars   | HoleID,East,North,RL,Max_Depth/A,500000,6200000,100,50/B,500100,6200000,101,60
      well-collars   | Name,X,Y,KB,TD/A,500000,6200000,100,50/B,500100,6200000,101,60
      well-collars   | Borehole,Latitude,Longitude,Elevation/A,56.1,15.1,100/B,56.2,15.1,101
      well-intervals | hole_id,depth_from,depth_to,lithology/A,0,5,Clay/A,5,9,Sand
      well-intervals | Well,Top,Base,Lithology/A,0,5,Clay/A,5,9,Sand
      well-intervals | BHID,FROM,TO,Au_ppm/A,0,1,0.2/A,1,2,1.4
      well-checkshots| MD (m),TWT (ms)/0,0/500,480/1000,900
      ert-model      | x,z,rho/5,-1,10/15,-1,20/25,-1,20/5,-3,30/15,-3,40/25,-3,20
      ert-model      | Distance,Depth,Resistivity/5,1,10/15,1,20/25,1,20/5,3,30/15,3,40/25,3,20
      ert-model      | distance_m,elevation_m,velocity_m_s/5,99,400/15,99,450/25,99,420/5,97,900/15,97,950/25,97,990
      ert-model      | distance,elevation,value/5,99,4/15,99,4/25,99,5/5,97,9/15,97,9/25,97,8
      grid           | X,Y,Z/0,0,1/1,0,2/2,0,3/0,1,2/1,1,3/2,1,4/0,2,2/1,2,3/2,2,4
      """)
  void isRecognised(String kind, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("export.csv"), rows.replace('/', '\n'));
    assertEquals(kind, Formats.summarise(file, Progress.NONE).kind());
  }
}
