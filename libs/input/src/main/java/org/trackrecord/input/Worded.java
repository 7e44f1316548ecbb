package org.trackrecord.input;

/** A constant that a page calls otherwise than the API does. */
public interface Worded {
    String words();
}
