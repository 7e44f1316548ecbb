package org.trackrecord.assessment.obligations;

import biweekly.ICalendar;
import biweekly.component.VAlarm;
import biweekly.component.VEvent;
import biweekly.parameter.Related;
import biweekly.property.DateStart;
import biweekly.property.Trigger;
import biweekly.util.DateTimeComponents;
import biweekly.util.Duration;
import biweekly.util.ICalDate;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;

/** The duties that have a date, as iCalendar (RFC 5545). Their ids last, so a second import adds none twice. */
public final class DutyCalendar {
    public static final int DAYS_OF_WARNING = 14;

    private DutyCalendar() {}

    static byte[] of(String name, List<Duty> duties, Clock clock) {
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//TrackRecord//Deadlines//EN");
        calendar.setName("TrackRecord: " + name);
        for (Duty duty : duties) {
            LocalDate due = duty.due();
            if (due != null) {
                VEvent event = new VEvent();
                event.setUid(duty.id() + "@trackrecord");
                event.setDateTimeStamp(Date.from(clock.instant()));
                event.setSummary(duty.description());
                event.setDateStart(new DateStart(new ICalDate(
                        new DateTimeComponents(due.getYear(), due.getMonthValue(), due.getDayOfMonth()), false)));
                event.addAlarm(VAlarm.display(
                        new Trigger(
                                Duration.builder()
                                        .prior(true)
                                        .days(DAYS_OF_WARNING)
                                        .build(),
                                Related.START),
                        duty.description()));
                calendar.addEvent(event);
            }
        }
        return calendar.write().getBytes(StandardCharsets.UTF_8);
    }
}
