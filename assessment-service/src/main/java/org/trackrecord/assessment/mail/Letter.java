package org.trackrecord.assessment.mail;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.trackrecord.assessment.obligations.Duty;
import org.trackrecord.assessment.obligations.DutyCalendar;
import org.trackrecord.web.pages.Formats;

/**
 * What one reader has yet to hear of. However much has happened, it makes one message.
 *
 * @param notices all that the reader will then have been told of
 * @param news the duties that are new, or whose date has come near
 */
record Letter(List<String> notices, List<Duty> news) {
    private static final int MOST_LINES = 10;

    static Letter of(List<Duty> duties, List<String> told, LocalDate today) {
        SortedSet<String> notices = new TreeSet<>();
        List<Duty> news = new ArrayList<>();
        for (Duty duty : duties) {
            LocalDate due = duty.due();
            boolean near = due != null && !today.isBefore(due.minusDays(DutyCalendar.DAYS_OF_WARNING));
            String notice = near ? duty.id() + " is near" : duty.id();
            if (notices.add(notice) && !told.contains(notice)) {
                news.add(duty);
            }
        }
        return new Letter(List.copyOf(notices), news);
    }

    /** It holds nothing that a user typed. */
    String subject() {
        return news.size() == 1
                ? "TrackRecord: " + news.get(0).description().split(":", 2)[0]
                : "TrackRecord: %d things to do".formatted(news.size());
    }

    String text(String address) {
        String lines = news.stream()
                .limit(MOST_LINES)
                .map(duty -> "%s%s.\n%s%s\n\n"
                        .formatted(
                                duty.description(),
                                duty.due() == null ? "" : " (due " + Formats.day(duty.due()) + ")",
                                address,
                                duty.page()))
                .collect(Collectors.joining());
        return lines
                + (news.size() > MOST_LINES ? "There are %d more. ".formatted(news.size() - MOST_LINES) : "")
                + "All that is yours to do: %1$s/to-do\nWho gets these messages: %1$s/mail\n".formatted(address);
    }
}
