package org.trackrecord.crossing.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The layout of each published file, with crossings that are made up. */
class PublishedLayoutsTest {
    private static List<String> read(String file, Charset encoding, String line) {
        return Sheets.crossings(file.getBytes(encoding), LineSelection.of(line, null, null), null).crossings().stream()
                .map(crossing -> crossing.toString().replace('"', '\''))
                .toList();
    }

    @Test
    void sncfsListGivesLabelsPositionsAndTheFamiliesOfItsClasses() {
        String file = """
     \uFEFFID_IF;Libellé IF;Mnémo type IF;Libellé obstacle;Code ligne;Rang;PK;Lng;Lat;coordonnees_geo\r
     2;PN 8;CLASSE 32;Sentier;123000;1;012+050;1.5;45.25;45.25, 1.5\r
     1;PN 7;CLASSE 17;RD 9;123000;1;009+600;1.25;45.5;45.5, 1.25\r
     3;PN 1;CLASSE 44;Cour;456000;1;001+000;2.5;46.5;46.5, 2.5\r
     """;
        assertThat(read(file, UTF_8, "123000"))
                .containsExactly(
                        "{'id':'PN 7','km':9.6,'roadName':'RD 9','latitude':45.5,'longitude':1.25,'crossingClass':'CLASSE 17'}",
                        "{'id':'PN 8','km':12.05,'family':'pedestrian','roadName':'Sentier','latitude':45.25,'longitude':1.5,'crossingClass':'CLASSE 32'}");
    }

    @Test
    void rffsListOf2011IsInLatin1AndHasNoLabelsSoItsCrossingsAreNumbered() {
        String file = """
     CODE_LIGNE;TYPE;PRIORITAIRE;LATITUDE (WGS84);LONGITUDE (WGS84)\r
     7000;PN public isolé pour piétons;;45,5;-1,25\r
     8000;PN public pour voitures;;46,5;2,5\r
     7000;PN privé pour voitures;;45,75;-1,5\r
     """;
        assertThat(read(file, StandardCharsets.ISO_8859_1, "007000"))
                .containsExactly(
                        "{'id':'crossing 1','family':'pedestrian','latitude':45.5,'longitude':-1.25,'crossingClass':'PN public isolé pour piétons'}",
                        "{'id':'crossing 2','family':'private','latitude':45.75,'longitude':-1.5,'crossingClass':'PN privé pour voitures'}");
    }

    @Test
    void theNationalLayoutNamesACrossingByItsLabelAndNotByItsId() {
        String file = """
     id_pn,reseau,libelle,classe,obstacle,code_ligne,pk,diffr,date_maj,source,xlong_wgs84,ylat_wgs84
     1-PN-7,Vallée,PN7,CLASSE 21,RD 9,Ligne 04,003+250,Non,2020-01-31,1,2.25,44.5
     """;
        assertThat(read(file, UTF_8, "4"))
                .containsExactly(
                        "{'id':'PN7','km':3.25,'roadName':'RD 9','latitude':44.5,'longitude':2.25,'crossingClass':'CLASSE 21'}");
    }

    @Test
    void theTableOfAnnex4GivesItsInputsAndLeavesOutItsPrintedResults() {
        String file = """
     line,id,family,tracks,trainSpeedKmh,trainsPerDay,vehiclesPerDay,approachSpeed,visibility,queuing,profile,pedestrians,printedMoment
     111000,PN1,rural,1,90,20,300,2,1,,0,,6000
     222000,PN2,field,1,90,20,30,0,0,,0,,600
     """;
        assertThat(read(file, UTF_8, "111000"))
                .containsExactly(
                        "{'id':'PN1','family':'rural','tracks':1,'trainsPerDay':20,'trainSpeedKmh':90,'vehiclesPerDay':300,'scores':{'approachSpeed':2,'visibility':1,'profile':0}}");
    }
}
