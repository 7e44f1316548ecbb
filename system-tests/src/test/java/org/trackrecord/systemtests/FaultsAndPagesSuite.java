package org.trackrecord.systemtests;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** A second demo shows its pages to a browser. Then it is frozen, killed, restarted and given a second replica. */
@Suite
@SelectPackages({"org.trackrecord.systemtests.faults", "org.trackrecord.systemtests.pages"})
@IncludeClassNamePatterns(".*IT")
class FaultsAndPagesSuite {}
