package org.trackrecord.ingest.imports;

import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** One of the forms in which Eurostat's tables come. It only says where things stand: one reader serves them all. */
interface EurostatLayout {

    boolean isHeader(Row row);

    EurostatColumns columns(Table table);
}
