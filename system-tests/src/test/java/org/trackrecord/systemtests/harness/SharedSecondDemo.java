package org.trackrecord.systemtests.harness;

/** The tests of pages have it first. Then those of faults each leave it healthy, but with ever more history. */
public final class SharedSecondDemo extends SharedInstallation {
    @Override
    protected Installation launch() throws Exception {
        return new Installation().launch("--demo");
    }
}
