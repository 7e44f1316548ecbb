package org.trackrecord.web;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;

/** One page of a list that is too long to hold. Nothing after the page is worked out, and nothing before it is kept. */
public final class StreamedPage {
    private StreamedPage() {}

    public static <T> ListPage<T> of(Stream<T> all, UriInfo request) {
        ListPage<T> withOneMore = ListPage.of(
                Integer.MAX_VALUE,
                (from, to) -> all.skip(from).limit(to - from + 1L).toList(),
                request);
        List<T> items = withOneMore.items();
        return items.size() > ListPage.SIZE
                ? new ListPage<>(items.subList(0, ListPage.SIZE), withOneMore.next())
                : new ListPage<>(items, null);
    }
}
