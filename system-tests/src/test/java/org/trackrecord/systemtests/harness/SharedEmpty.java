package org.trackrecord.systemtests.harness;

/** An installation that starts with no data. One test class fills it for each of the two jobs. */
public final class SharedEmpty extends SharedInstallation {
    @Override
    protected Installation launch() throws Exception {
        return new Installation().launch();
    }
}
