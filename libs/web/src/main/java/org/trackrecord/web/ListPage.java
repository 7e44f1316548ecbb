package org.trackrecord.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the path and query of the next page, if there is one
 */
public record ListPage<T>(
        List<T> items,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String next) {
    public static final int SIZE = 1000;

    static final String OFFSET = "offset";

    /** The page that the request's {@code offset} asks for. */
    public static <T> ListPage<T> of(List<T> all, UriInfo request) {
        return of(all.size(), all::subList, request);
    }

    /** The same for a list that is fetched by range: from an index, up to but not including another. */
    public static <T> ListPage<T> of(int size, BiFunction<Integer, Integer, List<T>> range, UriInfo request) {
        String offset = request.getQueryParameters().entrySet().stream()
                .filter(parameter -> parameter.getKey().equalsIgnoreCase(OFFSET))
                .flatMap(parameter -> parameter.getValue().stream())
                .findFirst()
                .orElse(null);
        int from = (int) Math.min(size, Params.optionalNumber(OFFSET, offset).orElse(0L));
        int to = Math.min(size, from + SIZE);
        String next = to == size ? null : link(request.getRequestUri(), OFFSET, to);
        return new ListPage<>(from == to ? List.of() : range.apply(from, to), next);
    }

    public <R> ListPage<R> map(Function<T, R> each) {
        return new ListPage<>(items.stream().map(each).toList(), next);
    }

    /** This page, with a query parameter set in its link to the next. */
    public ListPage<T> withNext(String parameter, Object value) {
        return next == null ? this : new ListPage<>(items, link(URI.create(next), parameter, value));
    }

    /** The address with one parameter replaced, in whatever letter case it was given. */
    private static String link(URI address, String parameter, Object value) {
        Stream<String> kept = Stream.of(
                        Objects.requireNonNullElse(address.getRawQuery(), "").split("&"))
                .filter(pair -> !pair.isEmpty() && !pair.split("=", -1)[0].equalsIgnoreCase(parameter));
        return Stream.concat(kept, Stream.of(parameter + "=" + value))
                .collect(Collectors.joining("&", address.getRawPath() + "?", ""));
    }
}
